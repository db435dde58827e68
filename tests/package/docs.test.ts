// Runs the examples in the docs:
// - a `js` or `ts` block is a module, with prefmt's exports in scope. `a // → b` asserts that a equals b;
// - a `text output` block is what the module before it prints;
// - a block marked `file=name` is written to that file instead;
// - a `console` block's `$ prefmt` commands must print the lines below them;
// - a table with the columns Template, Values and Result has a case in each row.
import { execSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { node, projectWith, repository } from '../support/folder.ts'

const SHIPPED = ['README.md', 'LICENSE', ...JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')).files]

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

const PRELUDE = `
  import { deepStrictEqual } from 'node:assert'
  for (const entry of ['', '/node', '/syntaxes', '/errors', '/sql', '/sql/node', '/compiler']) Object.assign(globalThis, await import('prefmt' + entry))
  globalThis.same = deepStrictEqual
  let printed = ''
  process.stdout.write = (text) => (printed += text)
  async function run(file, output) {
    printed = ''
    await import(file)
    if (output !== undefined) same(printed.replace(/\\n+$/, '\\n'), output)
  }`

const asserting = (code) =>
  code.replace(
    /^(\s*)(.+?)\s+\/\/ → (.*)$/gm,
    (_, indent, actual, expected) => `${indent};same(${actual}, ${expected})`,
  )

function tableCases(text) {
  return [...text.matchAll(/^\|(?:[^|\n]*\|)* Template \| Values \| Result \|\n.*\n((?:\|.*\n)+)/gm)].flatMap(
    ([, rows]) =>
      rows
        .trim()
        .split('\n')
        .map((row) => {
          const cells = row.split(/(?<!\\)\|/).slice(-4, -1)
          const [template, values, result] = cells.map((cell) => cell.trim().slice(1, -1).replaceAll('\\|', '|'))
          return `same(${template[0] === '%' ? 'sprintf' : 'format'}(${JSON.stringify(template)}, ${values}), ${result})`
        }),
  )
}

const anchorsOf = (text) =>
  text.match(/(?<=^#+ ).*/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

describe.each(PAGES)('%s', (page) => {
  const text = readFileSync(join(repository, page), 'utf8')
  const blocks = Array.from(
    text.matchAll(/^```(\w*)(?: file=(\S+)|( output))?\n([\s\S]*?)^```/gm),
    ([, language, file, isOutput, code]) => ({ language, file, isOutput, code }),
  )
  const modules = [
    ...blocks.flatMap(({ language, file, code }, i) =>
      /^[jt]s$/.test(language) && !file
        ? { code: asserting(code), output: blocks[i + 1]?.isOutput && blocks[i + 1].code }
        : [],
    ),
    ...tableCases(text).map((code) => ({ code })),
  ]
  const commands = blocks
    .filter(({ language }) => language === 'console')
    .flatMap(({ code }) => code.split(/^\$ /m).slice(1))

  if (modules.length + commands.length > 0)
    test('has examples that do what they say', () => {
      const cwd = projectWith(
        {
          ...Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, code }) => [file, code])),
          ...Object.fromEntries(modules.map(({ code }, i) => [`${i}.js`, transformSync(code, { loader: 'ts' }).code])),
          'main.js': [
            PRELUDE,
            ...modules.map(({ output }, i) => `await run('./${i}.js', ${JSON.stringify(output)})`),
          ].join('\n'),
        },
        ['@electric-sql/pglite', 'zod'],
      )
      expect(node(['main.js'], { cwd, env: { LANG: 'en_US' } })).toMatchObject({ stderr: '', status: 0 })
      for (const [line, ...output] of commands.map((command) => command.split('\n'))) {
        const script = `prefmt() { node node_modules/prefmt/dist/cli/main.js "$@"; }; ${line}`
        expect(execSync(script, { cwd, encoding: 'utf8', env: { PATH: process.env.PATH } })).toBe(output.join('\n'))
      }
    })

  test('links to headings that exist, in files that are in the package', () => {
    const links = text.replace(/```[\s\S]*?```|``.*?``|`.*?`/g, '').matchAll(/\]\(([^):#]*)(?:#([\w-]+))?\)/g)
    const broken = [...links].filter(([, target, anchor]) => {
      const file = target ? join(repository, dirname(page), target) : join(repository, page)
      const isShipped = SHIPPED.some((path) => file.startsWith(join(repository, path)))
      return !isShipped || !existsSync(file) || (anchor && !anchorsOf(readFileSync(file, 'utf8')).includes(anchor))
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})
