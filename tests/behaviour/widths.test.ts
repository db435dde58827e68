import { eastAsianWidth } from 'get-east-asian-width'
import { displayWidth } from 'prefmt'
import { expect, test } from 'vitest'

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
