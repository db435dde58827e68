// Finds the tags of a template that does not parse, by its delimiters alone.

export type Delimiters = readonly [open: string, close: string]

export interface Tag {
  start: number
  end: number
  /** With its delimiters, and without. */
  typed: string
  inside: string
}

/** A quote after a letter is an apostrophe. */
const STRING = /(?<!\w)(?:"[^"\n]*"|'[^'\n]*')/y

/** Nobody reads a longer hint, and this bounds the search for a tag's end. */
const LONGEST_TAG = 400
/** Each tag may be parsed several times, so an error past this many gets no hint. */
const MOST_TAGS = 1000

/** With `doubled`, `{{ … }}` is a tag too, as it is in Jinja and Liquid. */
export function tagsIn(text: string, delimiters: Delimiters, from = 0, doubled = false): Tag[] {
  const [open, close] = delimiters
  const tags: Tag[] = []
  for (let start = text.indexOf(open, from), tried = 0; start >= 0 && tried < MOST_TAGS; tried++) {
    const isEscape = !doubled && text.startsWith(open + open, start)
    const end = isEscape ? undefined : endOfTag(text, start, delimiters)
    if (end)
      tags.push({
        start,
        end,
        typed: text.slice(start, end),
        inside: text.slice(start + open.length, end - close.length),
      })
    start = text.indexOf(open, end ?? start + open.length * (isEscape ? 2 : 1))
  }
  return tags
}

function endOfTag(text: string, start: number, [open, close]: Delimiters): number | undefined {
  let depth = 1
  for (let at = start + open.length; at < Math.min(text.length, start + LONGEST_TAG); ) {
    STRING.lastIndex = at
    if (text.startsWith(close, at)) {
      at += close.length
      if (--depth === 0) return at
    } else if (text.startsWith(open, at)) {
      at += open.length
      depth++
    } else at = STRING.test(text) ? STRING.lastIndex : at + 1
  }
  return undefined
}
