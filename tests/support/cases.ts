import { FormatError } from 'prefmt'
import { writeEach } from 'prefmt/node'
import { describe, expect, test } from 'vitest'
import { compile, mode } from './modes.ts'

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

/** What `writeEach` writes. */
export async function bytesOf(template, records, options = undefined) {
  const chunks = []
  // prefmt-ignore
  await writeEach({ write: (chunk) => chunks.push(chunk) }, template, records, options)
  return Buffer.concat(chunks)
}

/** `writeEach` gives the UTF-8 of the same text, or the same error. */
async function expectSameBytes(template, record, options, expected) {
  const written = bytesOf(template, [record], options)
  if (!expected.fails) return expect((await written).toString('latin1')).toBe(Buffer.from(expected).toString('latin1'))
  await expect(written).rejects.toMatchObject({ code: expected.fails, message: expect.stringContaining(expected.text) })
}

/** An iterator can be rendered only once. */
const hasIterator = (record) =>
  [{ value: record }, ...Object.values(Object.getOwnPropertyDescriptors(record ?? {}))].some(({ value }) => value?.next)

/** The last call takes its text from the fields' tables. */
function renderThrice(write, values) {
  const first = write(...values)
  if (!values.some(hasIterator)) expect([write(...values), write(...values)]).toEqual([first, first])
  return first
}

/** A test for each row of `[template, expected, ...values]`. */
export function cases(title, rows, options = undefined, ownRender = undefined) {
  const render = ownRender ?? ((template, values) => renderThrice(compile(template, options), values))
  describe(title, () => {
    for (const [template, expected, ...values] of rows) {
      test(JSON.stringify(template.slice(0, 80)), async () => {
        if (expected.fails) {
          const { code, message } = thrownBy(() => render(template, values))
          expect({ code, message }).toEqual({ code: expected.fails, message: expect.stringContaining(expected.text) })
        } else expect(render(template, values)).toEqual(expected)
        const isPlain = !ownRender && (typeof expected === 'string' || expected.fails)
        if (mode === 'generated' && isPlain && values.length === 1 && !hasIterator(values[0]))
          await expectSameBytes(template, values[0], options, expected)
      })
    }
  })
}

/** Settings for fast-check. */
export const seeded = (numRuns) => ({ seed: 20_261_221, numRuns })
