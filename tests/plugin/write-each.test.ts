import { expect, test } from 'vitest'
import { precompile, run } from '../support/precompile.ts'

const program = (call) => `const { compile, fmt } = require('prefmt'), { writeEach } = require('prefmt/node')
const line = compile('{n};'), rows = [{ n: 1 }, { n: '<' }]
return writeEach(${call})`

async function written(code) {
  let text = ''
  await run(code, { write: (chunk) => (text += chunk) })
  return text
}

test.each([
  ["given, '{n};', rows", '1;<;'],
  ["given, '{n};', rows, { escape: 'html' }", '1;&lt;;'],
  ["given, '{n|twice};', rows, { filters: { twice: (n) => n + n } }", '2;<<;'],
  ['given, line, rows', '1;<;'],
  ['given, fmt`{n};`, rows', '1;<;'],
  ['given, (row) => line(row), rows', '1;<;'],
])('writeEach(%s) stays, but for strict', async (call, expected) => {
  const [usual, strict] = [precompile(program(call)).code, precompile(program(call), { strict: true }).code]
  expect(usual).toContain('writeEach(given')
  expect(strict).not.toContain('prefmt/node')
  expect([await written(usual), await written(strict)]).toEqual([expected, expected])
})

test('its template is checked at build time', () => {
  expect(() => precompile(program("given, '{n|uper}', rows"))).toThrow('uper')
})

test.each(['given, given.template, rows', 'given, rows, rows', "...given, '{n}', rows", '...given, line, rows'])(
  'strict refuses writeEach(%s)',
  (call) => expect(() => precompile(program(call), { strict: true })).toThrow('left to run time'),
)
