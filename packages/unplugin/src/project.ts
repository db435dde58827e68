import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, relative, resolve } from 'node:path'
import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import picomatch from 'picomatch'
import type { Patterns, PluginOptions } from './options.ts'
import { Script } from './read/script.ts'

export const SCRIPT = /\.[cm]?[jt]sx?$/
export const COMPONENT = /\.(?:vue|svelte)$/
export const TEMPLATE_FILE = /\.(?:fmt|sql|gotsql)$/

const slashed = (path: string) => path.replaceAll('\\', '/')

/** What all the ways to import a file have in common. */
const stemOf = (path: string) =>
  slashed(path)
    .replace(SCRIPT, '')
    .replace(/\/index$/, '')

/** The specifier by which one file imports another. */
export const specifierOf = (file: string, importer: string): string =>
  slashed(relative(dirname(importer), file)).replace(/^(?!\.\.\/)/, './')

/** The plugin's options, applied to the files of one build. */
export class Project {
  readonly options: PluginOptions
  readonly root: string
  readonly #included: (file: string) => boolean
  readonly #excluded: (file: string) => boolean
  /** The listed modules, by stem and by alias. */
  readonly #modules = new Map<string, string>()
  readonly #clues = ["'prefmt", '"prefmt', '`prefmt']
  readonly #scripts = new Map<string, Script>()

  constructor(options: PluginOptions, bundlerRoot = '.') {
    const { include = /^/, exclude = /\/node_modules\//, modules = [] } = options
    this.options = options
    this.root = realpathSync(resolve(bundlerRoot, options.root ?? '.'))
    this.#included = this.#matcher(include)
    this.#excluded = this.#matcher(exclude)
    for (const [alias, path] of Object.entries(modules)) {
      const file = this.existing(path)
      this.#modules.set(stemOf(file), file)
      this.#clues.push(`/${basename(stemOf(file))}`)
      if (/^index\./.test(basename(file))) this.#clues.push('/index', ".'", '."', "./'", './"')
      if (Array.isArray(modules)) continue
      this.#modules.set(stemOf(alias), file)
      this.#clues.push(stemOf(alias))
    }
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
    return this.isListed(file) || (this.#included(file) && !this.#excluded(file))
  }

  isListed(file: string): boolean {
    return this.#modules.get(stemOf(file)) === resolve(file)
  }

  /** Whether the code can import a formatter at all. Most files cannot, and are never parsed. */
  concerns(code: string): boolean {
    return this.#clues.some((clue) => code.includes(clue))
  }

  /** The listed module that an import means, if any. */
  listed(specifier: string, importer: string): string | undefined {
    return this.#modules.get(stemOf(specifier[0] === '.' ? resolve(dirname(importer), specifier) : specifier))
  }

  /** A module as it is on disk now. */
  read(file: string): Script {
    const code = readFileSync(file, 'utf8')
    if (this.#scripts.get(file)?.code !== code) this.#scripts.set(file, new Script(code, file))
    return this.#scripts.get(file)!
  }
}
