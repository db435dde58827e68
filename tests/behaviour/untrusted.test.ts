// What docs/security.md says that a template cannot do.
import { EventEmitter } from 'node:events'
import { PassThrough } from 'node:stream'
import { goTemplate } from 'prefmt/syntaxes'
import { expect, test, vi } from 'vitest'
import { cases, fails } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

class Job extends EventEmitter {
  title() {
    return 'job'
  }
}
class Labels extends Map {
  Count() {
    return this.size
  }
}
const notAMethod = fails('type', 'is not a method')

cases(
  "Go calls the user's methods, and no others",
  [
    ['{{.title}} {{.eventNames}}', 'job <no value>', new Job()],
    ['{{.removeAllListeners "done"}}', notAMethod, new Job()],
    ['{{.emit "done"}}', notAMethod, new Job()],
    ['{{.write "x"}}', notAMethod, new PassThrough()],
    ['{{.fill 0}}', notAMethod, Buffer.from('a')],
    ['{{.set "a" "b"}}', notAMethod, new URLSearchParams()],
    ['{{.push 1}}', notAMethod, []],
    ['{{.constructor 1}}', notAMethod, { constructor: () => 'ran' }],
    ['{{.__proto__ 1}}', notAMethod, Object.defineProperty({}, '__proto__', { value: () => 'ran' })],
    ['{{.constructor}} {{index . "constructor"}}', '<no value> <no value>', { constructor: 'own' }],
    ['{{.Count}} {{.a}} {{.clear}} {{.Count}}', '1 x <no value> 1', new Labels([['a', 'x']])],
    [
      '{{if .Ok}}y{{else}}n{{end}} {{not .Ok}} {{and .Ok 1}} {{with .Ok}}y{{end}}',
      'n true false ',
      { Ok: () => false },
    ],
    [
      '{{range .List}}{{.}}{{end}} {{len .List}} {{.User.Name}}',
      '12 2 Ada',
      { List: () => [1, 2], User: () => ({ Name: 'Ada' }) },
    ],
  ],
  { syntax: goTemplate },
)

test('Go leaves the listeners of an emitter alone', () => {
  const job = new Job().on('done', () => {})
  compile('{{.removeAllListeners}}', { syntax: goTemplate })(job)
  expect(job.listenerCount('done')).toBe(1)
})

test.each([
  '{#each list as item}{item.secret}{item[constructor]}{#if item.secret}{/if}{/each}',
  '{#each list as item}{#include p with item}{/each}{#define p}{secret}{/define}',
  '{get.secret}{#include p with get}{#define p}{secret}{/define}',
])('%s passes no argument to a function in the data', (template) => {
  const reached = vi.fn()
  compile(template, { missing: 'empty' })({ list: [reached], get: () => reached })
  expect(reached).not.toHaveBeenCalled()
})
