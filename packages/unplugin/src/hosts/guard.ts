// The last check of `strict`: the output itself must not hold the run-time compiler.
import { existsSync, readFileSync } from 'node:fs'
import { isAbsolute } from 'node:path'
import { fileOf, slashed } from '../paths.ts'
import type { Project } from '../project.ts'

/** Every parser has this text, and no minifier changes it. */
const PARSER = /A template may nest/

/** The entries of prefmt that can compile a template. */
const ENTRY = /\/runtime\/entries\/(?!helpers)[\w-]+\.js$/

export type Import = [importer: string, imported: string]

export const holdsParser = (code: string): boolean => PARSER.test(code)

export const textOf = (file: string): string => (isAbsolute(file) && existsSync(file) ? readFileSync(file, 'utf8') : '')

/** What to fail the build with, given each import in it. Undefined where a `prefmt-ignore` asked for the compiler. */
export function parserFault(project: Project, imports: Iterable<Import>): string | undefined {
  const importers = new Set<string>()
  for (const [from, to] of imports) {
    const [importer, imported] = [fileOf(from), fileOf(to)]
    const isOurs = ENTRY.test(slashed(importer)) || /\/chunks\/[\w-]+\.js$/.test(slashed(importer))
    if (!isOurs && (ENTRY.test(slashed(imported)) || project.everListed.has(imported))) importers.add(importer)
  }
  if ([...importers].some((file) => textOf(file).includes('prefmt-ignore'))) return undefined
  // A file that the plugin has handled would have been reported already, unless nothing else is to blame.
  const unseen = [...importers].filter((file) => !project.seen.has(file))
  const names = (unseen.length > 0 ? unseen : [...importers]).map(project.label).sort()
  return `The output still holds prefmt's run-time compiler, which strict forbids. It is imported by ${names.join(', ') || 'a module that the bundler does not name'}. Have the plugin include that code, or turn strict off`
}
