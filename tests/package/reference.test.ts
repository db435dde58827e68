// The reference names everything that the package has.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile } from 'prefmt'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { builtInFilters } from '../../packages/compiler/src/filters/index.ts'
import { node, repository } from '../support/folder.ts'

const textOf = (...pages) => pages.map((page) => readFileSync(join(repository, `docs/${page}.md`), 'utf8')).join('\n')
const lacking = (names, text) => names.filter((name) => !new RegExp(`\`${name}[\`(<]`).test(text))

const { exports: entries } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'))
const declarations = Object.entries(entries)
  .filter(([name]) => !/helpers|files|package|compiler/.test(name))
  .map(([, target]) => join(repository, (target.default ?? target).replace(/js$/, 'd.ts')))
const program = ts.createProgram(declarations, { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()
const exported = declarations.flatMap((file) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
)

test('each filter has a row', () => {
  const rows = textOf('filters', 'escaping')
    .match(/^\| `.*?` \|/gm)
    .concat(textOf('terminal').match(/^\| `.*/gm))
  expect(lacking([...builtInFilters().keys()], rows.join('\n'))).toEqual([])
})

test('each filter has a workload', () => {
  const folder = join(repository, 'bench/workloads')
  const workloads = readdirSync(folder).map((file) => readFileSync(join(folder, file), 'utf8'))
  const measured = new Set(workloads.join().match(/(?<=[|#])\w+/g))
  // The styles share their code.
  const names = [...builtInFilters()].flatMap(([name, { role }]) => (role === 'style' ? [] : name))
  expect([...names, 'red'].filter((name) => !measured.has(name))).toEqual([])
})

test('each export and each entry is in the API', async () => {
  const names = [...exported.map(({ name }) => name), ...Object.keys(await import('prefmt/compiler'))].filter(
    (name) => name !== 'module.exports',
  )
  expect(names.length).toBeGreaterThan(100)
  expect(lacking(names, textOf('api'))).toEqual([])
  expect(
    Object.keys(entries).filter(
      (name) => name !== './package.json' && !textOf('api').includes(`prefmt${name.slice(1)}`),
    ),
  ).toEqual([])
})

test.each([
  ['Options PrinterOptions LiveOptions LoadTemplatesOptions', 'api'],
  ['SqlOptions BatchOptions', 'sql'],
  ['DatabaseOptions TransactionOptions', 'database'],
  ['PluginOptions', 'plugin'],
  ['LocatedErrorOptions', 'errors'],
])('each of %s is documented', (types, page) => {
  const options = types.split(' ').flatMap((type) => {
    const symbol = checker.getAliasedSymbol(exported.find(({ name }) => name === type))
    return checker
      .getDeclaredTypeOfSymbol(symbol)
      .getProperties()
      .map(({ name }) => name)
  })
  expect(options.length).toBeGreaterThan(1)
  expect(lacking(options, textOf(page))).toEqual([])
})

test("each of the command's flags is documented", () => {
  const flags = node([join(repository, 'dist/cli/main.js'), '--help']).stdout.match(/--[a-z-]+/g)
  expect(flags.filter((flag) => !textOf('command', 'types').includes(`\`${flag}`))).toEqual([])
})

test('each date directive has a row, with what it writes', () => {
  const write = (directive) =>
    compile('{|date(directive)}', { timeZone: 'UTC' })('2024-03-05T14:07:09.045Z', { directive })
  const rows = new Map(
    Array.from(textOf('dates').matchAll(/^\| `(%.+?)` \|.*\| `'(.*)'` \|$/gm), ([, directive, example]) => [
      directive,
      JSON.parse(`"${example}"`),
    ]),
  )
  const all = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ%', '3f', ':z'].map((letter) => `%${letter}`)
  expect(rows).toEqual(
    new Map(
      all.filter((directive) => write(directive) !== directive).map((directive) => [directive, write(directive)]),
    ),
  )
})
