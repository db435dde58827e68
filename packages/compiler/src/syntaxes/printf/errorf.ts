import type { Expression, Template } from '../../ast.ts'
import type { Options } from '../../options.ts'
import { callStep } from '../../parse/build.ts'
import type { Source } from '../../parse/source.ts'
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
