// Past any of these, the error's code is 'limit'. docs/errors.md lists them for users.
export const MAX_TEMPLATE_LENGTH = 1_000_000
/** Blocks, parentheses, path segments, chain steps and printed values. */
export const MAX_NESTING = 64
/** Branches of one `if`, and arguments of one call. */
export const MAX_BRANCHES = 1000
export const MAX_INCLUSION = 200
export const MAX_WIDTH = 1_000_000
export const MAX_PRECISION = 10_000
export const MAX_OUTPUT = 50_000_000
/** Parts of a template that loops and inclusions may render in one call. */
export const MAX_STEPS = 10_000_000
