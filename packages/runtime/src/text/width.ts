import { lazyPattern } from '@prefmt/compiler/entries/shared.ts'
import { expected } from '../base/expect.ts'
import { isPlain } from './plain.ts'

/**
 * An escape sequence: an operating-system command such as a link, a control string (DCS, SOS, PM or APC) such as an
 * image, a control sequence such as a colour, or a short one.
 */
export const ESCAPE = /\x1b[\]PX^_][^\x07\x1b]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g

/**
 * An escape sequence or a grapheme: a flag, an emoji sequence, or a letter with its marks, Hangul jamo and conjuncts.
 * Ours rather than Intl.Segmenter, which not every engine has, and which is many times slower.
 */
const cluster = /* @__PURE__ */ (() =>
  lazyPattern(
    `${ESCAPE.source}|\r\n|\\p{Cc}|\\p{RI}{2}|\\p{ExtPict}(?:[\\p{M}\\p{EMod}\u{e0020}-\u{e007f}]|\u200d\\p{ExtPict}?){0,255}|` +
      '[^](?:[\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d]\u200d?(?=[\u0900-\u0d7f])\\p{L}|[\\p{M}\u200c\u200d\u1160-\u11ff\ud7b0-\ud7ff]){0,255}',
    'uy',
  ))()

/** What takes no column of its own. A spacing mark, as in most Indic vowels, takes one. */
const invisible = /* @__PURE__ */ lazyPattern('^\\p{Cc}[^]*|[\\p{Cf}\\p{Mn}\\p{Me}\u1160-\u11ff\ud7b0-\ud7ff]', 'gu')

/** Emoji as a terminal draws them, and the East Asian wide and full-width blocks. */
const wide = /* @__PURE__ */ lazyPattern(
  '^(?:\\p{Emoji}\ufe0f|\\p{ExtPict}(?:\\p{EMod}|\u200d\\p{ExtPict})|[\\p{EPres}\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2fb}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}])',
  'u',
)

function clusterWidth(text: string): number {
  if (text.length < 2 && unitWidth(text.charCodeAt(0))) return unitWidth(text.charCodeAt(0))
  const visible = text.replace(invisible(), '')
  return visible && wide().test(text) ? 2 : [...visible].length
}

/** The width of a UTF-16 unit that is a grapheme by itself: Latin, Greek, Cyrillic, dashes, quotes, box drawing or Han. 0 for the rest. */
const unitWidth = (code: number): number =>
  code < 127
    ? +(code > 31)
    : code > 0x4dff && code < 0xa000
      ? 2
      : +(
          (code > 0x9f && code < 0x300 && code !== 0xad) ||
          (code > 0x200f && code < 0x2028) ||
          (code > 0x36f && code < 0x483) ||
          code >> 7 === 0x4a
        )

/** The offset after the grapheme or escape sequence at `start`. */
export function clusterEnd(text: string, start: number): number {
  if (unitWidth(text.charCodeAt(start)) && (start + 1 === text.length || unitWidth(text.charCodeAt(start + 1))))
    return start + 1
  const pattern = cluster()
  pattern.lastIndex = start
  pattern.test(text)
  return pattern.lastIndex
}

/** The columns that the cluster between two offsets takes. */
export const widthBetween = (text: string, start: number, end: number): number =>
  (end === start + 1 && unitWidth(text.charCodeAt(start))) || clusterWidth(text.slice(start, end))

export const columnsOf = (text: string): number => (isPlain(text) ? text.length : measure(text))

function measure(text: string): number {
  let width = 0
  for (let i = 0; i < text.length; i++) {
    const own = unitWidth(text.charCodeAt(i))
    width += own
    // Start again by graphemes, one at a time: a list of them all could fill the heap.
    if (!own)
      for (cluster().lastIndex = width = i = 0; cluster().test(text); )
        width += clusterWidth(text.slice(i, (i = cluster().lastIndex)))
  }
  return width
}

export function codePointsOf(text: string): number {
  let count = 0
  for (let i = 0; i < text.length; count++) i += text.codePointAt(i)! > 0xffff ? 2 : 1
  return count
}

/**
 * The columns that a text takes in a terminal: 2 for wide letters and emoji, 0 for accents and escape sequences.
 * @example
 * displayWidth('東京') // 4
 */
export const displayWidth = (text: string): number =>
  typeof text === 'string' ? columnsOf(text) : expected('a string', text)
