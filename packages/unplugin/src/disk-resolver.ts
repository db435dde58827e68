// What an import means, where there is no bundler to ask.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { installedFor, isFile, packageOf, SCRIPT, slashed } from './paths.ts'

/** A linter can take the likely file. Code that will run needs the one file that any bundler would take. */
export type Certainty = 'likely' | 'sure'

/** A specifier without what may be left out of it. */
export const stemOf = (path: string): string =>
  slashed(path)
    .replace(SCRIPT, '')
    .replace(/\/index$/, '')

/** Files that stand beside a module under its name, and that no import of it means. */
const COMPANION = /\.(?:d|test|spec|bench|stories)\.\w+$/

/** The scripts that a path without its extension could mean, such as `text.ts` and `text.web.js`. */
function scriptsNamed(path: string): string[] {
  const folder = dirname(path)
  if (!existsSync(folder) || isFile(folder)) return []
  return readdirSync(folder)
    .filter((name) => name.startsWith(`${basename(path)}.`) && SCRIPT.test(name) && !COMPANION.test(name))
    .map((name) => join(folder, name))
}

export function findFile(path: string, certainty: Certainty): string | undefined {
  if (isFile(path)) return realpathSync(path)
  // TypeScript writes `./text.js` for `text.ts`.
  const stems = SCRIPT.test(path) ? [path.replace(SCRIPT, '')] : [path, join(path, 'index')]
  const candidates = stems.flatMap(scriptsNamed)
  if (certainty === 'sure' && candidates.length > 1) return undefined
  const file = candidates.find((candidate) => stems.includes(candidate.replace(SCRIPT, '')))
  return file && realpathSync(file)
}

function findAsNode(name: string, root: string): string | undefined {
  try {
    return createRequire(join(root, 'index.js')).resolve(name)
  } catch {
    return undefined
  }
}

const folderOf = (name: string, root: string) => (/^[@\w]/.test(name) ? installedFor(root, packageOf(name)) : undefined)

export const isInstalled = (name: string, root: string): boolean => !!(folderOf(name, root) ?? findAsNode(name, root))

/** The files that a part of package.json names, whatever the conditions. */
const targetsOf = (field: unknown): unknown[] =>
  field && typeof field === 'object'
    ? Object.entries(field).flatMap(([key, value]) => (key === 'types' ? [] : targetsOf(value)))
    : [field]

function isSameEverywhere(name: string, root: string): boolean {
  const folder = folderOf(name, root)
  if (!folder || !isFile(join(folder, 'package.json'))) return false
  const { exports, main, module = main, browser } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const entry = exports?.[`.${name.slice(packageOf(name).length)}`] ?? exports
  return !browser && new Set(exports ? targetsOf(entry) : [main, module]).size === 1
}

export const findPackage = (name: string, root: string, certainty: Certainty): string | undefined =>
  certainty === 'likely' || isSameEverywhere(name, root) ? findAsNode(name, root) : undefined
