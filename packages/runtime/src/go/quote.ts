import { replaceAll } from '../base/long-text.ts'

const NAMED: Record<string, string> = {
  '\x07': 'a',
  '\b': 'b',
  '\f': 'f',
  '\n': 'n',
  '\r': 'r',
  '\t': 't',
  '\v': 'v',
  '\\': '\\',
}

/** Go's `unicode.IsPrint`. */
export const isPrintable = (letter: string): boolean => /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(letter)

export const hexDigits = (letter: string, least: number): string =>
  letter.codePointAt(0)!.toString(16).padStart(least, '0')

/** Go's `strconv.Quote`, or with a single quote its `QuoteRune`. */
export function goQuote(text: string, quote: string, asciiOnly: boolean): string {
  const escaped = replaceAll(text, /[^ !#-&(-[\]-~]/gu, (letter) => {
    if (letter === quote || NAMED[letter]) return `\\${NAMED[letter] ?? letter}`
    if (isPrintable(letter) && !(asciiOnly && letter > '~')) return letter
    return letter < '\x80'
      ? `\\x${hexDigits(letter, 2)}`
      : letter.length === 1
        ? `\\u${hexDigits(letter, 4)}`
        : `\\U${hexDigits(letter, 8)}`
  })
  return quote + escaped + quote
}
