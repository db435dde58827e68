// The way from a template's text to its lowered form: parse, then each pass, then lower.
import type { FormatError } from './diagnostics/format-error.ts'
import { explain, Problem } from './diagnostics/problem.ts'
import type { Source } from './diagnostics/source.ts'
import { withCallHint } from './hints/for-call.ts'
import { withHint } from './hints/for-template.ts'
import { lower } from './lower/index.ts'
import { fullRules } from './lower/nodes.ts'
import { plainRules } from './lower/rules.ts'
import { applyCells } from './passes/cells.ts'
import { applyDedent } from './passes/dedent.ts'
import { escaperFor } from './passes/escaping/index.ts'
import { type FindPartial, partialFinder } from './passes/partials.ts'
import type { Program } from './program/program.ts'
import { parseNative } from './syntaxes/native/index.ts'
import type { Definition, Template } from './tree/ast.ts'
import { checkOptions } from './tree/check-options.ts'
import { escapeKindOf, type Options } from './tree/options.ts'

export function programOf(source: Source, options: Options): Program {
  checkOptions(options)
  try {
    return lowerTemplate(parseSource(source, options), options)
  } catch (thrown) {
    throw explain(thrown)
  }
}

const parse = (source: Source, options: Options, included = false): Template =>
  options.syntax ? options.syntax.parse(source, options, included) : parseNative(source, options)

export function parseSource(source: Source, options: Options, included = false): Template {
  try {
    return parse(source, options, included)
  } catch (thrown) {
    throw thrown instanceof Problem ? withHint(thrown, options, parse) : thrown
  }
}

/** An error from a call of this template, with a hint if its field looks like a habit from another language. */
export const explainCall = (error: FormatError, source: Source, options: Options): FormatError =>
  ['missing', 'spec', 'type'].includes(error.code) ? withCallHint(error, source, options, parse) : error

export function lowerTemplate(template: Template, options: Options): Program {
  const findPartial = partialFinder(template, options, (partial) => parseSource(partial, options, true))
  const main = entryOf(template, options, findPartial)
  const kind = escapeKindOf(options)
  const escaper = kind && escaperFor(kind, main, options, findPartial)

  /** Each pass adds its step after the last one's. */
  function afterPasses<Kind extends Definition>(definition: Kind): Kind {
    let body = escaper?.bodyOf(definition) ?? definition.body
    if (options.dedent) body = applyDedent(definition, body, options, findPartial)
    return { ...definition, body: applyCells(definition, body, options) }
  }

  let passed: Map<Definition, Definition> | undefined
  const findPassed: FindPartial = (...place) => {
    const partial = findPartial(...place)
    passed ??= new Map()
    return passed.get(partial) ?? passed.set(partial, afterPasses(partial)).get(partial)!
  }
  return lower(
    { ...afterPasses(main), result: escaper ? escaper.result() : main.result },
    options,
    fullRules(findPassed),
  )
}

/** The template that a call renders. */
function entryOf(template: Template, { entry, inTable }: Options, findPartial: FindPartial): Template {
  const main = inTable ? { ...template, inTable } : template
  if (entry === undefined) return main
  const { source, body, isBlock } = findPartial(entry, template.source, 0)
  // The function takes the `${}` values of its own tag, whichever template it renders.
  const entered = source === template.source ? source : { ...source, captures: template.source.captures }
  return { ...main, source: entered, body, isBlock }
}

/** The same way for a syntax without blocks or filters, used without options. It needs far less of the compiler. */
export function plainProgramOf(source: Source, parse: (source: Source, options: Options) => Template): Program {
  try {
    return lower(parse(source, {}), {}, plainRules)
  } catch (thrown) {
    throw explain(thrown)
  }
}
