// What the plugin and a bundler's host ask of each other.
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from 'unplugin'
import type { Resolve } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import type { Project } from '../project.ts'
import type { Link, SourceMap } from '../result.ts'
import type { Settings } from '../rewrite/index.ts'

export type Context = Pick<UnpluginBuildContext & UnpluginContext, 'addWatchFile' | 'warn' | 'getNativeBuildContext'>

/** What only the bundler knows of a module. */
export interface Origin {
  /** Its file, with any query. */
  id: string
  root: string | undefined
  /** Whether the bundler has been told to treat it as text or as an asset. */
  isAsset: boolean
  /** The resolver of this module's own build and environment. */
  resolve: Resolve
  settings?: Settings
  /** For a bundler that wants a source map even of a template file, which has none. */
  emptyMap?: SourceMap
  /** Stands in for `addWatchFile`. The `awaited` files and folders do not exist yet. */
  watch?(files: string[], awaited: string[]): void
  /** For a bundler that can tell only later whether these imports are what they were taken for. */
  rely?(links: Link[]): void
}

/** The work that all bundlers share. */
export interface Core {
  options: PluginOptions
  projectAt(root: string | undefined): Project
  takes(origin: Pick<Origin, 'id' | 'root' | 'isAsset'>): boolean
  /** Gives nothing if the code stays as it is. What it throws has each of the file's `faults`. */
  transform(context: Context, code: string, origin: Origin): Promise<{ code: string; map?: SourceMap } | undefined>
}

export interface Host {
  /** A host that lacks this calls `transform` from a hook of its own. */
  originOf?(context: Context, id: string, code: string): Origin
  hooks: Partial<UnpluginOptions>
  /** The modules that are JavaScript only after other plugins have run. */
  compiledLate?: RegExp
  /** Hooks that run after other plugins' own. */
  lastHooks?: Partial<UnpluginOptions>
}
