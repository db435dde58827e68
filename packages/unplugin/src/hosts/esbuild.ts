import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import type { UnpluginMessage } from 'unplugin'
import { isCodeLoader, loaderFor, SOURCE_ID, TEMPLATE_FILE } from '../paths.ts'
import { setUpBun } from './bun.ts'
import { textOf } from './guard.ts'
import type { Core, Host } from './host.ts'
import { defaultLoader, Loads, load, type Metafile, outputFault, type Resolver, resolverOf } from './on-load.ts'

interface BuildResult {
  errors: unknown[]
  outputFiles?: { path: string; text: string }[]
  metafile?: Metafile
}

interface Build extends Resolver {
  initialOptions: { absWorkingDir?: string; loader?: Record<string, string>; metafile?: boolean }
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string; suffix: string; with?: { type?: string } }) => unknown,
  ): void
  onEnd(check: (result: BuildResult) => unknown): void
}

const describe = ({ message, loc }: UnpluginMessage) => ({ text: message, location: loc })

function setUpEsbuild(core: Core, build: Build): void {
  const { absWorkingDir: root = process.cwd(), loader: loaders } = build.initialOptions
  const loads = new Loads()
  build.onLoad({ filter: SOURCE_ID, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
    const loader = loaderFor(path, loaders) ?? defaultLoader(path)
    const isAsset = !!attributes?.type || !isCodeLoader(loader)
    const loaded = await load(core, path, {
      id: path + suffix,
      root,
      isAsset,
      resolve: resolverOf(build),
      rely: loads.offer(path),
    })
    if (!loaded) return undefined
    const { errors, warnings } = loaded
    // What does not exist yet may come as a folder. esbuild watches a path as one or the other.
    const watchDirs = loaded.watchFiles.filter((watched) => !existsSync(watched) && !TEMPLATE_FILE.test(watched))
    return { ...loaded, loader, watchDirs, errors: errors.map(describe), warnings: warnings.map(describe) }
  })

  if (!core.options.strict && !core.options.modules) return
  build.initialOptions.metafile = true
  build.onEnd(({ errors, outputFiles, metafile }) => {
    const taken = loads.finish(core, root, metafile)
    if (errors.length > 0 || !metafile) return undefined
    // A build that writes to standard output leaves no file.
    const written = () => Object.keys(metafile.outputs).map((path) => ({ path, text: textOf(resolve(root, path)) }))
    const text = taken ?? (core.options.strict && outputFault(core, root, outputFiles ?? written(), metafile))
    return text ? { errors: [{ text }] } : undefined
  })
}

/** Bun takes esbuild's plugins too, but gives them its own kind of build. */
const isBun = (build: object) => 'module' in build

export const esbuildHost = (core: Core): Host => ({
  hooks: { esbuild: { setup: (build) => (isBun(build) ? setUpBun(core, build) : setUpEsbuild(core, build as Build)) } },
})
