import { MOST_LOOSE_PIECES } from '@prefmt/compiler/entries/shared.ts'

/**
 * For a text that was built from small pieces. The engine keeps each join as an object of 32 bytes until the text is
 * read, so an output within the limit could fill the heap. Both answers are the text: the read is only used so that no
 * bundler or engine drops it.
 */
export const flattened = (text: string, pieces = Infinity): string =>
  pieces <= MOST_LOOSE_PIECES || !text || text.charCodeAt(0) ? text : text.slice(0)
