import type { AnyNode } from 'acorn'
import { isWrapper } from '../read/script.ts'
import type { Context } from './context.ts'

/** Under `strict`, a `writeEach` that is given a function becomes a helper that has no compiler. Tells whether it did. */
export function rewriteBulkFunction(context: Context, call: AnyNode): boolean {
  if (!context.isStrict || call.type !== 'CallExpression' || call.arguments.length !== 3) return false
  if (call.arguments[0]!.type === 'SpreadElement' || !isFunction(context, call.arguments[1]!)) return false
  context.editor.replace(call.callee, [context.editor.linker.helper('writeEachWith')])
  return true
}

/** Whether a value is sure to be a function: one that is written out, a formatter, or a template file's export. */
function isFunction(context: Context, node: AnyNode, followsNames = true): boolean {
  const { evaluator, script } = context
  if (isWrapper(node)) return isFunction(context, node.expression, followsNames)
  if (evaluator.evaluate(node)?.kind === 'function') return true
  if (node.type === 'CallExpression' || node.type === 'TaggedTemplateExpression') {
    const maker = evaluator.evaluate(node.type === 'CallExpression' ? node.callee : node.tag)
    return maker?.kind === 'api' && maker.form === 'formatter'
  }
  const name = followsNames && script.names.bindings.get(node)?.declarations[0]
  if (!name) return false
  const declarator = script.parent(name)
  const statement = script.parent(declarator)
  if (statement.type === 'ImportDeclaration')
    return declarator.type === 'ImportDefaultSpecifier' && String(statement.source.value).endsWith('.fmt')
  const isConstant = statement.type === 'VariableDeclaration' && statement.kind === 'const'
  return (
    isConstant &&
    declarator.type === 'VariableDeclarator' &&
    !!declarator.init &&
    isFunction(context, declarator.init, false)
  )
}
