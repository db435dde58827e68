// Whether an object still is what its literal says. Only uses that surely leave it alone are accepted.
import type { AnyNode, CallExpression } from 'acorn'
import type { Binding } from '../read/names.ts'
import type { Evaluator } from './evaluator.ts'
import { type Known, memberOf, membersOf, takesTemplates } from './known.ts'

/** Whether code that gets hold of this value could change it. Nobody changes a set of formatters by handing it on. */
export function canChange(known: Known | undefined): boolean {
  if (known?.kind === 'constant') return Array.isArray(known.value) && !known.isFixed
  if (known?.kind !== 'members' || known.isEntry) return false
  const members = [...known.members.values()]
  const isSet = members.length > 0 && members.every(takesTemplates)
  return !(known.isFixed || isSet) || members.some(canChange)
}

export function isFreeze({ script }: Evaluator, { callee, arguments: args }: CallExpression): boolean {
  const isGlobal = callee.type === 'MemberExpression' && !script.names.bindings.has(callee.object)
  return isGlobal && args.length === 1 && script.code.slice(callee.start, callee.end) === 'Object.freeze'
}

export function staysAsWritten(evaluator: Evaluator, binding: Binding, known: Known | undefined): boolean {
  if (known?.kind !== 'members' && !canChange(known)) return true
  const { script } = evaluator
  if (canChange(known) && (script.isExported(binding.declarations[0]!) || script.hasEval)) return false
  return binding.references.every((reference) => leavesUnchanged(evaluator, reference, known))
}

/** Whether this use only reads the value, copies it, or gives it to prefmt as options. */
function leavesUnchanged(evaluator: Evaluator, reference: AnyNode, known: Known | undefined): boolean {
  const { script } = evaluator
  const node = script.wrapped(reference)
  const parent = script.parent(node)
  if (script.isWritten(node)) return false
  if (parent.type === 'MemberExpression' && parent.object === node && (known?.kind === 'members' || canChange(known))) {
    const key = evaluator.keyOf(parent)
    const member = memberOf(known, key)
    if (key === undefined && holdsChangeable(known)) return false
    if (!isCalled(evaluator, parent)) return leavesUnchanged(evaluator, parent, member)
    // A method gets the object as `this`.
    return !canChange(known) || member?.kind === 'api' || (member?.kind === 'function' && !member.usesThis)
  }
  if (!canChange(known)) return true
  switch (parent.type) {
    case 'SpreadElement':
      // The copy shares what is nested.
      return (
        !holdsChangeable(known) ||
        (script.parent(parent).type === 'ObjectExpression' && leavesUnchanged(evaluator, script.parent(parent), known))
      )
    case 'Property':
      return leavesUnchanged(evaluator, script.parent(parent), membersOf({ [evaluator.keyOf(parent) ?? '']: known }))
    case 'VariableDeclarator': {
      if (parent.id.type !== 'Identifier') return !holdsChangeable(known)
      const uses = script.names.bindings.get(parent.id)!.references
      return (
        !script.isExported(parent.id) &&
        uses.every((use) => use.start > parent.end && leavesUnchanged(evaluator, use, known))
      )
    }
    case 'CallExpression': {
      if (isFreeze(evaluator, parent)) return leavesUnchanged(evaluator, parent, known)
      const api = evaluator.know(parent.callee)
      return api?.kind === 'api' && (!!api.accepts || api.form === 'factory') && parent.arguments.at(-1) === node
    }
    default:
      return false
  }
}

const holdsChangeable = (known: Known | undefined) =>
  known?.kind === 'members' && [...known.members.values()].some(canChange)

function isCalled({ script }: Evaluator, member: AnyNode): boolean {
  const whole = script.wrapped(member)
  const { callee, tag } = script.parent(whole) as Partial<Record<'callee' | 'tag', AnyNode>>
  return (callee ?? tag) === whole
}
