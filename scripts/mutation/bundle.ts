// Makes a function of a test file and the library. Each call of it starts afresh, with no template cached.
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, type Plugin, transform } from 'esbuild'
import { APPLICATION_ENTRIES, TOOL_ENTRIES } from '../build/entries.ts'
import { root, sourcePath } from '../build/project.ts'

export interface Bundle {
  /** The body of an async function whose parameter `modules` has each of the `imports`. */
  code: string
  imports: string[]
}

const OUTSIDE = 'outside:'

const ENTRIES = { ...APPLICATION_ENTRIES, ...TOOL_ENTRIES }

const linking = (mutated: Map<string, string>, entries = /./): Plugin => ({
  name: 'linking',
  setup(builder) {
    builder.onResolve({ filter: /^[^./]/ }, async ({ path, resolveDir, pluginData }) => {
      if (pluginData || path.startsWith('@prefmt/')) return undefined
      const built = ENTRIES[path.replace(/^prefmt/, '.')]
      if (built && entries.test(built)) return { path: sourcePath(`${built}.ts`) }
      const found = await builder.resolve(path, { kind: 'import-statement', resolveDir, pluginData: true })
      return {
        path: OUTSIDE + (found.external || path === 'vitest' ? path : pathToFileURL(found.path)),
        external: true,
      }
    })
    builder.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const define = {
        'import.meta.url': JSON.stringify(pathToFileURL(path.includes('/src/') ? join(root, 'package.json') : path)),
        'import.meta.filename': JSON.stringify(path),
        'import.meta.dirname': JSON.stringify(dirname(path)),
      }
      const { code } = await transform(mutated.get(path) ?? readFileSync(path, 'utf8'), { loader: 'ts', define })
      return { contents: code }
    })
  },
})

export async function bundleOf(file: string, mutated: Map<string, string>, entries?: RegExp): Promise<Bundle> {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'node',
    conditions: [],
    logLevel: 'error',
    tsconfig: join(root, 'tsconfig.json'),
    plugins: [linking(mutated, entries)],
  })
  const imports = new Set<string>()
  const moduleOf = (path: string) => `modules[${JSON.stringify(imports.add(path) && path)}]`
  const patternOf = (clause: string) =>
    clause.startsWith('*')
      ? clause.slice('* as '.length)
      : `{ ${clause
          .replace(/^[\w$]+/, 'default: $&')
          .replace(/[{}]/g, '')
          .replaceAll(' as ', ': ')} }`
  const code = outputFiles[0]!.text
    .replace(
      /^import ([^";]+) from "outside:(.*)";/gm,
      (_, clause, path) => `var ${patternOf(clause)} = ${moduleOf(path)}`,
    )
    .replace(/^import "outside:.*/gm, '')
    .replace(/import\("outside:(.*?)"\)/g, (_, path) => `Promise.resolve(${moduleOf(path)})`)
  return { code: `'use strict';${code}`, imports: [...imports] }
}
