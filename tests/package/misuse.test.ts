// Whatever a public function is given, it works or throws a FormatError.
import * as prefmt from 'prefmt'
import * as compiler from 'prefmt/compiler'
import * as errors from 'prefmt/errors'
import { createPrinter, live, loadTemplates } from 'prefmt/node'
import * as sql from 'prefmt/sql'
import { loadQueries } from 'prefmt/sql/node'
import { expect, test } from 'vitest'
import { pipe } from '../support/terminal.ts'

const cycle = {}
cycle.self = cycle
const JUNK = [
  undefined,
  null,
  true,
  5,
  5n,
  Symbol('a'),
  '',
  'junk',
  [],
  [null],
  {},
  cycle,
  () => {},
  Object.create(null),
]

function foreignErrors(action) {
  return JUNK.flatMap((junk, index) => {
    try {
      action(junk)
      return []
    } catch (error) {
      return error instanceof prefmt.FormatError ? [] : `junk ${index}: ${error}`
    }
  })
}

const { FormatError: _, setColorLevel: __, ...main } = prefmt
const { LocatedError, ...errorTools } = errors
const functions = { ...main, ...compiler, ...errorTools, createPrinter, loadTemplates, loadQueries, sqlJoin: sql.join }

test.each(Object.entries({ ...functions, ...sql }))('%s', (_, subject) => {
  expect([foreignErrors((junk) => subject(junk)), foreignErrors((junk) => subject('a', junk))]).toEqual([[], []])
})

test('LocatedError and live', () => {
  expect(foreignErrors((junk) => new LocatedError(junk))).toEqual([])
  expect(foreignErrors((junk) => new LocatedError('a', {}, junk))).toEqual([])
  expect(foreignErrors((junk) => live('a', junk, { stream: pipe() }).done())).toEqual([])
})

const OPTIONS =
  'syntax delimiters missing width escape filters partials types locale timeZone color codegen dedent entry'

test.each(OPTIONS.split(' '))('the %s option', (name) => {
  const template = '{a:n} {b:%F} {a|red} {b} {#include p}'
  const render = (junk) => prefmt.compile(template, { partials: { p: '' }, [name]: junk })({ a: 1, b: new Date() })
  expect(foreignErrors(render)).toEqual([])
  expect(foreignErrors((junk) => sql.compileSql(':a', { [name]: junk })({ a: 1 }))).toEqual([])
})
