// The user's modules that export formatters, and which imports mean them.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, isAbsolute, join, resolve } from 'node:path'
import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { PluginOptions } from './options.ts'
import { fileOf, SCRIPT, slashed } from './paths.ts'

/** A bundler's own way to find the file that an import means. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>

const SPECIFIER = /\bfrom\s*(['"])(?!prefmt[/'"]|node:)([^'"\n]+)\1/g

/** What all the ways to import a file have in common. */
const stemOf = (path: string) =>
  slashed(path)
    .replace(SCRIPT, '')
    .replace(/\/index$/, '')

export class ListedModules {
  readonly #root: string
  /** By stem, and by alias or package name. */
  readonly #files = new Map<string, string>()
  /** Entries that are no paths, until a resolver has found them. */
  #packages: [alias: string, name: string][] = []
  #finding: Promise<unknown> | undefined
  /** For each importer, the listed module that each of its specifiers was found to mean. */
  readonly #imports = new Map<string, Map<string, string>>()
  readonly #clues: string[] = []

  constructor(modules: PluginOptions['modules'] = [], root: string) {
    this.#root = root
    for (const [key, path] of Object.entries(modules)) {
      const alias = Array.isArray(modules) ? '' : key
      if (existsSync(resolve(root, path))) this.#add(alias, resolve(root, path))
      else this.#packages.push([alias || path, path])
    }
  }

  get isEmpty(): boolean {
    return this.#files.size + this.#packages.length === 0
  }

  #add(alias: string, path: string): void {
    const file = realpathSync(path)
    this.#files.set(stemOf(file), file)
    this.#clues.push(`/${basename(stemOf(file))}`)
    if (/^index\./.test(basename(file))) this.#clues.push('/index', ".'", '."', "./'", './"')
    if (!alias) return
    this.#files.set(stemOf(alias), file)
    this.#clues.push(stemOf(alias))
  }

  /** Without a bundler, a package is found as Node finds it. */
  get files(): ReadonlyMap<string, string> {
    for (const [alias, name] of this.#packages.splice(0)) {
      try {
        this.#add(alias, createRequire(join(this.#root, 'index.js')).resolve(name))
      } catch {
        this.#packages.push([alias, name])
        fail(
          'option',
          `The plugin's options name ${resolve(this.#root, name)}, which does not exist, and is no package`,
        )
      }
    }
    return this.#files
  }

  /** Asks the bundler for the packages among them. */
  async findPackages(resolveImport: Resolve): Promise<void> {
    this.#finding ??= Promise.all(
      this.#packages.splice(0).map(async ([alias, name]) => {
        const file = await resolveFile(resolveImport, name, join(this.#root, 'index.js'))
        if (file) this.#add(alias, file)
        else this.#packages.push([alias, name])
      }),
    )
    await this.#finding
  }

  /** Asks the bundler what the imports of a script mean, and those of the listed modules that it reaches. */
  async findImports(code: string, importer: string, resolveImport: Resolve, seen = new Set<string>()): Promise<void> {
    if (this.isEmpty) return
    seen.add(importer)
    const found = new Map<string, string>()
    const specifiers = new Set(Array.from(code.matchAll(SPECIFIER), (match) => match[2]!))
    await Promise.all(
      Array.from(specifiers, async (specifier) => {
        const file = await resolveFile(resolveImport, specifier, importer)
        if (file && this.has(file)) found.set(specifier, file)
      }),
    )
    // A component comes in several parts under one file name.
    this.#imports.set(importer, new Map([...(this.#imports.get(importer) ?? []), ...found]))
    for (const file of found.values()) {
      if (!seen.has(file)) await this.findImports(readFileSync(file, 'utf8'), file, resolveImport, seen)
    }
  }

  has(file: string): boolean {
    return this.files.get(stemOf(file)) === resolve(file)
  }

  /** Whether a script may import one of them. */
  mayBeIn(code: string, importer: string): boolean {
    return (
      !!this.#imports.get(importer)?.size || (this.files.size > 0 && this.#clues.some((clue) => code.includes(clue)))
    )
  }

  /** The listed module that an import means, if any. */
  find(specifier: string, importer: string): string | undefined {
    const path =
      specifier[0] === '.'
        ? resolve(dirname(importer), specifier)
        : specifier[0] === '/'
          ? join(this.#root, specifier)
          : specifier
    return (
      this.#imports.get(importer)?.get(specifier) ?? this.files.get(stemOf(path)) ?? this.files.get(stemOf(specifier))
    )
  }
}

async function resolveFile(resolveImport: Resolve, specifier: string, importer: string): Promise<string | undefined> {
  // An import that cannot be found is the bundler's to report.
  const file = fileOf((await resolveImport(specifier, importer).catch(() => undefined)) || '')
  return isAbsolute(file) && existsSync(file) ? realpathSync(file) : undefined
}

/** The listed modules that are packages, which a framework must bundle for the plugin to see them. */
export const packagesAmong = ({ modules = [], root = '.' }: PluginOptions, bundlerRoot: string): string[] =>
  Object.values(modules).filter((path) => !existsSync(resolve(bundlerRoot, root, path)))
