import type { Definition, Node } from '../ast.ts'
import type { FindPartial } from '../lower/partials.ts'
import type { Options } from '../options.ts'
import { markCells } from './cells.ts'
import { applyDedent } from './dedent.ts'
import { applyEscape } from './escaping/index.ts'

/** A template's nodes, after the passes that its options and its tables ask for. Each adds its step after the last one's. */
export function afterPasses(definition: Definition, options: Options, findPartial: FindPartial): Node[] {
  const escaped = applyEscape(definition, options, findPartial)
  const dedented = options.dedent ? applyDedent(definition, escaped, options, findPartial) : escaped
  const { inTable = false, source } = definition
  return inTable || source.text.includes('table') ? markCells(dedented, options, inTable) : dedented
}
