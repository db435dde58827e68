import { isCodeLoader, loaderFor, SOURCE_ID, TEMPLATE_FILE } from '../paths.ts'
import { mendMaps } from './bun-maps.ts'
import type { Core, Host, Origin } from './host.ts'
import { defaultLoader, Loads, load, type Metafile, outputFault, type Resolver, resolverOf } from './on-load.ts'
import { CORE_PART, wholeCoreFor } from './whole-core.ts'

interface BuildResult {
  success: boolean
  outputs: { path: string; kind: string; text(): Promise<string> }[]
  metafile?: Metafile
}

interface Build extends Resolver {
  /** Absent in `Bun.plugin`, which loads modules as the program runs. */
  config?: { loader?: Record<string, string>; metafile?: unknown; outdir?: string; sourcemap?: string | boolean }
  onResolve(
    options: { filter: RegExp },
    see: (args: { path: string; importer: string; with?: { type?: string } }) => unknown,
  ): void
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string; suffix?: string; loader?: string }) => unknown,
  ): void
  onEnd(check: (result: BuildResult) => unknown): void
}

/** Bun has no place for a plugin's messages, other than an error that it throws. */
async function contentsOf(core: Core, file: string, origin: Origin): Promise<string | undefined> {
  const { contents, errors = [], warnings = [] } = (await load(core, file, origin)) ?? {}
  for (const { message } of warnings) console.warn(`[prefmt] ${message}`)
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n\n'))
  return contents
}

function setUpBundler(core: Core, build: Build, config: NonNullable<Build['config']>): void {
  const root = process.cwd()
  const resolve = resolverOf(build)
  const loads = new Loads()
  const rewritten = new Set<string>()
  // For the target `node`, Bun has the very conditions that Node has.
  build.onResolve({ filter: CORE_PART }, ({ path, importer }) => {
    const whole = wholeCoreFor(path, importer)
    return whole && { path: whole }
  })
  // Only an import shows its attributes. Bun then loads the file once, for all who import it.
  const assets = new Set<string | undefined>()
  build.onResolve({ filter: SOURCE_ID }, async ({ path, importer, with: attributes }) => {
    if (attributes?.type) assets.add(await resolve(path, importer))
  })
  build.onLoad({ filter: SOURCE_ID, namespace: 'file' }, async ({ path, suffix = '', loader: usual }) => {
    const loader = loaderFor(path, config.loader) ?? (TEMPLATE_FILE.test(path) ? 'js' : (usual ?? defaultLoader(path)))
    const isAsset = assets.has(path) || !isCodeLoader(loader)
    const contents = await contentsOf(core, path, {
      id: path + suffix,
      root,
      isAsset,
      resolve,
      rely: loads.offer(path),
    })
    if (contents === undefined) return undefined
    rewritten.add(contents)
    return { contents, loader }
  })
  // Without a folder, the outputs are in memory and cannot be changed.
  if (config.outdir && config.sourcemap && config.sourcemap !== 'none')
    build.onEnd(({ outputs }) => mendMaps(outputs, rewritten))

  if (!core.options.strict && !core.options.modules) return
  config.metafile ||= true
  build.onEnd(async ({ success, outputs, metafile }) => {
    const taken = loads.finish(core, root, metafile)
    if (taken) throw new Error(taken)
    if (!success || !core.options.strict) return
    const texts = await Promise.all(outputs.map(async (output) => ({ path: output.path, text: await output.text() })))
    const message = outputFault(core, root, texts, metafile)
    if (message) throw new Error(message)
  })
}

/** Here a plugin must load each file that it matches, and Bun takes what it gives for an ES module. So scripts are left alone. */
function setUpRunTime(core: Core, build: Build): void {
  build.onLoad({ filter: TEMPLATE_FILE, namespace: 'file' }, async ({ path }) => {
    const origin = { id: path, root: process.cwd(), isAsset: false, resolve: async () => undefined }
    // Without a plugin, the import of such a file gives its path.
    return {
      contents: (await contentsOf(core, path, origin)) ?? `export default ${JSON.stringify(path)}`,
      loader: 'js',
    }
  })
}

export function setUpBun(core: Core, given: object): void {
  const build = given as Build
  if (build.config) setUpBundler(core, build, build.config)
  else setUpRunTime(core, build)
}

export const bunHost = (core: Core): Host => ({ hooks: { bun: { setup: (build: object) => setUpBun(core, build) } } })
