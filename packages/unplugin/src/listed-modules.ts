// The user's modules that export formatters, and which imports mean them.
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { isAbsolute, join, resolve } from 'node:path'
import { fail } from '@prefmt/compiler/entries/shared.ts'
import { type Certainty, findFile, findPackage, isInstalled, stemOf } from './disk-resolver.ts'
import type { PluginOptions } from './options.ts'
import { fileOf, isFile, NOT_CODE } from './paths.ts'

/** A bundler's own way to find the file that an import means. It gives nothing for a module that is left external. */
export type Resolve = (specifier: string, importer: string) => Promise<string | undefined>

/** The listed modules, as one environment sees them. A package may be one file in the browser and another on the server. */
export interface ListedModules {
  readonly files: ReadonlySet<string>
  /** The entries that name nothing at all. */
  readonly missing: readonly string[]
  /** The listed module that an import means, if any. */
  find(specifier: string, importer: string): string | undefined
}

type Entries = PluginOptions['modules']

const SPECIFIER = /\bfrom\s*(['"])(?!prefmt[/'"]|node:)([^'"\n]+)\1/g

export const specifiersIn = (code: string): string[] => [
  ...new Set(Array.from(code.matchAll(SPECIFIER), (match) => match[2]!)),
]

/** `found` holds the file of each entry. A package can be installed and have none for this environment. */
function listOf(entries: string[], found: (string | undefined)[], root: string) {
  return {
    files: new Set(found.filter((file) => file !== undefined)),
    missing: entries.filter((entry, i) => !found[i] && !existsSync(resolve(root, entry)) && !isInstalled(entry, root)),
  }
}

export function refuseMissing({ missing: [entry] }: ListedModules, root: string): void {
  if (entry)
    fail('option', `The plugin's options name ${resolve(root, entry)}, which does not exist, and is no package`)
}

function entryOnDisk(entry: string, root: string, certainty: Certainty): string | undefined {
  const path = resolve(root, entry)
  return isFile(path) ? realpathSync(path) : (findPackage(entry, root, certainty) ?? findFile(path, certainty))
}

/** For a tool that has no bundler to ask. Here alone, the aliases in the options count. */
export function listedOnDisk(modules: Entries = [], root: string, certainty: Certainty): ListedModules {
  const entries = Object.values(modules)
  const found = entries.map((entry) => entryOnDisk(entry, root, certainty))
  const names = Array.isArray(modules)
    ? entries.map((entry) => (isFile(resolve(root, entry)) ? '' : entry))
    : Object.keys(modules)
  const named = new Map(names.map((name, i) => [stemOf(name), found[i]]))
  const list = listOf(entries, found, root)
  const fileFor = (specifier: string, importer: string) => {
    if (specifier[0] === '.') return findFile(resolve(importer, '..', specifier), certainty)
    const fromRoot = specifier[0] === '/' ? findFile(join(root, specifier), certainty) : undefined
    return (
      fromRoot ?? named.get(stemOf(specifier)) ?? (isAbsolute(specifier) ? findFile(specifier, certainty) : undefined)
    )
  }
  return {
    ...list,
    find(specifier, importer) {
      const file = list.files.size > 0 ? fileFor(specifier, importer) : undefined
      return file && list.files.has(file) ? file : undefined
    },
  }
}

/** Asks the bundler. Its answers hold for one file in one environment, so each file gets an instance of its own. */
export class ResolvedModules implements ListedModules {
  readonly files: ReadonlySet<string>
  readonly missing: readonly string[]
  readonly #resolve: Resolve
  /** For each importer, the listed module that each of its specifiers means. */
  readonly #imports = new Map<string, Map<string, string>>()

  static async of(modules: Entries = [], root: string, resolveImport: Resolve): Promise<ResolvedModules> {
    const entries = Object.values(modules)
    const found = entries.map(async (entry) => {
      const path = resolve(root, entry)
      const resolved = isFile(path) ? undefined : await resolveFile(resolveImport, entry, join(root, 'index.js'))
      // webpack resolves more strictly for some files than for others, and all must agree on what is listed.
      return resolved ?? entryOnDisk(entry, root, 'likely')
    })
    return new ResolvedModules(listOf(entries, await Promise.all(found), root), resolveImport)
  }

  private constructor({ files, missing }: Omit<ListedModules, 'find'>, resolveImport: Resolve) {
    this.files = files
    this.missing = missing
    this.#resolve = resolveImport
  }

  /** Resolves the imports of a script, and those of the listed modules that it reaches. */
  async follow(code: string, importer: string): Promise<void> {
    if (this.files.size === 0 || this.#imports.has(importer)) return
    const found = new Map<string, string>()
    this.#imports.set(importer, found)
    await Promise.all(
      specifiersIn(code).map(async (specifier) => {
        const file = await resolveFile(this.#resolve, specifier, importer)
        if (!file || !this.files.has(file)) return
        found.set(specifier, file)
        await this.follow(readFileSync(file, 'utf8'), file)
      }),
    )
  }

  find(specifier: string, importer: string): string | undefined {
    return this.#imports.get(importer)?.get(specifier)
  }
}

async function resolveFile(resolveImport: Resolve, specifier: string, importer: string): Promise<string | undefined> {
  if (NOT_CODE.test(specifier)) return undefined
  // An import that cannot be found is the bundler's to report.
  const file = fileOf((await resolveImport(specifier, importer).catch(() => undefined)) || '')
  return isAbsolute(file) && isFile(file) ? realpathSync(file) : undefined
}

/** The listed modules that are packages, which a framework must bundle for the plugin to see them. */
export function packagesAmong({ modules = [], root = '.' }: PluginOptions, bundlerRoot: string): string[] {
  const folder = resolve(bundlerRoot, root)
  return Object.values(modules).filter((entry) => {
    const path = resolve(folder, entry)
    return !existsSync(path) || (!isFile(path) && isInstalled(entry, folder))
  })
}
