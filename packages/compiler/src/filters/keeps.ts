// The lists of escapes that records share.

/** A disarmed value has no controls left but whole colour codes, which no filter cuts. */
export const TERMINAL = ['terminal'] as const

/** Of an escape function we know only that its text must not be cut. */
export const UNCUT = ['terminal', 'function'] as const

/** For a filter that writes quotes, which would end an attribute. */
export const OUTSIDE_QUOTES = ['terminal', 'function', 'html', 'url'] as const

/** Entities and percent codes. */
export const MARKUP = ['terminal', 'function', 'html', 'url', 'attribute'] as const

/** The shell's quotes too. A CSV cell's have to stay at its very ends. */
export const ALL_BUT_CSV = ['terminal', 'function', 'html', 'url', 'attribute', 'shell'] as const

export const ALL = ['terminal', 'function', 'html', 'url', 'attribute', 'shell', 'csv'] as const
