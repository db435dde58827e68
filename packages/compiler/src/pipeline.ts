import type { Template } from './ast.ts'
import { explain } from './diagnostics/problem.ts'
import { lower } from './lower/index.ts'
import type { Program } from './lower/program.ts'
import { checkOptions, type Options } from './options.ts'
import type { Source } from './parse/source.ts'
import { parseNative } from './syntaxes/native/index.ts'

export const parseSource = (source: Source, options: Options, included = false): Template =>
  options.syntax ? options.syntax.parse(source, options, included) : parseNative(source, options)

/** The way from a template's text to its lowered form. */
export function programOf(source: Source, options: Options): Program {
  checkOptions(options)
  try {
    return lower(parseSource(source, options), options, (partial) => parseSource(partial, options, true))
  } catch (thrown) {
    throw explain(thrown)
  }
}
