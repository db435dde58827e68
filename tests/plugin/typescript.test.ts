// All valid TypeScript is read, and means the same whichever parser reads it.
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { transformSync } from 'esbuild'
import eslint from 'prefmt/eslint'
import prefmt from 'prefmt/vite'
import { build } from 'vite'
import { describe, expect, test } from 'vitest'
import { folderWith, node, projectWith, repository } from '../support/folder.ts'
import { precompile, run } from '../support/precompile.ts'

const HEAD = "import { format } from 'prefmt'\n"
/** acorn's plugin refuses this, so a file that ends with it goes to the second parser. */
const REFUSED = '\ntype Refused = <const T>(x: T) => T'

const strictly = (source, file = 'a.ts') => precompile(source, { strict: true }, file).code

/** What a module exports as `out`. */
function outOf(source) {
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20', tsconfigRaw })
  return run(`const module = {}\n${code}\nreturn module.exports.out`)
}

test.each([
  ['a.ts', 'type F = <const T>(x: T) => T'],
  ['a.mts', 'interface I { m<const T>(x: T): T; new <const T>(x: T): I; <const T>(x: T): T }'],
  ['a.cts', 'const n = <number>x; type F = new <const T>(x: T) => T'],
  ['a.tsx', 'const L = <T extends object>(p: T) => <b/>'],
  ['a.tsx', 'const L = async <const T,>(p: T) => <List<T> a={format("{}", p)} />'],
  ['a.tsx', 'interface I { <T>(x: T): T }'],
  ['a.ts', "import type { A } from './a'; const A = 1"],
  ['a.ts', "import { A, type B } from './a'; function A() {} class B {}"],
  ['a.ts', "export type { A } from './a'; export const A = 1; export { type A as B, A as B }"],
  ['a.ts', 'const a = b ? (c) : d => e'],
  ['a.ts', 'for ((x as any) of y);'],
  ['a.ts', "import defer * as later from './later'"],
  ['a.js', "import defer * as later from './later'; import.defer('./b'); <b/>"],
  ['a.js', "import source wasm from './a.wasm'"],
  ['a.ts', `import a from './a.json' assert { type: 'json' }${REFUSED}`],
  ['a.ts', `await using a = open(); for (using b of c);${REFUSED}`],
  ['a.ts', `export @a class A { @b accessor c = 1; constructor(@d() private e: E) {} }${REFUSED}`],
  ['a.ts', `@a().b!.c export class A { m(@d e) {} }${REFUSED}`],
  ['a.ts', `export { Global }; declare module 'a'; declare global { var a: 1 }${REFUSED}`],
  ['a.jsx', '@a class A { static accessor #b = <b/> }'],
  ['a.vue', 'const a = <number>b'],
  ['a.vue', 'const L = <T extends object>(p: T) => <b/>'],
  ['a.svelte', `const a = <T>(b: T) => b${REFUSED}`],
  ['a.astro', `if (await a) return <Response>b${REFUSED}`],
])('reads %s: %s', (file, code) => {
  expect(strictly(`${HEAD}${code}\nformat('{:>4}', 1)`, file)).not.toContain('format(')
})

test.each(['a.d.ts', 'a.d.cts', 'a.d.fmt.ts'])('reads the declarations in %s', (file) => {
  expect(() => strictly(`${HEAD}export const a: typeof format`, file)).not.toThrow()
})

test.each(['let a b', 'const a: = 1', 'const a', '1 = 2'])('does not guess at what is invalid: %s', (code) => {
  expect(() => strictly(`${HEAD}${code}${REFUSED}`)).toThrow(/cannot parse[\s\S]*a\.ts:2:/)
})

test("a component's type arguments are not taken for comparisons", () => {
  expect(strictly("import { fmt } from 'prefmt'\nfmt<Row>`{a}`", 'a.vue')).not.toContain('fmt<')
})

describe.each([
  ['acorn', ''],
  ['the second parser', REFUSED],
])('names, as read by %s', (_, tail) => {
  test.each([
    ["import type { T } from './t'; const T = '{:>2}'; export const out = format(T, 1)", ' 1'],
    ["import { T } from './t'; const T = '{:>2}'; export const out = format(T, 1)", ' 1'],
    ["import type { format } from './t'; export const out = format('{:>2}', 1)", ' 1'],
    ["namespace format { export type A = 1 } export const out = format('{:>2}', 1)", ' 1'],
    ["namespace A.format { export const a = 1 } export const out = format('{:>2}', 1)", ' 1'],
    [
      "namespace A { export const format = (a) => a } namespace A { export const b = format('{}') } export const out = A.b",
      '{}',
    ],
    [
      "namespace A { const format = 1 } namespace A { export const b = format('{:>2}', 1) } export const out = A.b",
      ' 1',
    ],
    [
      "const T = 'outer'; enum E { T = 'inner' } enum E { B = format(T).length } export const out = [E.B, T]",
      [5, 'outer'],
    ],
    [
      "export let out; const note = (a) => () => { out = a }; class A { m(@note(format('{:>2}', 1)) format = 1) {} }",
      ' 1',
    ],
    ["abstract class A { abstract m(format): void; a = format('{:>2}', 1) } export const out = new A().a", ' 1'],
    [
      "class A { constructor(public format = (a) => a, public b = format('{}')) {} } export const out = new A().b",
      '{}',
    ],
    ["class A { accessor format = format('{:>2}', 1) } export const out = new A().format", ' 1'],
  ])('%s', (code, out) => {
    const source = `${HEAD}${code}${tail}`
    expect(outOf(precompile(source, {}, 'a.ts').code)).toEqual(out)
    if (!code.includes('enum')) expect(outOf(strictly(source))).toEqual(out)
  })

  test.each(['@a export class A {}', '@a() @b\nexport default class {}', 'export @a class A {}', '@a class A {}'])(
    'the helpers are imported before %s',
    (code) => expect(strictly(`${code}\n${HEAD}format('{}', 1)${tail}`)).toMatch(/^import /),
  )

  test('a type that is exported again stays imported, and is no formatter', () => {
    const source = `import { f, type Options } from 'prefmt'; f\`a\`; export { Options }${tail}`
    expect(strictly(source)).toContain('type Options')
    expect(() => strictly(`export { type fmt } from 'prefmt'${tail}`)).not.toThrow()
  })
})

test.each([
  "'use client'\nimport { f, fmt } from 'prefmt'\nexport const a = f`\\u{1f600}${b}{${c}:>4}`, d = fmt<T>`{x}`!",
  "@a export class A { @b(format('{}', 1)) #c = (format as F)?.(`{}`, <T>(x: T) => x) }\nimport { format } from 'prefmt'",
  "import p = require('prefmt')\nconst { f } = p.createFormatter({ escape: 'html' } as const)\nexport = f`${1n}${/a/}`",
  "import { f } from 'prefmt'\nabstract class A { abstract m(a: typeof f): void; n(f): void; n() { f`${a}` } }",
  "const { format } = await import('prefmt')\nswitch (a) { case format('{}', 1): label: format('{}', { format: 2 }) }",
])('both parsers give one rewrite: %s', (source) => {
  const code = strictly(`${source}\n`)
  expect(code).toContain('prefmt/helpers')
  expect(strictly(`${source}\n${REFUSED}`).replace(REFUSED, '')).toBe(code)
})

test('a strict build takes a Vue component in TypeScript', async () => {
  const script = `${HEAD}const a = <number>1, b = format('{:>4}', a)${REFUSED}`
  const root = projectWith({ 'A.vue': `<script setup lang="ts">${script}</script><template>{{ b }}</template>` })
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [vue(), prefmt({ strict: true })],
    build: { ssr: 'A.vue', write: false, rollupOptions: { external: [/^vue/] } },
  })
  expect(output[0].code).toContain('pf$render')
})

describe('a listed module', () => {
  const check = (code) =>
    node([join(repository, 'dist/cli/main.js'), 'check', '.', '--module', 'text.ts'], {
      cwd: folderWith({ 'text.ts': `export { fmt } from 'prefmt'${REFUSED}`, 'a.ts': code }),
    }).stdout

  test('is read by the second parser', () => {
    expect(check("import { fmt } from './text.ts'\nfmt`{a|nope}`")).toContain('a.ts:2:8')
  })

  test('stays deferred', () => {
    expect(check("import * as text from './text.ts'\ntext.fmt`{a|nope}`")).toContain('1 error')
    expect(check("import defer * as text from './text.ts'\ntext.fmt`{a|nope}`")).not.toContain('nope')
  })
})

describe('prefmt check and the ESLint rule', () => {
  const BAD = "format('{a|nope}')"
  test.each([
    ['a.tsx', `${HEAD}const L = <T extends object>(p: T) => <b>{${BAD}}</b>`, 1],
    ['a.vue', `<script lang="ts">${HEAD}const a = <A>b; ${BAD}</script>`, 1],
    ['a.vue', `<script lang="tsx">${HEAD}const L = <T extends A>(p: T) => <b/>; ${BAD}</script >`, 1],
    ['a.vue', `<script>${HEAD}${BAD}</script>\n<script setup>${HEAD}${BAD}</script>`, 2],
    ['a.vue', `<script setup lang="ts" generic="${'T extends A<B>, '.repeat(20)}">${HEAD}${BAD}</script>`, 1],
    ['a.vue', `<!-- <script>old</script> <script> -->\n<script-list></script-list><script>${HEAD}${BAD}</script>`, 1],
    ['a.svelte', `<script module lang="ts">${HEAD}</script><script lang="ts">${BAD}${REFUSED}</script>`, 1],
    [
      'a.astro',
      `\n---\n${HEAD}const a = <A>'<script>'; ${BAD}\n---\n<script>${HEAD}const a = <A>b; ${BAD}</script>`,
      2,
    ],
    ['a.astro', `---\n${HEAD}${BAD}\n---\n<script>const format = String; ${BAD}</script>`, 1],
    ['a.astro', `<script type="application/ld+json">{"prefmt": 1, "b": 2}</script><script>${HEAD}${BAD}</script>`, 1],
    ['a.astro', `<script src="a.js" /><script data-a={() => ({ b: 1 })}>${HEAD}${BAD}</script>`, 1],
  ])('read %s: %s', (filename, text, count) => {
    const { stdout } = node([join(repository, 'dist/cli/main.js'), 'check', '.'], {
      cwd: folderWith({ [filename]: text }),
    })
    expect(stdout).toContain(`1 file: ${count} error`)
    expect(stdout).not.toContain('cannot parse')

    const found = []
    const sourceCode = { text, getLocFromIndex: (index) => index }
    const report = ({ loc }) => found.push(text.slice(loc.start, loc.end))
    eslint.rules['valid-template'].create({ cwd: process.cwd(), filename, settings: {}, sourceCode, report }).Program()
    expect(found).toEqual(Array(count).fill('nope'))
  })
})
