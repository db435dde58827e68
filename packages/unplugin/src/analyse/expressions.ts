// The static value of each kind of expression.

import type { AnyNode, CallExpression, ObjectExpression, TemplateLiteral } from 'acorn'
import { isWrapper } from '../read/script.ts'
import { isFreeze, ownKeyOf } from './changes.ts'
import { productOf } from './entries.ts'
import type { Evaluator } from './evaluator.ts'
import { factoryStatement } from './factories.ts'
import type { Api, StaticValue } from './static-value.ts'
import { memberOf, membersOf, takesTemplates } from './static-value.ts'
import { valueOfName } from './variables.ts'

export function valueOfExpression(evaluator: Evaluator, node: AnyNode): StaticValue | undefined {
  if (isWrapper(node)) return evaluator.evaluate(node.expression)
  switch (node.type) {
    case 'Literal':
      return node.regex ? undefined : { kind: 'constant', value: node.value, literal: node }
    case 'TemplateLiteral':
      return valueOfTemplate(evaluator, node)
    case 'BinaryExpression': {
      const texts = node.operator === '+' ? textsOf(evaluator, [node.left, node.right]) : undefined
      return texts && { kind: 'constant', value: texts.join('') }
    }
    case 'ArrayExpression': {
      const texts = textsOf(evaluator, node.elements)
      return texts && { kind: 'constant', value: texts }
    }
    case 'ObjectExpression':
      return valueOfObject(evaluator, node)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return valueOfFunction(evaluator, node)
    case 'Identifier':
      return valueOfName(evaluator, node)
    case 'MemberExpression':
      return memberOf(evaluator.evaluate(node.object), evaluator.keyOf(node))
    case 'AwaitExpression':
      return node.argument.type === 'ImportExpression' ? evaluator.loadedEntry(node.argument.source) : undefined
    case 'CallExpression':
      return valueOfCall(evaluator, node)
    default:
      return undefined
  }
}

/** Undefined unless each is a known string. */
function textsOf(evaluator: Evaluator, nodes: (AnyNode | null)[]): string[] | undefined {
  const texts = nodes.map((node) => evaluator.textOf(node))
  return texts.every((text) => text !== undefined) ? texts : undefined
}

function valueOfTemplate(evaluator: Evaluator, node: TemplateLiteral): StaticValue | undefined {
  const inserted = textsOf(evaluator, node.expressions)
  if (!inserted) return undefined
  const value = node.quasis.map((quasi, i) => quasi.value.cooked + (inserted[i] ?? '')).join('')
  return { kind: 'constant', value, literal: inserted.length === 0 ? node : undefined }
}

export function valueOfFunction({ script }: Evaluator, { type, start, end }: AnyNode): StaticValue {
  const mentionsThis = /\b(?:this|super|eval)\b/.test(script.code.slice(start, end))
  return { kind: 'function', usesThis: type !== 'ArrowFunctionExpression' && mentionsThis }
}

/** An object is known only if all of its keys are. The value under a key may be unknown. */
function valueOfObject(evaluator: Evaluator, node: ObjectExpression): StaticValue | undefined {
  const object = membersOf({})
  for (const property of node.properties) {
    if (property.type === 'SpreadElement') {
      const spread = evaluator.evaluate(property.argument)
      if (spread?.kind !== 'members' || spread.isEntry) return undefined
      for (const [key, value] of spread.members) object.members.set(key, value)
      continue
    }
    const key = ownKeyOf(evaluator, property)
    if (key === undefined) return undefined
    const value = evaluator.evaluate(property.value)
    const isAccessor = property.kind !== 'init'
    // A getter runs whenever the object is read, and could change it.
    if (isAccessor && value?.kind === 'function' && value.usesThis) return undefined
    object.members.set(key, isAccessor ? undefined : value)
  }
  return object
}

function valueOfCall(evaluator: Evaluator, call: CallExpression): StaticValue | undefined {
  const [firstArgument] = call.arguments
  const firstValue = () => firstArgument && evaluator.evaluate(firstArgument)
  if (isRequire(evaluator, call.callee)) return evaluator.loadedEntry(firstArgument)
  if (isFreeze(evaluator, call)) {
    const frozen = firstValue()
    return frozen?.kind === 'members' || frozen?.kind === 'constant' ? { ...frozen, isFixed: true } : undefined
  }
  const callee = evaluator.evaluate(call.callee)
  if (callee?.kind === 'identity') return takesTemplates(firstValue()) ? firstValue() : undefined
  return callee?.kind === 'api' && callee.form === 'factory' ? valueOfFactoryCall(evaluator, call, callee) : undefined
}

/** What `createFormatter(…)` or `createPrinter(…)` returns. */
function valueOfFactoryCall(evaluator: Evaluator, call: CallExpression, { name }: Api): StaticValue | undefined {
  const place = factoryStatement(evaluator, call)
  if (!place) return undefined
  const isPrinter = name === 'createPrinter'
  const optionsNode = call.arguments[isPrinter ? 1 : 0]
  const options = optionsNode ? evaluator.evaluate(optionsNode) : membersOf({})
  return productOf({ ...place, file: evaluator.script.file, call, isPrinter, options })
}

/** CommonJS's own `require`, or one from `createRequire`. */
function isRequire({ script }: Evaluator, callee: AnyNode): boolean {
  if (callee.type !== 'Identifier' || callee.name !== 'require') return false
  const declaration = script.names.bindings.get(callee)?.declarations[0]
  if (!declaration) return true
  const { start, end } = script.parent(declaration)
  return /^require\s*=\s*(?:\w+\.)?createRequire\(/.test(script.code.slice(start, end))
}
