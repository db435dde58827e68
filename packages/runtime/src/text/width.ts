import { expected } from '../base/expect.ts'

/** An escape sequence: an operating-system command such as a link, a control sequence such as a colour, or a short one. */
export const ESCAPE = /\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b[ -/]*[0-~]/g

/**
 * An escape sequence or a grapheme: a flag, an emoji sequence, or a letter with its marks, Hangul jamo and conjuncts.
 * Ours rather than Intl.Segmenter, which not every engine has, and which is many times slower.
 */
export const CLUSTER = /* @__PURE__ */ (() =>
  new RegExp(
    `${ESCAPE.source}|\\r\\n|\\p{Cc}|\\p{RI}{2}|\\p{ExtPict}(?:[\\p{M}\\p{EMod}\\u{e0020}-\\u{e007f}]|\\u200d\\p{ExtPict}?){0,255}|` +
      '[^](?:[\\u094d\\u09cd\\u0acd\\u0b4d\\u0c4d\\u0d4d]\\u200d?(?=[\\u0900-\\u0d7f])\\p{L}|[\\p{M}\\u200c\\u200d\\u1160-\\u11ff\\ud7b0-\\ud7ff]){0,255}',
    'gu',
  ))()

const INVISIBLE = /^[\p{Cc}\p{Cf}\p{M}\u1160-\u11ff]/u
/** Emoji as a terminal draws them, and the East Asian wide and full-width blocks. */
const WIDE =
  /^(?:\p{Emoji}\ufe0f|\p{ExtPict}(?:\p{EMod}|\u200d\p{ExtPict})|[\p{EPres}\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2fb}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}])/u

export const clusterWidth = (cluster: string): number => (INVISIBLE.test(cluster) ? 0 : WIDE.test(cluster) ? 2 : 1)

export function columnsOf(text: string): number {
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code < 32 || code > 126) return measure(text)
  }
  return text.length
}

function measure(text: string): number {
  let width = 0
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    // ASCII, Latin letters, kana and ideographs stand alone unless a mark follows, and a mark is none of these.
    if ((code > 31 && code < 127) || (code > 0xbf && code < 0x300)) width++
    else if ((code > 0x4dff && code < 0xa000) || (code > 0x3040 && code < 0x3100 && code !== 0x3099 && code !== 0x309a))
      width += 2
    else return text.match(CLUSTER)!.reduce((sum, cluster) => sum + clusterWidth(cluster), 0)
  }
  return width
}

/**
 * The columns that a text takes in a terminal: 2 for wide letters and emoji, 0 for marks and escape sequences.
 * @example
 * displayWidth('東京') // 4
 */
export const displayWidth = (text: string): number =>
  typeof text === 'string' ? columnsOf(text) : expected('a string', text)
