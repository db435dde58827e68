import { lowerTemplate, type Program, parseSource, sourceOf } from '@prefmt/compiler/entries/engine.ts'
import { checkOptions, type Options, type Syntax } from '@prefmt/compiler/entries/shared.ts'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import { mergeOptions } from '@prefmt/runtime/base/configure.ts'
import { htmlOptions } from '@prefmt/runtime/html/syntax.ts'
import { compilerOptions } from '@prefmt/runtime/sql/syntax.ts'
import type { AnyNode, CallExpression, Literal, NewExpression, TaggedTemplateExpression, TemplateLiteral } from 'acorn'
import type { Api } from '../analyse/static-value.ts'
import { constantOptions } from '../analyse/template-options.ts'
import type { Importable } from '../linker.ts'
import { slipsInQuery } from '../queries/slips.ts'
import { offsetInCode } from '../read/literals.ts'
import type { Script } from '../read/script.ts'
import { rewriteBulkFunction } from './bulk.ts'
import type { Context } from './context.ts'
import type { Part } from './edited-text.ts'
import { callOf } from './editor.ts'
import { dropSyntax, isInert } from './options-argument.ts'
import type { Finding } from './report.ts'
import { droppedBackslashes, slipsIn } from './slips.ts'

export type Use = CallExpression | NewExpression | TaggedTemplateExpression

/** A use of prefmt whose template is known. */
interface TemplateUse {
  api: Api
  node: Use
  template: string | string[]
  /** The template's node. A call without one prints nothing. */
  templateNode: AnyNode | undefined
  literal: Literal | TemplateLiteral | undefined
  /** The `${}` values of a tag, or the values of a call. */
  values: AnyNode[]
  /** The argument that holds options. */
  optionsNode: AnyNode | undefined
}

/** Precompiles a call or a tag. Gives the reason if it has to stay as it is. */
export function rewriteUse(context: Context, node: Use, api: Api): string | undefined {
  const { script, report } = context
  if (node.type === 'TaggedTemplateExpression') {
    const isSql = api.fixed?.syntax?.name === 'sql'
    for (const slip of isSql ? droppedBackslashes(script.code, node.quasi) : []) report.warn('syntax', slip)
    const invalid = !isSql && node.quasi.quasis.find(({ value }) => value.cooked == null)
    if (invalid)
      report.warn('syntax', {
        start: invalid.start,
        end: invalid.end,
        message: 'This tag has a backslash that starts no valid escape',
      })
  }
  if (api.form === 'bulk' && rewriteBulkFunction(context, node)) return undefined
  const use = templateUseOf(context, node, api)
  if (typeof use === 'string') return use
  const isTag = node.type === 'TaggedTemplateExpression'
  const source = { ...sourceOf(use.template), nameless: isTag && api.form !== 'formatter' }
  const offsetOf = (offset: number) =>
    use.literal ? offsetInCode(script.code, use.literal, offset) : (use.templateNode ?? node).start
  let program: Program
  try {
    const options = optionsOf(context, use)
    if (typeof options === 'string') return options
    checkOptions(options)
    const template = parseSource(source, options)
    const usage = { hasValues: !isTag && use.values.length > 0, isImmediateTag: source.nameless }
    const placed = <Part extends { start: number; end?: number }>(part: Part) => ({
      ...part,
      start: offsetOf(part.start),
      end: offsetOf(part.end!),
    })
    const warn = (slip: Finding) => report.warn('syntax', { ...placed(slip), fix: slip.fix && placed(slip.fix) })
    slipsIn(template, options, usage).forEach(warn)
    if (isTag && api.form === 'formatter') context.formatterTags.push({ node, template, options, offsetOf })
    program = lowerTemplate(template, options)
    if (options.syntax?.name === 'sql') {
      const [dialect, inner] = options.syntax.madeFrom as [Dialect, Syntax?]
      slipsInQuery(source, options, { dialect, syntaxOf: () => inner }).forEach(warn)
    }
  } catch (thrown) {
    report.fault(thrown, source, offsetOf)
    return undefined
  }
  // At run time `writeEach` writes bytes, which is quicker than any precompiled string.
  if (api.form !== 'bulk' || context.isStrict) replace(context, use, program)
  return undefined
}

function templateUseOf({ evaluator, script }: Context, node: Use, api: Api): TemplateUse | string {
  if (api.form === 'runtime') return 'it compiles its files at run time. Import them instead'
  if (node.type === 'TaggedTemplateExpression') {
    const { quasi } = node
    const template = quasi.quasis.map(({ value }) => value.cooked ?? undefined)
    if (!api.takes?.includes('tag') || template.includes(undefined)) return 'this is no valid tag'
    return {
      api,
      node,
      template: Object.assign(template as string[], { raw: quasi.quasis.map(({ value }) => value.raw) }),
      templateNode: quasi,
      literal: quasi,
      values: quasi.expressions,
      optionsNode: undefined,
    }
  }
  const [templateNode, ...rest] = node.arguments.slice(Number(api.form === 'bulk'))
  const resolved = templateNode && evaluator.evaluate(templateNode)
  const template =
    resolved?.kind === 'constant' ? resolved.value : !templateNode && api.form === 'output' ? '' : undefined
  if (typeof template !== 'string') return 'its template is not known at build time'
  const most =
    api.form === 'live' || api.form === 'bulk' ? 2 : api.form === 'formatter' ? Number(!!api.accepts) : Infinity
  const isOdd = rest.length > most || (most < Infinity && node.arguments.some(({ type }) => type === 'SpreadElement'))
  if (isOdd || !api.takes?.includes('string') || (node.type === 'NewExpression') !== (api.form === 'located')) {
    return 'the plugin does not know this way to call it'
  }
  const literal =
    resolved?.kind === 'constant' && resolved.literal && script.names.parents.has(resolved.literal)
      ? resolved.literal
      : undefined
  const optionsNode = api.accepts && rest[most - 1]
  return { api, node, template, templateNode, literal, values: rest.filter((arg) => arg !== optionsNode), optionsNode }
}

function optionsOf({ evaluator }: Context, { api, optionsNode }: TemplateUse): Options | string {
  const base = api.factory ? constantOptions(api.factory.options, false) : {}
  const own = optionsNode ? constantOptions(evaluator.evaluate(optionsNode), api.accepts === 'sql') : {}
  if (typeof base === 'string') return base
  if (typeof own === 'string') return own
  if (api.accepts === 'sql') return compilerOptions(own)
  if (api.accepts === 'html') return htmlOptions(own)
  const options = { ...(api.factory && optionsNode ? mergeOptions(base, own) : { ...base, ...own }), ...api.fixed }
  return api.form === 'live' ? { ...options, missing: options.missing ?? 'empty' } : options
}

function replace(context: Context, use: TemplateUse, program: Program): void {
  const { editor, script } = context
  const { api, node, templateNode, optionsNode } = use
  const helper = (name: Importable) => editor.linker.helper(name)
  // Options that do something when they are evaluated have to stay, whether the template reads them or not.
  const passesOptions = program.takesOptions || api.form === 'live' || (!!optionsNode && !isInert(optionsNode))
  const render = editor.linker.fresh('render')
  const hoisted = {
    origin: templateNode?.start ?? node.end - 1,
    code: editor.linker.declare({ ...program, takesOptions: passesOptions }, render),
  }
  const values = use.values.map((value) => [value])
  const args = passesOptions && api.form !== 'live' ? [optionsArgument(context, use), ...values] : values

  let parts: Part[]
  if (api.form === 'render') parts = callOf(render, args)
  else if (api.form === 'bulk') {
    const [stream] = (node as CallExpression).arguments
    parts = callOf(helper('writeEachWith'), [[stream!], [render], ...values, ...args.slice(0, Number(passesOptions))])
  } else if (api.form === 'error') parts = callOf(helper('errorWith'), [[render], ...args])
  else if (api.form === 'live')
    parts = callOf(helper('liveWith'), [[render], ...args, ...(optionsNode ? [[optionsNode]] : [])])
  else if (api.output) {
    const [source, method] = api.output
    parts = callOf(`${source ? `${helper(source)}()` : editor.holder(api.factory!)}.${method}`, [[render], ...args])
  } else if (api.form === 'located')
    parts = ['new (', (node as NewExpression).callee, ...callOf(')', [[render], ...args])]
  else
    parts =
      args.length > 0 || script.code.slice(node.start, node.end).includes('\n')
        ? callOf(`${startsChain(script, node) ? '' : '/* @__PURE__ */ '}${helper('bind')}`, [[render], ...args])
        : [render]
  editor.replace(node, parts, hoisted)
  if (optionsNode && passesOptions) dropSyntax(context, optionsNode)
}

/** A mark before `a().b()` belongs to the outermost call, and a bundler would drop the user's code with it. */
function startsChain(script: Script, node: AnyNode): boolean {
  const whole = script.wrapped(node)
  const { callee, object, tag } = script.parent(whole) as Partial<Record<'callee' | 'object' | 'tag', AnyNode>>
  return (callee ?? object ?? tag) === whole
}

function optionsArgument({ editor }: Context, { api: { factory }, optionsNode }: TemplateUse): Part[] {
  const base = factory && editor.holder(factory) + (factory.isPrinter ? '.options' : '')
  if (!optionsNode) return [base!]
  const options = base ? callOf(editor.linker.helper('mergeOptions'), [[base], [optionsNode]]) : [optionsNode]
  return callOf(`/* @__PURE__ */ ${editor.linker.helper('snapshot')}`, [options])
}
