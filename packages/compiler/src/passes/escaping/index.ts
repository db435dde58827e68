// The `escape` option, as one pass over the AST of any syntax. It follows the template's own text as the reader of the
// output will, adds to each value the escape that its place needs, and refuses what it cannot follow.
import type { Definition, Expression, Node, Template } from '../../tree/ast.ts'
import { option, textStep } from '../../tree/build.ts'
import type { EscapeKind, Options } from '../../tree/options.ts'
import type { FindPartial } from '../partials.ts'
import { type Context, uniformContext } from './context.ts'
import { csvContext, FIELD } from './csv.ts'
import { escapeDefinition } from './flow.ts'
import { htmlContext } from './html/index.ts'
import { choicesOf, ownTextOf } from './own-text.ts'
import type { Pass, Project } from './pass.ts'
import { shellContext } from './shell/index.ts'

export interface Escaper {
  /** The nodes of the template, or of one that it includes. */
  bodyOf(definition: Definition): Node[]
  /** What a call returns. It is known once the template's own nodes are. */
  result(): Expression | undefined
}

export function escaperFor(kind: EscapeKind, template: Template, options: Options, findPartial: FindPartial): Escaper {
  const project: Project = { options, findPartial }
  const context = contextFor(kind, project, template)
  const pass: Pass = {
    ...project,
    kind,
    context,
    definition: template,
    states: [],
    jumps: { break: [], continue: [] },
    isFiltered: false,
    exits: new Map(),
    escaped: 0,
    visits: 0,
  }
  return {
    bodyOf: (definition) => escapeDefinition(pass, definition),
    result() {
      const step = context.finish?.()
      const output = template.result ?? { type: 'Context', name: 'output' }
      return step ? { ...step, arguments: [output, ...step.arguments] } : template.result
    },
  }
}

function contextFor(kind: EscapeKind, project: Project, template: Template): Context {
  const { options } = project
  switch (kind) {
    case 'html':
      return (options.syntax?.context?.(options) as Context | undefined) ?? htmlContext(options)
    case 'shell':
      return shellContext()
    case 'csv':
      return csvContext(ownTextOf(project, template, template.body, FIELD), choicesOf(project, template), options)
    case 'url':
      return uniformContext(textStep('url'), kind, /^[\w.~-]*$/)
    case 'terminal':
      // Every filter works on disarmed text, so no span has to be made one value.
      return uniformContext(textStep('terminal'), kind, /(?!)/)
    case 'function':
      return uniformContext(textStep('escapeWith', option('escape')), kind, /^$/)
  }
}
