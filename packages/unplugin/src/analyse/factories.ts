import type { AnyNode, CallExpression } from 'acorn'
import { wordOf } from '../read/script.ts'
import type { Evaluator } from './evaluator.ts'
import { declaredBy } from './exports.ts'
import type { Factory } from './static-value.ts'

/**
 * The statement that a factory's call has to itself, where the plugin can keep its options in a variable:
 * `const set = …`, `const { fmt } = …`, `const html = ….fmt`, or `export default …`.
 */
export function factoryStatement(
  evaluator: Evaluator,
  call: CallExpression,
): Pick<Factory, 'statement' | 'exportName'> | undefined {
  const { script } = evaluator
  if (call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined
  let parent = script.parent(script.wrapped(call))
  if (parent.type === 'MemberExpression' && !parent.computed) parent = script.parent(script.wrapped(parent))
  if (parent.type === 'ExportDefaultDeclaration') return { statement: parent, exportName: 'prefmt$default' }
  if (parent.type !== 'VariableDeclarator' || !isPlain(parent.id)) return undefined
  const declaration = script.parent(parent)
  const around = script.parent(declaration)
  const [first] = declaredBy(script, parent)
  const isAlone =
    declaration.type === 'VariableDeclaration' && declaration.kind === 'const' && declaration.declarations.length === 1
  if (!first || !isAlone || around.type === 'ForStatement') return undefined
  return {
    statement: around.type === 'ExportNamedDeclaration' ? around : declaration,
    exportName: `prefmt$${wordOf(first)}`,
  }
}

const isPlain = (pattern: AnyNode) =>
  pattern.type === 'Identifier' ||
  (pattern.type === 'ObjectPattern' &&
    pattern.properties.every((part) => part.type === 'Property' && !part.computed && part.value.type === 'Identifier'))
