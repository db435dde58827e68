import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { transform } from 'esbuild'
import { type ManualChunkMeta, type OutputOptions, type Plugin, rollup } from 'rollup'
import { APPLICATION_ENTRIES, TOOL_ENTRIES } from './entries.ts'
import { forNode } from './for-node.ts'
import { dist, sourcePath } from './project.ts'
import { forAnyRealm, forEdge } from './variants.ts'

const SIBLING = '@prefmt/'

const transformed = new Map<string, string>()

const typescript: Plugin = {
  name: 'typescript',
  resolveId(id, from) {
    if (id.startsWith(SIBLING)) return sourcePath(id.slice(SIBLING.length))
    return isAbsolute(id) ? id : id[0] === '.' && join(dirname(from!), id)
  },
  async load(id) {
    if (!transformed.has(id))
      transformed.set(id, (await transform(readFileSync(id, 'utf8'), { loader: 'ts', target: 'es2022' })).code)
    return transformed.get(id)
  },
  // One character past ASCII, even in a comment, makes Node decode and scan the whole file more slowly.
  renderChunk: (code) => code.replace(/[^\0-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
}

const BARREL = /compiler[\\/]src[\\/]entries/

/** The modules that one imports. An entry of the compiler only passes names on, so it stands for the files that have those. */
function importsOf(id: string, { getModuleInfo }: ManualChunkMeta): string[] {
  const { importedIds, code } = getModuleInfo(id)!
  const names = new Set(
    code
      ?.match(/^(?:im|ex)port \{[^}]*\}/gm)
      ?.join()
      .match(/[\w$]+/g),
  )
  const hasOne = (file: string) => getModuleInfo(file)!.exports!.some((name) => names.has(name))
  return importedIds.flatMap((next) => (BARREL.test(next) ? getModuleInfo(next)!.importedIds.filter(hasOne) : next))
}

/** The modules that an entry imports, directly or not. */
function reachedFrom(entry: string, meta: ManualChunkMeta): Set<string> {
  const reached = new Set(importsOf(sourcePath(`runtime/entries/${entry}.ts`), meta))
  for (const id of reached) for (const next of importsOf(id, meta)) reached.add(next)
  return reached
}

/**
 * Finding and linking a file takes longer than reading its code, so the main entry is in at most two: the helpers, which
 * precompiled code needs too, and the compiler.
 */
function mainChunks(ofHelpers: string, ofCompiler: string): (id: string, meta: ManualChunkMeta) => string | undefined {
  let main: Set<string> | undefined
  let helpers: Set<string> | undefined
  return (id, meta) => {
    main ??= reachedFrom('index', meta)
    helpers ??= reachedFrom('helpers', meta)
    return main.has(id) ? (helpers.has(id) ? ofHelpers : ofCompiler) : undefined
  }
}

async function link(names: string[], plugins: Plugin[], output: OutputOptions): Promise<void> {
  const build = await rollup({
    input: Object.fromEntries(names.map((name) => [name, sourcePath(`${name}.ts`)])),
    // Recursive rules call each other across files.
    onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
    treeshake: { moduleSideEffects: false },
    plugins: [...plugins, typescript],
  })
  await build.write({
    dir: dist,
    chunkFileNames: 'chunks/[name].js',
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks: mainChunks('core-helpers', 'core-compiler'),
    onlyExplicitManualChunks: true,
    ...output,
  })
}

const applicationEntries = Object.values(APPLICATION_ENTRIES)
const toolEntries = [...Object.values(TOOL_ENTRIES), 'cli/main']

/** The copy for bundlers, and the one for Node. The tools belong to Node's, so they share its syntaxes with a configuration. */
export async function linkCode(): Promise<void> {
  await link(applicationEntries, [], {})
  await link([...applicationEntries, ...toolEntries], [forNode()], {
    entryFileNames: ({ name }) => (toolEntries.includes(name) ? '[name].js' : 'node/[name].js'),
    chunkFileNames: 'node/chunks/[name].js',
    manualChunks: mainChunks('core', 'core'),
  })
}

/** The copies for loaders that cannot `require` an ES module, such as Jest's, and for edge runtimes. */
export async function linkVariants(): Promise<void> {
  await link(applicationEntries, [forAnyRealm], { dir: join(dist, 'cjs'), format: 'cjs' })
  writeFileSync(join(dist, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n')
  await link(applicationEntries, [forEdge], { dir: join(dist, 'edge') })
}
