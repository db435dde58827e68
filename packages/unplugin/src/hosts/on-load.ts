// What esbuild and Bun share. unplugin's common hook is not told of `with { type: 'text' }` or of the loader there.
import { readFileSync } from 'node:fs'
import { dirname, extname, resolve } from 'node:path'
import type { UnpluginMessage } from 'unplugin'
import { driftFault } from '../analyse/drift.ts'
import type { Resolve } from '../listed-modules.ts'
import { TEMPLATE_FILE } from '../paths.ts'
import { holdsParser, type Import, parserFault } from './guard.ts'
import type { Core, Origin } from './host.ts'
import { withInlineMap } from './inline-map.ts'

export interface Resolver {
  resolve(
    path: string,
    options: { importer: string; resolveDir: string; kind: 'import-statement' },
  ): Promise<{ path: string; external: boolean; namespace: string }>
}

export interface Metafile {
  inputs: Record<string, { imports: { path: string }[] }>
  outputs: Record<string, unknown>
}

export interface Loaded {
  /** Absent where the file stays as it is, or has errors. */
  contents?: string
  errors: UnpluginMessage[]
  warnings: UnpluginMessage[]
  watchFiles: string[]
}

export const resolverOf =
  (build: Resolver): Resolve =>
  async (specifier, importer) => {
    const found = await build.resolve(specifier, { importer, resolveDir: dirname(importer), kind: 'import-statement' })
    return found.namespace === 'file' && !found.external ? found.path : undefined
  }

export const defaultLoader = (file: string): string =>
  TEMPLATE_FILE.test(file) ? 'js' : extname(file).replace(/^\.[cm]?/, '')

/** Reads a file and runs the plugin's `transform` on it. */
export async function load(core: Core, file: string, origin: Origin): Promise<Loaded | undefined> {
  if (!core.takes(origin)) return undefined
  const loaded: Loaded = { errors: [], warnings: [], watchFiles: [] }
  const context = {
    addWatchFile: (watched: string) => void loaded.watchFiles.push(watched),
    warn: (warning: unknown) => void loaded.warnings.push(warning as UnpluginMessage),
  }
  const source = readFileSync(file, 'utf8')
  try {
    const result = await core.transform(context, source, origin)
    return { ...loaded, contents: result && withInlineMap(result, source, file) }
  } catch (error) {
    const { faults } = error as { faults?: UnpluginMessage[] }
    if (!faults) throw error
    return { ...loaded, errors: faults }
  }
}

/** Only one plugin loads a file, and the others never see its text. So a listed module has to come through this one. */
export class Loads {
  readonly #offered = new Set<string>()
  readonly #reliedOn = new Set<string>()

  /** Notes that the plugin was asked for a file, and gives the `rely` of its origin. */
  offer(file: string): Origin['rely'] {
    this.#offered.add(file)
    return (links) => {
      for (const link of links) this.#reliedOn.add(link.file)
    }
  }

  /** Ends a build, and gives what to fail it with. */
  finish(core: Core, root: string, metafile: Metafile | undefined): string | undefined {
    const inputs = Object.keys(metafile?.inputs ?? {}).map((path) => resolve(root, path))
    const taken = inputs.find((file) => this.#reliedOn.has(file) && !this.#offered.has(file))
    this.#offered.clear()
    this.#reliedOn.clear()
    return taken && driftFault(core.projectAt(root).label(taken), 'another plugin loads it').message
  }
}

/** What `strict` fails the build with, if anything. The metafile's paths count from `root`. */
export function outputFault(
  core: Core,
  root: string,
  outputs: { path: string; text: string }[],
  metafile: Metafile | undefined,
): string | undefined {
  if (!outputs.some(({ path, text }) => !path.endsWith('.map') && holdsParser(text))) return undefined
  const imports = Object.entries(metafile?.inputs ?? {}).flatMap(([importer, { imports }]) =>
    imports.map(({ path }): Import => [resolve(root, importer), resolve(root, path)]),
  )
  return parserFault(core.projectAt(root), imports)
}
