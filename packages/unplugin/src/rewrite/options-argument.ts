import type { AnyNode } from 'acorn'
import { isWrapper } from '../read/script.ts'
import type { Context } from './context.ts'

/** Whether evaluating an expression does nothing but give its value. */
export function isInert(node: AnyNode | null): boolean {
  if (!node) return true
  if (isWrapper(node)) return isInert(node.expression)
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties.every(isInert)
    case 'ArrayExpression':
      return node.elements.every(isInert)
    case 'Property':
      return isInert(node.key) && isInert(node.value)
    case 'TemplateLiteral':
      return node.expressions.length === 0
    default:
      return /^(?:Literal|Identifier|(?:Arrow)?FunctionExpression)$/.test(node.type)
  }
}

/** Takes `syntax` out of options that stay in the code, since it would bring its parser along. Gives its source. */
export function dropSyntax(context: Context, options: AnyNode): string | undefined {
  if (isWrapper(options)) return dropSyntax(context, options.expression)
  const { evaluator, editor, script } = context
  const last =
    options.type === 'ObjectExpression'
      ? options.properties.findLast((part) => part.type === 'Property' && evaluator.keyOf(part) === 'syntax')
      : undefined
  if (last?.type !== 'Property') return undefined
  const value = evaluator.evaluate(last.value)
  const all = evaluator.evaluate(options)
  if (value?.kind !== 'constant' || all?.kind !== 'members' || all.members.get('syntax') !== value) return undefined
  editor.replace(last, ['syntax: undefined'])
  return script.code.slice(last.value.start, last.value.end)
}
