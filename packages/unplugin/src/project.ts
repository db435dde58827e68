import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { fail } from '@prefmt/compiler/entries/shared.ts'
import picomatch from 'picomatch'
import { checkModules } from './check-options.ts'
import { type ListedModules, listedOnDisk, specifiersIn } from './listed-modules.ts'
import type { Mocks } from './mocks.ts'
import type { Patterns, PluginOptions } from './options.ts'
import { installedFor, slashed, specifierOf } from './paths.ts'
import { Script } from './read/script.ts'

/** The plugin's options, applied to the files of one build. */
export class Project {
  readonly options: PluginOptions
  readonly root: string
  /** As they are on disk, unless this is a view that `with` has made. */
  readonly modules: ListedModules
  /** Set under a test runner. There, any listed module may be mocked too, so none is compiled into its importers. */
  mocks: Mocks | undefined
  /** The scripts that the plugin has been handed in this process. */
  readonly seen = new Set<string>()
  /** The files that were listed modules in any environment. Only messages may rely on it. */
  readonly everListed: Set<string>
  /** The listed modules that some file has been compiled against. */
  readonly reliedOn = new Set<string>()
  // A view could not reach `#` fields.
  private readonly included: (file: string) => boolean
  private readonly excluded: (file: string) => boolean
  private readonly scripts = new Map<string, Script>()

  constructor(options: PluginOptions, bundlerRoot = '.') {
    const { include = /^/, exclude = /\/node_modules\//, modules = [] } = options
    checkModules(options)
    this.options = options
    this.root = realpathSync(resolve(bundlerRoot, options.root ?? '.'))
    this.included = this.#matcher(include)
    this.excluded = this.#matcher(exclude)
    this.modules = listedOnDisk(modules, this.root, 'likely')
    this.everListed = new Set(this.modules.files)
  }

  /** A view of the project in which the listed modules are those of one environment. */
  with(modules: ListedModules): Project {
    for (const file of modules.files) this.everListed.add(file)
    return Object.create(this, { modules: { value: modules } })
  }

  #matcher(patterns: Patterns): (file: string) => boolean {
    const tests = [patterns].flat().map((pattern) => {
      if (pattern instanceof RegExp) return (file: string) => slashed(file).search(pattern) >= 0
      const matches = picomatch(pattern, { dot: true, basename: !pattern.includes('/') })
      return (file: string) => matches(this.label(file)) || matches(slashed(file))
    })
    return (file) => tests.some((test) => test(file))
  }

  /** The file at a path that the options give. */
  existing(path: string): string {
    const file = resolve(this.root, path)
    return existsSync(file)
      ? realpathSync(file)
      : fail('option', `The plugin's options name ${file}, which does not exist`)
  }

  /** What messages and bundles call a file. */
  readonly label = (file: string): string => slashed(relative(this.root, file))

  /** A listed module is always handled, since other files rely on what is added to it. */
  handles(file: string): boolean {
    return this.isListed(file) || (this.included(file) && !this.excluded(file))
  }

  isListed(file: string): boolean {
    return this.modules.files.has(resolve(file))
  }

  /** Whether the code can import a formatter at all. Most files cannot, and are never parsed. */
  concerns(code: string, file: string): boolean {
    if (/['"`]prefmt[/'"`]/.test(code) || this.isListed(file)) return true
    return this.modules.files.size > 0 && specifiersIn(code).some((specifier) => this.listed(specifier, file))
  }

  /** The listed module that an import means, if any. */
  listed(specifier: string, importer: string): string | undefined {
    return this.mocks ? undefined : this.modules.find(specifier, importer)
  }

  /** How a file imports the helpers. Under pnpm, a package that only uses a listed module cannot name prefmt. */
  helpersFor(file: string): string {
    const elsewhere = () =>
      [...this.modules.files, join(this.root, 'index.js')]
        .map((other) => installedFor(dirname(other), 'prefmt'))
        .find(Boolean)
    const installed = !process.versions.pnp && !installedFor(dirname(file), 'prefmt') && elsewhere()
    return installed ? specifierOf(join(installed, 'dist/runtime/entries/helpers.js'), file) : 'prefmt/helpers'
  }

  /** A module as it is on disk now. */
  read(file: string): Script {
    const code = readFileSync(file, 'utf8')
    if (this.scripts.get(file)?.code !== code) this.scripts.set(file, new Script(code, file))
    return this.scripts.get(file)!
  }
}

const projects = new WeakMap<PluginOptions, Map<string, Project>>()

/** One project for all who are handed the same options and root, as each run of a loader is. */
export function projectFor(options: PluginOptions, root = process.cwd()): Project {
  const byRoot = projects.get(options) ?? new Map<string, Project>()
  if (!byRoot.has(root)) projects.set(options, byRoot.set(root, new Project(options, root)))
  return byRoot.get(root)!
}
