// Whether an object still is what its literal says. Only uses that surely leave it alone are accepted.
import type { AnyNode, CallExpression } from 'acorn'
import type { Binding } from '../read/names.ts'
import type { Evaluator } from './evaluator.ts'
import { memberOf, membersOf, type StaticValue, takesTemplates } from './static-value.ts'

/** Whether code that gets hold of this value could change it. Nobody changes a set of formatters by handing it on. */
export function canChange(resolved: StaticValue | undefined): boolean {
  if (resolved?.kind === 'constant') return Array.isArray(resolved.value) && !resolved.isFixed
  if (resolved?.kind !== 'members' || resolved.isEntry) return false
  const members = [...resolved.members.values()]
  const isSet = members.length > 0 && members.every(takesTemplates)
  return !(resolved.isFixed || isSet) || members.some(canChange)
}

export function isFreeze({ script }: Evaluator, { callee, arguments: args }: CallExpression): boolean {
  const isGlobal = callee.type === 'MemberExpression' && !script.names.bindings.has(callee.object)
  return isGlobal && args.length === 1 && script.code.slice(callee.start, callee.end) === 'Object.freeze'
}

/** The one key under which an object literal holds a property's value. `__proto__` lends it all of the value's keys. */
export function ownKeyOf(evaluator: Evaluator, property: Extract<AnyNode, { type: 'Property' }>): string | undefined {
  const key = evaluator.keyOf(property)
  return key === '__proto__' ? undefined : key
}

export function staysAsWritten(evaluator: Evaluator, binding: Binding, resolved: StaticValue | undefined): boolean {
  const { script } = evaluator
  if (canChange(resolved) && (script.isExported(binding.declarations[0]!) || script.hasEval)) return false
  return binding.references.every((reference) => leavesUnchanged(evaluator, reference, resolved))
}

/** Whether this use only reads the value, copies it, or gives it to prefmt as options. */
function leavesUnchanged(evaluator: Evaluator, reference: AnyNode, resolved: StaticValue | undefined): boolean {
  const { script } = evaluator
  const node = script.wrapped(reference)
  const parent = script.parent(node)
  if (script.isWritten(node)) return false
  if (
    parent.type === 'MemberExpression' &&
    parent.object === node &&
    (resolved?.kind === 'members' || canChange(resolved))
  ) {
    const key = evaluator.keyOf(parent)
    const member = memberOf(resolved, key)
    if (key === undefined && holdsChangeable(resolved)) return false
    if (!isCalled(evaluator, parent)) return leavesUnchanged(evaluator, parent, member)
    // A method gets the object as `this`.
    return !canChange(resolved) || member?.kind === 'api' || (member?.kind === 'function' && !member.usesThis)
  }
  if (!canChange(resolved)) return true
  switch (parent.type) {
    case 'SpreadElement':
      // The copy shares what is nested.
      return (
        !holdsChangeable(resolved) ||
        (script.parent(parent).type === 'ObjectExpression' &&
          leavesUnchanged(evaluator, script.parent(parent), resolved))
      )
    case 'Property': {
      const key = ownKeyOf(evaluator, parent)
      return key !== undefined && leavesUnchanged(evaluator, script.parent(parent), membersOf({ [key]: resolved }))
    }
    case 'VariableDeclarator': {
      if (parent.id.type !== 'Identifier') return !holdsChangeable(resolved)
      const uses = script.names.bindings.get(parent.id)!.references
      return (
        !script.isExported(parent.id) &&
        uses.every((use) => use.start > parent.end && leavesUnchanged(evaluator, use, resolved))
      )
    }
    case 'CallExpression': {
      if (isFreeze(evaluator, parent)) return leavesUnchanged(evaluator, parent, resolved)
      const api = evaluator.evaluate(parent.callee)
      return api?.kind === 'api' && (!!api.accepts || api.form === 'factory') && parent.arguments.at(-1) === node
    }
    default:
      return false
  }
}

const holdsChangeable = (resolved: StaticValue | undefined) =>
  resolved?.kind === 'members' && [...resolved.members.values()].some(canChange)

function isCalled({ script }: Evaluator, member: AnyNode): boolean {
  const whole = script.wrapped(member)
  const { callee, tag } = script.parent(whole) as Partial<Record<'callee' | 'tag', AnyNode>>
  return (callee ?? tag) === whole
}
