import { resolve } from 'node:path'
import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { readTree } from '@prefmt/runtime/node/file-tree.ts'
import { readText } from '@prefmt/runtime/node/text-reader.ts'
import { checkPluginOptions } from './check-options.ts'
import { refuseMissing } from './listed-modules.ts'
import type { PluginOptions } from './options.ts'
import { COMPONENT, SCRIPT, TEMPLATE_FILE } from './paths.ts'
import { Project } from './project.ts'
import { scriptsOf } from './read/components.ts'
import type { Result } from './result.ts'
import { precompileScript } from './rewrite/index.ts'
import { precompileFile } from './template-files.ts'

function checkFile(file: string, project: Project): Pick<Result, 'errors' | 'warnings'> {
  if (TEMPLATE_FILE.test(file)) return precompileFile(file, project)
  try {
    const text = readText(file)
    const results = scriptsOf(text, file).map((code) => precompileScript(code, file, project))
    return { errors: results.flatMap(({ errors }) => errors), warnings: results.flatMap(({ warnings }) => warnings) }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    return { errors: [error], warnings: [] }
  }
}

/** The files that the project handles, each once. */
export function filesBelow(paths: string[], project: Project): string[] {
  const files = paths.flatMap((path) => readTree(resolve(project.root, path)).files.map((file) => file.path))
  return [...new Set(files)].filter((file) => project.handles(file))
}

/** Compiles every template below the paths, as a build would, and keeps only the complaints. */
export function check(
  paths: string[],
  options: PluginOptions,
): Pick<Result, 'errors' | 'warnings'> & { files: number } {
  const ignored = checkPluginOptions(options)
  const project = new Project(options)
  refuseMissing(project.modules, project.root)
  const results = filesBelow(paths, project)
    .filter((file) => [SCRIPT, COMPONENT, TEMPLATE_FILE].some((kind) => kind.test(file)) && !file.endsWith('.mdx'))
    .map((file) => checkFile(file, project))
  // A broken file is found again by each that includes it.
  const errors = new Map(results.flatMap(({ errors }) => errors.map((error) => [error.message, error] as const)))
  const warnings = [...ignored, ...results.flatMap((result) => result.warnings)]
  return { errors: [...errors.values()], warnings, files: results.length }
}
