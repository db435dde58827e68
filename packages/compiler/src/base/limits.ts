// Past any of these, the error's code is 'limit'. docs/errors.md lists them for users.
export const MAX_TEMPLATE_LENGTH = 10_000_000
/** Fields, tags, filters, arguments, path segments and date directives. A run of text is half of one, however long it is. */
export const MAX_PARTS = 500_000
/** Blocks, parentheses, path segments, chain steps and printed values. */
export const MAX_NESTING = 64
/** Branches of one `if`, arguments of one call, and variables of one block. */
export const MAX_BRANCHES = 1000
export const MAX_INCLUSION = 200
export const MAX_WIDTH = 1_000_000
export const MAX_PRECISION = 10_000
/** Of an operand in exact arithmetic. */
export const MAX_DIGITS = 1000
export const MAX_CELLS = 2_000_000
export const MAX_OUTPUT = 50_000_000
/** A text that the template has made itself, and hands to a filter. Filters need many times a text's size in memory. */
export const MAX_FILTERED = 4_000_000
/** The escape sequences of a text that a filter takes apart. */
export const MAX_SEQUENCES = 2_000_000
/** Parts of a template that loops and inclusions may render in one call. Four filtered characters count as one. */
export const MAX_STEPS = 10_000_000

/** No error: a value that is joined from more pieces than this is flattened, to save memory. */
export const MOST_LOOSE_PIECES = 8
