// The rules on a stand-in for ESLint's context. tests/system/toolchains.test.ts runs them in ESLint itself.
import { join } from 'node:path'
import prefmt from 'prefmt/eslint'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { folderWith } from '../support/folder.ts'

const HEAD = "import { f, fmt, format } from 'prefmt'; import { sql } from 'prefmt/sql'\n"

/** Each report as what it underlines, and the code after its fix. */
function lint(rule, code, filename = 'a.ts', text = HEAD + code) {
  const reports = []
  const fixer = {
    replaceTextRange: ([start, end], put) => (text.slice(0, start) + put + text.slice(end)).slice(HEAD.length),
  }
  const report = ({ loc, fix, suggest }) =>
    reports.push([text.slice(loc.start, loc.end), (fix ?? suggest?.[0].fix)?.(fixer)])
  const sourceCode = { text, getLocFromIndex: (index) => index }
  prefmt.rules[rule].create({ cwd: process.cwd(), filename, settings: {}, sourceCode, report }).Program()
  return reports
}

test.each([
  ['fmt`\\n${1} {a|uper}`', 'uper', 'fmt`\\n${1} {a|upper}`'],
  ["format('a } b')", '}', "format('a }} b')"],
  ['fmt`{a:>1O}`', '>', undefined],
  ['f`{name:>5}`', '{name:>5}', 'f`{${name}:>5}`'],
  ['f`<${host}:${port}>`', '<${host}:${port}>', 'f`<${host}${":"}${port}>`'],
  ['f`<${host}:8080>`', '<${host}:8080>', 'f`<${host}${":"}8080>`'],
  ["sql`select a ~ '\\d\\\\d\\n'`", '\\d', "sql`select a ~ '\\\\d\\\\d\\n'`"],
  ["sql.mysql`select '\\1'`", '\\1', "sql.mysql`select '\\\\1'`"],
  ["format('%s', 1)", '%s', undefined],
])('valid-template: %s', (code, place, fixed) => {
  expect(lint('valid-template', code)).toEqual([[place, fixed]])
  if (fixed) expect(lint('valid-template', fixed)).toEqual([])
})

test('valid-template passes what is sound, and reads components', () => {
  expect(lint('valid-template', 'f`<${a}:10> <${a}:<${w}>`; ((f) => f`{`)(); format(a)')).toEqual([])
  expect(lint('valid-template', 'not valid code')).toEqual([])
  expect(lint('valid-template', '', 'A.vue', `<p>{</p><script>${HEAD}fmt\`{a|nope}\`</script>`)).toEqual([
    ['nope', undefined],
  ])
})

test.each([
  ['fmt`<user:>10>`', 'fmt<{ user: unknown }>`<user:>10>`'],
  [
    'fmt.dedent`{a.b:d}{#if c}{/if}{${x}}`',
    'fmt.dedent<{ a: { b: number | bigint | string }; c?: unknown }>`{a.b:d}{#if c}{/if}{${x}}`',
  ],
  ['fmt<{ a: string; old: number }>`{a} {b-c}`', 'fmt<{ a: string; "b-c": unknown }>`{a} {b-c}`'],
  ['fmt<{ a?: unknown }>`{a:d}`', 'fmt<{ a: number | bigint | string }>`{a:d}`'],
  ['fmt<[string]>`{} {:d} {a}`', 'fmt<[string, number | bigint | string, { a: unknown }]>`{} {:d} {a}`'],
  ['fmt`{#each l as x}{x.y}{/each}`', 'fmt<{ l: unknown }>`{#each l as x}{x.y}{/each}`'],
  [
    'fmt<{\n  /** who */\n  a: string // keep\n}>`{a} {b}`',
    'fmt<{\n  /** who */\n  a: string // keep\n  b: unknown\n}>`{a} {b}`',
  ],
  ['fmt<{ a: 1 }>`text`', 'fmt`text`'],
])('typed-tag: %s', (code, fixed) => {
  expect(lint('typed-tag', code).map(([, after]) => after)).toEqual([fixed])
  expect(lint('typed-tag', fixed)).toEqual([])
})

test('typed-tag leaves alone a named type, a narrower one, a bad template and JavaScript', () => {
  expect(lint('typed-tag', 'fmt<User>`{a}`; fmt<{\n  a: User,\n}>`{a.b}`; fmt`{`; f`a`')).toEqual([])
  expect(lint('typed-tag', 'fmt`{a}`', 'a.js')).toEqual([])
})

describe('with type information', () => {
  const TYPES = `
    interface User { name: string; 'e-mail'?: string; home: { city: string } | null; pets: readonly Pet[]; nick: () => { short: string } }
    type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string[] }
    interface Open { map: Map<string, 1>; record: Record<string, Pet>; any: any; unknown: unknown; pattern: { a: 1; [key: \`x\${string}\`]: 1 } }\n`
  const ROWS = [
    ['fmt<User>`{nmae}`', ['nmae', 'name']],
    ['fmt<User>`{name} {e-mail|default("")} {home.city} {pets[0].kind} {pets.length} {name.length} {nick.short}`'],
    ['fmt<User>`name {home.name}`', ['name']],
    ['fmt<User>`\\n${1} {name:>{wide}} {name|default(emial)}`', ['wide'], ['emial']],
    ['fmt<User>`{#each pets as pet}{pet.lives}{pet.knd}{/each}`', ['knd', 'kind']],
    ['fmt<User>`{#if hom}a{:else if name == nam}b{/if}`', ['hom', 'home'], ['nam', 'name']],
    ['fmt.dedent<User>`\n  {#red}{nick.shrt}{/}`', ['shrt', 'short']],
    ['fmt<User>`<b><nmae:>9></b>`', ['nmae', 'name']],
    ['fmt<User>`{#each pets|map("kind") as kind}{kind.length}{/each}`'],
    ['fmt<[number, Pet, User]>`{0} {1.knid} {nmae}`', ['knid', 'kind'], ['nmae', 'name']],
    ['fmt<Open>`{map.a} {record.a.kind} {any.a.b} {unknown.a} {pattern.xy} {record.a.b}`', ['b']],
    ['fmt<Map<string, 1>>`{a}`; fmt<(name: string) => 1>`{a}`; fmt<object>`{a}`; fmt`{a}`'],
    ['const of = <T extends User>() => fmt<T>`{more}`'],
  ]
  const text = HEAD + TYPES + ROWS.map(([code]) => code).join('\n;')

  test('valid-template underlines each name that the type argument lacks', () => {
    const filename = join(folderWith({ 'a.ts': text }), 'a.ts')
    const program = ts.createProgram([filename], { strict: true, types: [], lib: ['lib.es2022.d.ts'], noResolve: true })
    const parserServices = { program, esTreeNodeToTSNodeMap: { get: ({ original }) => original } }
    const reports = []
    const report = ({ loc, suggest }) =>
      reports.push([
        text.slice(loc.start, loc.end),
        ...(suggest ?? []).map(({ fix }) => fix({ replaceTextRange: (_, put) => put })),
      ])
    const sourceCode = { text, parserServices, getLocFromIndex: (index) => index }
    const rule = prefmt.rules['valid-template'].create({
      cwd: process.cwd(),
      filename,
      settings: {},
      sourceCode,
      report,
    })
    const visit = (node) => {
      if (ts.isTaggedTemplateExpression(node))
        rule.TaggedTemplateExpression({ range: [node.getStart(), node.end], original: node })
      node.forEachChild(visit)
    }
    program.getTypeChecker()
    rule.Program()
    visit(program.getSourceFile(filename))
    expect(reports).toEqual(ROWS.flatMap(([, ...names]) => names))
  })
})
