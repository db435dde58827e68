import { explain } from './diagnostics/problem.ts'
import { sourceOf } from './diagnostics/source.ts'
import { emitModule } from './emit/standalone.ts'
import { parseSource, programOf } from './pipeline.ts'
import type { Template } from './tree/ast.ts'
import { checkOptions } from './tree/check-options.ts'
import type { Options } from './tree/options.ts'

export type { Source } from './diagnostics/source.ts'
export type * from './tree/ast.ts'
export type { Options } from './tree/options.ts'
export type { Spec } from './tree/spec.ts'
export type { Syntax } from './tree/syntax.ts'

/**
 * Reads a template, given as a string or as the strings of a tag, into its AST.
 * @example
 * parse('Hi {name}').body.map((node) => node.type) // ['Text', 'Field']
 */
export function parse(template: string | readonly string[], options: Options = {}): Template {
  checkOptions(options)
  try {
    return parseSource(sourceOf(template), options)
  } catch (thrown) {
    throw explain(thrown)
  }
}

/**
 * Compiles a template to the source of an ES module whose default export is its function. The function takes
 * `options` first if it reads any when called, then a tag's `${}` values, then the values of the call.
 * @example
 * await writeFile('cell.js', generate('<user:>10>'))
 */
export function generate(template: string | readonly string[], options: Options = {}): string {
  return emitModule(programOf(sourceOf(template), options))
}
