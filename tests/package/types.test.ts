import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { projectWith, repository } from '../support/folder.ts'

/** Checks a program as a user's would be: strictly, our declarations too, and without Node's types. */
function check(source, more = {}) {
  const root = projectWith({ 'main.ts': source })
  const options = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [], ...more }
  const program = ts.createProgram([join(root, 'main.ts')], ts.convertCompilerOptionsFromJson(options, root).options)
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text
      .slice(file.text.lastIndexOf('\n', start) + 1)
      .replace('// @ts-expect-error\n', '')
      .split('\n')[0]
    return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
  })
  return { faults, instantiations: program.getInstantiationCount() }
}

test('values are inferred from templates', () => {
  expect(check(readFileSync(join(import.meta.dirname, 'types.fixture.txt'), 'utf8')).faults).toEqual([])
})

test('a misspelt name shows the names that are needed', () => {
  const [fault] = check("import { format } from 'prefmt'\nformat('{name}', { nmae: 1 })").faults
  expect(fault).toContain("parameter of type 'Names<{ name: unknown; }>'")
  expect(fault).not.toMatch(/Members|Need|Shape|WithRecords/)
})

test.each([
  [
    'prefmt',
    "[p.compile('{n:.2f} {a.b} {}'), p.fmt`a`, p.fmt.dedent, p.fmt('{a}'), p.compile('{#each a as b}{b.c|iso}{/each}{d|default(1)}'), <T extends string>(t: T) => [p.compile(t), p.fmt(t)], ((all) => all)(p.compile), p.compile.bind(null), p.format.bind(null), p.createFormatter({ escape: 'html' }), { ...p.createFormatter({ filters: { a: (x) => x } }) }]",
  ],
  [
    'prefmt/node',
    "[p.createPrinter({ write: String }), { ...p.createPrinter({ write: String }, { locale: 'de' }) }, p.live('a'), p.loadTemplates('.')]",
  ],
  ['prefmt/errors', "[new p.LocatedError('a'), p.LocatedError.template]"],
  [
    'prefmt/sql',
    "[p.sql`a`, p.sql.mysql, p.compileSql('a'), p.database({}), { ...p.database({}) }, p.database({}).all(p.sql`a`), p.database({}).exec(p.raw(''))]",
  ],
  ['prefmt/sql/node', "[p.loadQueries('.'), { ...p.loadQueries('.') }, p.loadQueries('.').get('a')()]"],
  ['prefmt/html', "[p.compileHtml('{a} {#each b as c}{c.d}{/each}'), p.compileHtml<[1]>('{}'), p.html`a`, p.raw('')]"],
  ['prefmt/syntaxes', '[]'],
  ['prefmt/compiler', "[p.parse('a'), p.parse('a').body]"],
])('a library can export what %s gives', (entry, results) => {
  const source = `import * as p from '${entry}'\nexport const all = { ...p }\nexport const results = ${results} as const`
  expect(check(source, { declaration: true, skipLibCheck: true }).faults).toEqual([])
})

test('60 fields cost the checker little', () => {
  const names = Array.from({ length: 60 }, (_, i) => `field${i}`)
  const call = (given) =>
    `compile('${names.map((name) => `{${name}:>8.2f}`).join(', ')}')({ ${given.map((name) => `${name}: 1`)} })`
  const program = (body) => check(`import { compile } from 'prefmt'\n${body}`)
  const { faults, instantiations } = program(`${call(names)}\n// @ts-expect-error\n${call(names.slice(1))}`)
  expect(faults).toEqual([])
  expect(instantiations - program('').instantiations).toBeLessThan(100_000)
})

/** The lines that fail the type check, after an import from the compiler's source. */
function refusedAmong(lines, names, file) {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, repository)
  const from = join(repository, 'packages/compiler/src', file).replaceAll('\\', '/')
  const main = join(projectWith({ 'main.ts': [`import ${names} from '${from}'`, ...lines].join('\n') }), 'main.ts')
  const program = ts.createProgram([main], { ...options, types: [] })
  const source = program.getSourceFile(main)
  return program
    .getSemanticDiagnostics(source)
    .map(({ start }) => lines[source.getLineAndCharacterOfPosition(start).line - 1])
}

test('the compiler cannot call a helper that does not exist, nor with the wrong count of arguments', () => {
  const wrong = ["call('sing', x)", "call('sign')", "call('sign', x, x, x)", "textCall('truthy', x)"]
  const lines = ['const x = constant(1)', "call('sign', x, x)", ...wrong]
  expect(refusedAmong(lines, '{ call, constant, textCall }', 'program/values.ts')).toEqual(wrong)
})

test("a filter's record cannot leave out a fact", () => {
  const facts = {
    args: '[]',
    options: '[]',
    takes: "'text'",
    gives: "'text'",
    cost: "'linear'",
    keeps: '[]',
    role: "'plain'",
  }
  const without = (name) => Object.entries(facts).flatMap(([key, value]) => (key === name ? [] : `${key}: ${value}`))
  const records = ['', ...Object.keys(facts)].map((name) => `void ({ ${without(name)} } satisfies FilterRecord)`)
  expect(refusedAmong(records, '{ type FilterRecord }', 'filters/record.ts')).toEqual(records.slice(1))
})
