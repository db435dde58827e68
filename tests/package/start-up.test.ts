import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { rolldown } from 'rolldown'
import { build as vite } from 'vite'
import { describe, expect, test } from 'vitest'
import webpack from 'webpack'
import { folderWith, node, repository } from '../support/folder.ts'

const IMPORT = "import { compile, f, fmt, format, FormatError, setColorLevel, sprintf } from 'prefmt'"

/** The value of an expression in a fresh process, and the parts that it loaded. */
function evaluate(expression: string, flags: string[] = []) {
  const script = `${IMPORT}
    const value = ${expression}
    const files = Object.keys(process.getBuiltinModule('module')._cache)
    console.log(JSON.stringify([value, files.flatMap((file) => /(\\w+)-\\w+\\.cjs$/.exec(file)?.[1] ?? []).sort()]))`
  const { stdout, stderr } = node([...flags, '--input-type=module', '-e', script])
  expect(stderr).toBe('')
  return JSON.parse(stdout)
}

test.each([
  ["format('{:<4}{:>6.2f}', 'tea', 4.5)", 'tea   4.50', []],
  ["fmt`{a.b:,d} {c:#x} {d:>3}`({ a: { b: 1234 }, c: 255, d: 'x' })", '1,234 0xff   x', []],
  ["(setColorLevel(1), format('{#bold}a{/}{|red}', 1))", '\x1b[1ma\x1b[22m\x1b[31m1\x1b[39m', []],
  ["sprintf('%-3s%5.1f%%', 'a', 1)", 'a    1.0%', []],
  ["typeof (await import('prefmt/node')).println", 'function', []],
  ["(await import('prefmt/helpers')).kebab('aB')", 'a-b', ['filters']],
  ["format('{|kebab}', 'aB')", 'a-b', ['filters']],
  ["format('{:%Y}', new Date(0))", '1970', ['blocks', 'dates']],
  ["compile('{#each a as b}{b}{/each}')({ a: [1, 2] })", '12', ['blocks']],
  ["(() => { try { format('{ a }') } catch (error) { return error.code } })()", 'syntax', ['blocks', 'hints']],
  ["compile('<b>{}</b>', { escape: 'html' })('&')", '<b>&amp;</b>', ['escaping', 'filters']],
])('%s loads only what it needs', (expression, value, parts) => {
  expect(evaluate(expression)).toEqual([value, parts])
})

test('a part is loaded where code cannot be generated', () => {
  const flags = ['--disallow-code-generation-from-strings']
  expect(evaluate("compile('{|kebab}')('aB')", flags)).toEqual(['a-b', ['filters']])
})

test('a part is loaded while another entry is being imported', () => {
  const expression = "(await Promise.all([import('prefmt/helpers'), format('{|kebab}', 'aB')]))[1]"
  expect(evaluate(expression)[0]).toBe('a-b')
})

test('an uncaught error shows a short line, and the names of functions', () => {
  const { stderr } = node(['--input-type=module', '-e', `${IMPORT}\nformat('{')`])
  expect(stderr).toMatch(/at explain .*\n\s+at (?:Object\.)?programOf .*\n\s+at new Compiled /)
  expect(stderr.length).toBeLessThan(4000)
})

test("the whole core names each of Node's files, for tools that trace a deployment", () => {
  const whole = readFileSync(join(repository, 'dist/node/chunks/core.js'), 'utf8')
  const named = Array.from(whole.matchAll(/new URL\('\.\.\/core\/([^']+)', import\.meta\.url\)/g), ([, name]) => name)
  expect(named.sort()).toEqual(readdirSync(join(repository, 'dist/node/core')).sort())
})

describe('a bundle for Node runs without the package', () => {
  const withEsbuild = (options: object) => (entry: string, outfile: string) =>
    buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node', ...options })
  const withWebpack = (resolve: (root: string) => object) => (entry: string, file: string) =>
    new Promise((done) => {
      const path = join(file, '..')
      webpack(
        { mode: 'none', target: 'node', entry, resolve: resolve(path), output: { path, filename: 'out.cjs' } },
        done,
      )
    })

  test.each([
    ['esbuild', withEsbuild({})],
    ['esbuild with conditions of its own', withEsbuild({ conditions: ['development'] })],
    ["esbuild with Node's conditions", withEsbuild({ conditions: ['module-sync'], logLevel: 'error' })],
    ['webpack', withWebpack(() => ({}))],
    [
      'webpack with an alias for the file that Node finds',
      withWebpack((root) => ({
        alias: { prefmt: join(root, 'node_modules/prefmt/dist/node/runtime/entries/index.js') },
      })),
    ],
    [
      'Rolldown',
      async (input: string, file: string) =>
        (await rolldown({ input, platform: 'node' })).write({ file, format: 'cjs' }),
    ],
    [
      'Vite',
      (ssr: string, file: string) =>
        vite({
          root: join(file, '..'),
          configFile: false,
          logLevel: 'silent',
          ssr: { noExternal: true },
          build: {
            ssr,
            outDir: '.',
            emptyOutDir: false,
            rollupOptions: { output: { entryFileNames: 'out.cjs', format: 'cjs' } },
          },
        }),
    ],
  ])('%s', async (_, bundle) => {
    const root = folderWith({
      'main.mjs': `${IMPORT}\nconsole.log(compile('{#each a as b}<i>{b|kebab}</i>{/each}', { escape: 'html' })({ a: ['aB'] }))`,
    })
    const filter = (path: string) => !/\.d\.ts$|dist[\\/](?:cjs|edge)/.test(path)
    for (const name of ['dist', 'package.json'])
      cpSync(join(repository, name), join(root, 'node_modules/prefmt', name), { recursive: true, filter })
    await bundle(join(root, 'main.mjs'), join(root, 'out.cjs'))
    rmSync(join(root, 'node_modules'), { recursive: true })
    expect(node(['out.cjs'], { cwd: root })).toMatchObject({ stdout: '<i>a-b</i>\n', stderr: '' })
  })
})
