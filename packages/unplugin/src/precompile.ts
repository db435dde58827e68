// What every bundler asks of the plugin: one file in, one result out.
import { driftOf } from './analyse/drift.ts'
import { newWarnings } from './check-options.ts'
import { listedOnDisk, type Resolve, ResolvedModules, refuseMissing } from './listed-modules.ts'
import { TEMPLATE_FILE } from './paths.ts'
import type { Project } from './project.ts'
import type { Result } from './result.ts'
import { precompileScript, type Settings } from './rewrite/index.ts'
import { precompileFile } from './template-files.ts'

/**
 * Precompiles a script or a template file. Gives nothing for a file that the options leave alone. `resolveImport` must
 * be the resolver of the environment that the file is built for. A template file is read from disk, whatever `code` is.
 */
export async function precompile(
  code: string,
  file: string,
  project: Project,
  resolveImport: Resolve,
  settings?: Settings,
): Promise<Result | undefined> {
  const modules = await ResolvedModules.of(project.options.modules, project.root, resolveImport)
  const view = project.with(modules)
  if (view.handles(file) && !TEMPLATE_FILE.test(file)) await modules.follow(code, file)
  return precompileIn(view, code, file, settings)
}

/** The same, for a tool that has no resolver. An import that could mean several files is not followed. */
export const precompileAlone = (
  code: string,
  file: string,
  project: Project,
  settings?: Settings,
): Result | undefined =>
  precompileIn(project.with(listedOnDisk(project.options.modules, project.root, 'sure')), code, file, settings)

function precompileIn(project: Project, code: string, file: string, settings?: Settings): Result | undefined {
  refuseMissing(project.modules, project.root)
  if (!project.handles(file)) return undefined
  const ignored = newWarnings(project.options)
  const result = TEMPLATE_FILE.test(file) ? precompileFile(file, project) : scriptResult(code, file, project, settings)
  for (const link of result.links ?? []) project.reliedOn.add(link.file)
  const drift = project.isListed(file) && driftOf(code, file, project)
  return { ...result, errors: drift ? [drift] : result.errors, warnings: [...ignored, ...result.warnings] }
}

/** A script that may call a mock is only checked. */
function scriptResult(code: string, file: string, project: Project, settings?: Settings): Result {
  if (!project.mocks?.reach(code)) return precompileScript(code, file, project, settings)
  const { errors, warnings, watch } = precompileScript(code, file, project, { ...settings, strict: false })
  return { errors, warnings, watch }
}
