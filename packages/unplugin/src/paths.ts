import { existsSync, realpathSync, statSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'

export const SCRIPT = /\.[cm]?[jt]sx?$/
/** Files that are JavaScript only after their framework's plugin has compiled them. */
export const COMPONENT = /\.(?:vue|svelte|astro|mdx)$/
export const QUERY_EXTENSIONS: readonly string[] = ['sql', 'SQL', 'Sql', 'gotsql', 'GOTSQL']
// Spelt out, since some bundlers take a pattern without its flags.
export const TEMPLATE_FILE = /\.(?:fmt|sql|SQL|Sql|gotsql|GOTSQL)$/
/** A script or a template file, with or without a query. */
export const SOURCE_ID = /\.(?:[cm]?[jt]sx?|fmt|sql|SQL|Sql|gotsql|GOTSQL)(?:[?#]|$)/

/** Queries by which a bundler asks for something other than a file's code. */
export const NOT_CODE = /[?&](?:raw|url|inline|no-inline|worker|sharedworker|type=style|type=custom)(?:[&=]|$)/

/** The webpack loaders that make text or an asset of a file. */
export const TEXT_LOADER = /[\\/](?:raw|file|url|text)-loader[\\/]/

export const slashed = (path: string): string => path.replaceAll('\\', '/')

/** A module's id without its query. */
export const fileOf = (id: string): string => id.split('?')[0]!

export const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

/** The package's own name in a specifier such as `@scope/name/part`. */
export const packageOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0]

/** The specifier by which one file imports another. */
export const specifierOf = (file: string, importer: string): string =>
  slashed(relative(dirname(importer), file)).replace(/^(?!\.\.\/)/, './')

/** Where a package is installed for the files of a folder. */
export function installedFor(folder: string, name: string): string | undefined {
  const candidate = join(folder, 'node_modules', name)
  if (existsSync(candidate)) return realpathSync(candidate)
  return dirname(folder) === folder ? undefined : installedFor(dirname(folder), name)
}

/** What a bundler's table of loaders has for a file. The longest extension counts: `.raw.sql` before `.sql`. */
export const loaderFor = (file: string, loaders: Record<string, string> = {}): string | undefined =>
  Object.entries(loaders)
    .filter(([extension]) => extension && file.endsWith(extension.replace(/^\.?/, '.')))
    .sort(([a], [b]) => b.length - a.length)[0]?.[1]

export const isCodeLoader = (loader: string): boolean => /^[jt]sx?$/.test(loader)
