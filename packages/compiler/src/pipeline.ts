import type { Template } from './ast.ts'
import { checkOptions } from './check-options.ts'
import { explain } from './diagnostics/problem.ts'
import { lower } from './lower/index.ts'
import { fullRules } from './lower/nodes.ts'
import { partialFinder } from './lower/partials.ts'
import type { Program } from './lower/program.ts'
import { plainRules } from './lower/rules.ts'
import type { Options } from './options.ts'
import type { Source } from './parse/source.ts'
import { escapedResult } from './passes/escaping/index.ts'
import { parseNative } from './syntaxes/native/index.ts'

export const parseSource = (source: Source, options: Options, included = false): Template =>
  options.syntax ? options.syntax.parse(source, options, included) : parseNative(source, options)

export function lowerTemplate(template: Template, options: Options): Program {
  const findPartial = partialFinder(template, options, (partial) => parseSource(partial, options, true))
  const { entry, inTable } = options
  let main = inTable ? { ...template, inTable } : template
  if (entry !== undefined) {
    const { source, body, isBlock } = findPartial(entry, template.source, 0)
    // The function takes the `${}` values of its own tag, whichever template it renders.
    const entered = source === template.source ? source : { ...source, captures: template.source.captures }
    main = { ...main, source: entered, body, isBlock }
  }
  return lower({ ...main, result: escapedResult(main, options) }, options, fullRules(options, findPartial))
}

/** The way from a template's text to its lowered form. */
export function programOf(source: Source, options: Options): Program {
  checkOptions(options)
  try {
    return lowerTemplate(parseSource(source, options), options)
  } catch (thrown) {
    throw explain(thrown)
  }
}

/** The same way for a syntax without blocks or filters, used without options. It needs far less of the compiler. */
export function plainProgramOf(source: Source, parse: (source: Source, options: Options) => Template): Program {
  try {
    return lower(parse(source, {}), {}, plainRules)
  } catch (thrown) {
    throw explain(thrown)
  }
}
