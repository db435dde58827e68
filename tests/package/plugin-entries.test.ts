import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { node, repository } from '../support/folder.ts'

const entries = Object.entries(JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8')).exports)
const plugins = entries.filter(([, target]) => String(target).includes('/bundlers/'))

test('an application loads none of the plugin, and no package but picomatch', () => {
  const { metafile } = buildSync({
    absWorkingDir: repository,
    entryPoints: entries.flatMap(([, target]) => target.default ?? []),
    bundle: true,
    platform: 'node',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  })
  const inputs = Object.keys(metafile.inputs)
  expect(inputs).toContain('dist/runtime/entries/index.js')
  expect(inputs.filter((path) => /node_modules|unplugin/.test(path) && !path.includes('/picomatch/'))).toEqual([])
})

test("the plugin's types need no bundler, nor any other package", () => {
  const declarations = plugins.map(([, target]) => join(repository, target.replace(/js$/, 'd.ts')))
  const program = ts.createProgram(declarations, { module: ts.ModuleKind.NodeNext, types: [], noLib: true })
  const files = program.getSourceFiles()
  const specifiers = files.flatMap(({ text }) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName))
  expect(files.length).toBeGreaterThan(plugins.length)
  expect(specifiers.filter((specifier) => specifier[0] !== '.')).toEqual([])
})

test('require gives each plugin as a function', () => {
  const names = plugins.map(([path]) => `prefmt${path.slice(1)}`).filter((name) => !/loader|next/.test(name))
  const { stdout } = node(['-p', `${JSON.stringify(names)}.map((name) => typeof require(name)).join()`])
  expect(stdout.trim().split(',')).toEqual(Array(9).fill('function'))
})
