import { FormatError } from 'prefmt'
import { describe, expect, test } from 'vitest'
import { compile } from './modes.ts'

/** The FormatError that an action throws. */
export function thrownBy(action) {
  let thrown: unknown
  try {
    action()
  } catch (error) {
    thrown = error
  }
  expect(thrown).toBeInstanceOf(FormatError)
  return thrown
}

/** In a table, stands for a FormatError with this code, and with this text in its message. */
export const fails = (code, text = '') => ({ fails: code, text })

/** A test for each row of `[template, expected, ...values]`. */
export function cases(
  title,
  rows,
  options = undefined,
  render = (template, values) => compile(template, options)(...values),
) {
  describe(title, () => {
    for (const [template, expected, ...values] of rows) {
      test(JSON.stringify(template.slice(0, 80)), () => {
        if (!expected.fails) return expect(render(template, values)).toEqual(expected)
        const { code, message } = thrownBy(() => render(template, values))
        expect({ code, message }).toEqual({ code: expected.fails, message: expect.stringContaining(expected.text) })
      })
    }
  })
}

/** Settings for fast-check. */
export const seeded = (numRuns) => ({ seed: 20_261_221, numRuns })
