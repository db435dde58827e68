import { eastAsianWidth } from 'get-east-asian-width'
import { displayWidth } from 'prefmt'
import { expect, test } from 'vitest'
import { cases } from '../support/cases.ts'

test("every letter is as wide as Unicode's tables say", () => {
  const wrong = []
  for (let code = 0x20; code < 0x32000; code++) {
    const letter = String.fromCodePoint(code)
    const isJamo = (code >= 0x1160 && code <= 0x11ff) || (code >= 0xd7b0 && code <= 0xd7ff)
    if (/\p{L}/u.test(letter) && !isJamo && displayWidth(letter) !== eastAsianWidth(code)) wrong.push(code.toString(16))
  }
  expect(wrong).toEqual([])
})

test.each([
  ['👍🏽', 2],
  ['❤️', 2],
  ['❤', 1],
  ['1️⃣', 2],
  ['🇯🇵🇫🇷', 4],
  ['🏴󠁧󠁢󠁳󠁣󠁴󠁿', 2],
  ['\u1112\u1161\u11ab', 2],
  ['か\u3099', 2],
  ['a\u200bb', 2],
  ['भारत', 4],
  ['বাংলা', 5],
  ['தமிழ்', 4],
  ['नमस्ते', 4],
  ['Ελένη Москва', 12],
  ['и\u0306', 1],
  ['a\u00adb', 2],
  ['┌─█░', 4],
  ['\x9b31ma', 1],
  ['é東😀a\u0301한', 8],
  ['\x1b]8;;https://x.y\x1b\\ab\x1b]8;;\x1b\\', 2],
])('%j takes %i columns', (text, columns) => expect(displayWidth(text)).toBe(columns))

cases('colours do not change the visible result', [
  ['{|wrap(3)|stripAnsi}', 'ab\ncd', 'ab\x1b[31m \x1b[39m cd'],
  ['{|wrap(3)}', 'ab\x1b[31m\x1b[39m\n\x1b[31mcd\x1b[39m', 'ab \x1b[31m cd\x1b[39m'],
  ['{|wrap(4)|stripAnsi}', 'a a', ' \x1b[31m \x1b[39m  a a'],
  ['{|lower}', 'οδο\x1b[31mς\x1b[39m', 'ΟΔΟ\x1b[31mΣ\x1b[39m'],
  ['{|upper}', 'SS\x1b[31mA\x1b[39m', 'ß\x1b[31ma\x1b[39m'],
])

for (const hidden of ['\x1b_Gi=1 a\x1b\\', '\x1bPq#0 b\x1b\\', '\x1bXs\x1b\\', '\x1b^p\x1b\\']) {
  cases(`the control string ${JSON.stringify(hidden)} is not visible`, [
    ['{0|stripAnsi} {0:>4}', `ok   ${hidden}ok`, `${hidden}ok`],
    ['{0|upper} {0|capitalize}', `${hidden}OK ${hidden}Ok`, `${hidden}ok`],
    ['{:.1}', `${hidden}o${hidden}`, `${hidden}ok${hidden}`],
    ['{|wrap(4)}', `a${hidden}b c\nd`, `a${hidden}b c d`],
  ])
}
cases('a control string is disarmed', [['{}', '␛_Ga␛\\␛Pq␛\\', '\x1b_Ga\x1b\\\x1bPq\x1b\\']], { escape: 'terminal' })
