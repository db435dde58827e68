// Each folder in tests/released holds programs and files as one release took them, with what it gave. Never edit them.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { cFormat, formatValue } from 'prefmt/helpers'
import { describe, expect, test } from 'vitest'
import { node, projectWith, repository } from '../support/folder.ts'

const RELEASES = join(repository, 'tests/released')

/** Results that were wrong. A program gets the right one, and code that was precompiled keeps what it was compiled to. */
const CORRECTED = new Map([
  // A span wrapped the characters of its entities, and not those that a reader sees.
  ['&lt; < 1.0 &lt;\n&lt;\n&lt;  &lt; &lt;', '&lt; < 1.0 &lt; &lt; &lt;  &lt; &lt;'],
  // An apostrophe stood in the middle of a cell.
  [`"A"" '=B","A""",x1,"A""","a,b"`, '"A"" =B","A""",x1,"A""","a,b"'],
])

describe.each(readdirSync(RELEASES))('from format version %s', (version) => {
  const expected = JSON.parse(readFileSync(join(RELEASES, version, 'expected.json')))

  function evaluate(script) {
    const cwd = projectWith({ 'main.js': script })
    cpSync(join(RELEASES, version), cwd, { recursive: true })
    const { stdout, stderr } = node(['main.js'], { cwd })
    expect(stderr).toBe('')
    return JSON.parse(stdout)
  }

  test.each(['program.js', 'precompiled.js'])('%s gives what it gave', (file) => {
    expect(evaluate(`import { results } from './${file}'; console.log(JSON.stringify(results))`)).toEqual(
      expected.results.map((result) => (file === 'program.js' && CORRECTED.get(result)) || result),
    )
  })

  test('template files and query files open under their names', () => {
    const names = JSON.stringify(Object.keys(expected.files))
    const script = `import { render } from './files.js'; console.log(JSON.stringify(${names}.map(render)))`
    expect(evaluate(script)).toEqual(Object.values(expected.files))
  })

  test('precompiled files give what they gave', () => {
    const script = `
      import { findBooks } from './books.sql.js'
      import { values } from './files.js'
      import order from './order.fmt.js'
      console.log(JSON.stringify([order(values), [...findBooks(values)]]))`
    expect(evaluate(script)).toEqual([expected.files['mail/order'], expected.files['shop/books/find-books']])
  })
})

test.each([
  [42, '42      '],
  [1234567890, '12345678'],
])("the first release's code for %%-8.8s takes %d", (value, expected) => {
  const spec = { type: 's', align: '<', width: 8, precision: 8 }
  expect(formatValue(value, spec)).toBe(expected)
  expect(cFormat(value, { type: 's', align: '<' }, 'wp', 8, 8)).toBe(expected)
})
