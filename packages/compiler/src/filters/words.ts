// The arguments of built-in filters that are one of a few words. Their helpers check those that are no constants.

export const BYTE_SYSTEMS = ['si', 'iec'] as const
export const DATE_STYLES = ['full', 'long', 'medium', 'short'] as const
export const DIRECTIONS = ['asc', 'desc'] as const
export const DURATION_STYLES = ['units', 'clock'] as const
export const LIST_WORDS = ['and', 'or'] as const
export const TABLE_STYLES = ['plain', 'box', 'markdown'] as const
export const ALIGNMENTS = /^[<>^.,]*$/
