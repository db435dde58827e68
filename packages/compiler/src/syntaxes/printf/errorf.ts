import type { Source } from '../../diagnostics/source.ts'
import type { Expression, Template } from '../../tree/ast.ts'
import { callStep } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { parsePrintf } from './index.ts'

/** printf with `%w`. A call returns its text, and then each wrapped value. */
export function parseErrorf(source: Source, options: Options): Template {
  const template = parsePrintf(source, options, undefined, true)
  const items: Expression[] = [{ type: 'Context', name: 'output' }]
  for (const node of template.body) {
    if (node.type !== 'Field' || !node.name.endsWith('w')) continue
    items.push(node.value)
    node.steps.unshift(callStep('errorMessage'))
  }
  return { ...template, result: { type: 'List', items } }
}
