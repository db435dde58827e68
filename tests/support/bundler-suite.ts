import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { RUN_TIME_COMPILER } from './bundlers.ts'
import { ENCODINGS, node, projectWith } from './folder.ts'

const APPLICATION = {
  'main.ts': `
    import { compile, f, fmt, format, sprintf } from 'prefmt'
    import { errorf } from 'prefmt/errors'
    import { createPrinter, live, println } from 'prefmt/node'
    import { compileSql, sql } from 'prefmt/sql'
    import { goTemplate } from 'prefmt/syntaxes'
    import books, { findByTitle } from './books.sql'
    import { go, page, say } from './formatters.ts'
    import welcome from './mail/welcome.fmt'
    import { view } from './view.tsx'

    const out = createPrinter(process.stdout, { maxWidth: 5 })
    const lines: string[] = [
      fmt<{ user: string }>\`<user:>10>\`({ user: 'ada' }),
      f\`{\${1234.5}:,.2f}\`,
      format('{} of {}', 3, 7),
      sprintf('%05.1f', 2.25),
      compile('{{range .}}[{{.}}]{{end}}', { syntax: goTemplate, missing: 'error' })([1, 2]),
      errorf('open %s: %w', 'a', new Error('gone')).message,
      sql\`select \${1}\`.text,
      compileSql('select :a', { dialect: 'mysql' })({ a: 1 }).text,
      page.format('<b>{|shout}</b>', 'a&b'),
      go('{{.A | twice}}', { A: 'x' }),
      say('{:>3}', 1),
      welcome({ name: 'Ada' }),
      findByTitle({ title: 'x' }).text,
      books.all().text,
      view,
    ]
    println('{}', lines.join('|'))
    out.println('{}', 'abcdefgh')
    out.bell()
    live('{n} done', { n: 1 }).done({ n: 2 })`,
  'formatters.ts': `
    import { createFormatter } from 'prefmt'
    import { goTemplate } from 'prefmt/syntaxes'
    export { format as say } from 'prefmt'
    export const page = createFormatter({ escape: 'html', filters: { shout: (text: string) => text.toUpperCase() } })
    export const { format: go, fmt } = createFormatter({ syntax: goTemplate, filters: { twice: (text: string) => text + text } })`,
  'view.tsx': `
    /** @jsxRuntime classic */
    /** @jsx h */
    import { f } from 'prefmt'
    const h = (_tag: string, _props: unknown, child: string) => child
    export const view = <p>{f\`{\${7}:03d}\`}</p>`,
  'mail/welcome.fmt': 'Dear {name|whisper}, {#include sign}',
  'mail/sign.fmt': 'yours',
  'filters.ts': 'export const whisper = (text: string) => text.toLowerCase()',
  'books.sql':
    '-- name: all\nselect * from books;\n\n-- name: find-by-title\nselect * from ({#include all}) b where title = :title\n',
}

const OUTPUT = `       ada|1,234.50|3 of 7|002.2|[1][2]|open a: gone|select $1|select ?|<b>A&amp;B</b>|xx|  1|Dear ada, yours|\
select * from (select * from books) b where title = $1|select * from books;|007
abcde
2 done
`

export const runBundle = (root, ...flags) =>
  node(['--disallow-code-generation-from-strings', ...flags, 'out/main.mjs'], { cwd: root })

/** What the plugin does in every bundler. */
export function bundlerSuite(build) {
  test('builds an application that holds no parser', async () => {
    const root = projectWith(APPLICATION)
    await build(root, 'main.ts', { strict: true, modules: ['formatters.ts'], templates: { filters: 'filters.ts' } })
    expect(runBundle(root)).toEqual({ stdout: OUTPUT, stderr: '', status: 0 })
    expect(readFileSync(join(root, 'out/main.mjs'), 'utf8').match(RUN_TIME_COMPILER)).toBeNull()
  })

  test('keeps the run time for a dynamic template, brings only the filters in use, and passes on warnings', async () => {
    const root = projectWith({
      'dynamic.js':
        "import { format } from 'prefmt'\nconsole.log(format('{} <a:>3>', 1), format(['{', '}'].join(''), 2))",
      'small.js': "import { format } from 'prefmt'\nconsole.log(format('{|shell}', 1))",
    })
    expect((await build(root, 'dynamic.js')).join()).toContain(
      '<a:>3> is plain text, because this template has braces (dynamic.js:2:24)',
    )
    expect(runBundle(root).stdout).toBe('1 <a:>3> 2\n')
    await build(root, 'small.js')
    const code = readFileSync(join(root, 'out/main.mjs'), 'utf8')
    expect([code.includes('a shell word'), code.includes('&quot;'), code.includes('Wednesday')]).toEqual([
      true,
      false,
      false,
    ])
  })

  test('fails at the file, line and column of a bad template', async () => {
    const root = projectWith({
      'a.ts': "import { fmt } from 'prefmt'\n\nexport const a: unknown = fmt`ok\n  {x|uper}`",
      'b.js': "import b from './b.fmt'\nconsole.log(b)",
      'b.fmt': 'one\ntwo {x:>1O}',
    })
    await expect(build(root, 'a.ts')).rejects.toThrow('There is no filter "uper". Did you mean "upper"? (a.ts:4:6)')
    await expect(build(root, 'b.js')).rejects.toThrow('(b.fmt:2:8)')
  })

  test('maps a thrown error to the template and to its caller', async () => {
    const program =
      "import { fmt } from 'prefmt'\n// Two\n\nconst long = fmt`a\nb\nc`\nconst cell = fmt`{n:d}`\n\nconsole.log(long(), [{ n: 1 }].map(cell))\nconsole.log(cell({ n: 0.5 }))\n"
    const root = projectWith({ 'throws.js': program, 'throws.ts': program })
    const linesIn = async (entry) => {
      await build(root, entry)
      return runBundle(root, '--enable-source-maps').stderr.match(/(?<=at .*throws\.[jt]s:)\d+/g)
    }
    expect((await linesIn('throws.js')).slice(0, 2)).toEqual(['7', '10'])
    // esbuild-loader drops the map that it is given, and then only the caller's line is right.
    expect(await linesIn('throws.ts')).toContain('10')
  })

  test('reads a template file that is not in UTF-8', async () => {
    const root = projectWith({
      'main.js': "import a from './a.fmt'\nconsole.log(a(1))",
      'a.fmt': ENCODINGS['UTF-16LE']('é{}'),
    })
    expect(await build(root, 'main.js')).toEqual([])
    expect(runBundle(root).stdout).toBe('é1\n')
  })
}
