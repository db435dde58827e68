import type { AnyNode } from 'acorn'
import { Evaluator } from '../analyse/evaluator.ts'
import { type Factory, memberOf } from '../analyse/static-value.ts'
import type { Project } from '../project.ts'
import { Script } from '../read/script.ts'
import type { Result } from '../result.ts'
import { rewriteUse } from './calls.ts'
import type { Context, FormatterTag } from './context.ts'
import { Editor } from './editor.ts'
import { rewriteFactory } from './factories.ts'
import { isIgnored, reportLeftovers } from './leftovers.ts'
import { pruneAlias, pruneImport } from './prune.ts'
import type { Finding } from './report.ts'
import { Report } from './report.ts'

export interface Settings {
  /** The webpack loaders of this file. One of them may check the types of what the plugin writes. */
  loaders?: readonly { path: string }[]
  strict?: boolean
}

/** Precompiles the templates of one script. */
export function precompileScript(code: string, file: string, project: Project, settings: Settings = {}): Result {
  const { loaders = [], strict = project.options.strict } = settings
  const report = new Report(code, file, project.label(file))
  const { errors, warnings } = report
  project.seen.add(file)
  if (!project.concerns(code, file)) return { errors, warnings, watch: [] }

  let script: Script
  try {
    script = new Script(code, file)
  } catch (error) {
    const { pos = 0, message } = error as SyntaxError & { pos?: number }
    const reason = message.replace(/ \(\d+:\d+\)$/, '')
    const finding = {
      start: pos,
      message: `The plugin cannot parse this file, and leaves its templates to run time: ${reason}`,
    }
    if (strict) report.error('input', finding)
    else report.warn('input', finding)
    return { errors, warnings, watch: [] }
  }

  const context = contextFor(script, project, report, strict)
  const { editor, evaluator } = context
  const usesRequire = rewriteAll(context)
  if (strict) reportLeftovers(context)
  const isTypeCheckedLater = loaders.some(({ path }) => /[\\/]ts-loader[\\/]/.test(path))
  const edited = errors.length === 0 ? editor.finish({ usesRequire, isTypeCheckedLater }) : undefined
  return {
    ...edited,
    links: edited?.code === undefined ? [] : evaluator.links,
    errors,
    warnings,
    watch: [...evaluator.modules.keys()],
  }
}

const contextFor = (script: Script, project: Project, report: Report, strict = project.options.strict): Context => ({
  project,
  isStrict: !!strict,
  script,
  report,
  evaluator: new Evaluator(script, project),
  editor: new Editor(script, project.helpersFor(script.file)),
  skipped: new Map(),
  kept: new Set(),
  formatterTags: [],
})

/** What precompiling a script would find, for a linter. A script that cannot be parsed is the linter's own to report. */
export function analyseScript(
  code: string,
  file: string,
  project: Project,
): { findings: Finding[]; tags: FormatterTag[] } {
  let script: Script | undefined
  try {
    script = project.concerns(code, file) ? new Script(code, file) : undefined
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
  }
  if (!script) return { findings: [], tags: [] }
  // Without the file's name, since a component's code is in place here, and need not be looked for.
  const context = contextFor(script, project, new Report(code, '', project.label(file)))
  rewriteAll(context)
  if (project.options.strict) reportLeftovers(context)
  return { findings: context.report.findings, tags: context.formatterTags }
}

/** Tells whether the script loads anything with `require`. */
function rewriteAll(context: Context): boolean {
  const { script, evaluator, editor, kept } = context
  const nodes = [...script.names.parents.keys()]
  const factories = new Map<AnyNode, Factory>()
  let usesRequire = false
  for (const node of nodes) {
    if (editor.isGone(node)) continue
    usesRequire ||=
      (node.type === 'Identifier' && node.name === 'require') || (node.type as string) === 'TSExternalModuleReference'
    const factory = visit(context, node)
    if (factory) factories.set(factory.statement, factory)
  }
  // Backwards, since a name may be needed only by a later declaration that goes too.
  for (const node of nodes.reverse()) {
    const factory = factories.get(node)
    if (factory)
      for (const source of rewriteFactory(context, factory)) kept.add(/[\p{ID_Continue}$]*/u.exec(source)![0])
    else if (node.type === 'VariableDeclarator' && !factories.has(statementOf(script, node))) pruneAlias(context, node)
  }
  for (const node of script.program.body)
    if (node.type === 'ImportDeclaration' && evaluator.module(String(node.source.value))) pruneImport(context, node)
  return usesRequire
}

function statementOf(script: Script, declarator: AnyNode): AnyNode {
  const around = script.parent(script.parent(declarator))
  return around.type === 'ExportNamedDeclaration' ? around : script.parent(declarator)
}

/** Rewrites the node if it is a use of prefmt. A factory's call is given back, to be rewritten when its uses are known. */
function visit(context: Context, node: AnyNode): Factory | undefined {
  if (node.type !== 'TaggedTemplateExpression' && node.type !== 'CallExpression' && node.type !== 'NewExpression')
    return undefined
  const { script, evaluator, editor, skipped } = context
  const callee = node.type === 'TaggedTemplateExpression' ? node.tag : node.callee
  const api = evaluator.evaluate(callee)
  if (api?.kind !== 'api') return undefined
  if (api.form === 'factory') {
    const member = memberOf(evaluator.evaluate(node), api.name === 'createPrinter' ? 'print' : 'fmt')
    if (member?.kind === 'api') return member.factory
    skipped.set(callee, `${api.name} needs a const statement of its own`)
  } else if (api.form === 'bell') editor.replace(callee, [`${editor.holder(api.factory!)}.bell`])
  else skipped.set(callee, isIgnored(script.code, node) ? undefined : rewriteUse(context, node, api))
  return undefined
}
