import type { Role } from '../program/locals.ts'
import type { Value } from '../program/program.ts'
import { assign, call, choose, constant, isText, local, makeCall, operate, textCall } from '../program/values.ts'
import type { Argument, Context, Expression, List, Member } from '../tree/ast.ts'
import { isPassedByCaller } from '../tree/build.ts'
import type { HelperTaking } from '../tree/helpers.ts'
import type { Scope } from './scope.ts'

/** What a look-up does about an absent value: throw, give the ABSENT mark, or give undefined. */
type Absence = 'field' | 'find' | 'optional'

/** For a source that the template has reached by itself. A function there is never asked for a name. */
const WITHIN = { field: 'fieldIn', find: 'findIn', optional: 'optionalIn' } as const

/** Keys that are never followed, or that throw when read from a function, so their read is not written inline. */
const SPECIAL_KEY = /^(?:__proto__|constructor|prototype|caller|arguments)$/

const CONTEXT_LOCALS = { names: 'values', arguments: 'args', state: 'state', output: 'out', budget: 'budget' } as const

/** Nesting of several kinds at once can pass each one's limit, and still be more than a back end's stack can take. */
const MAX_DEPTH = 400

export function lowerExpression(scope: Scope, node: Expression): Value {
  const depth = node.type === 'Piped' ? 1 + 3 * node.steps.length : 1
  scope.depth += depth
  if (scope.depth > MAX_DEPTH) throw new RangeError('An expression is too deep')
  const value = lowerByType(scope, node)
  scope.depth -= depth
  return value
}

function lowerByType(scope: Scope, node: Expression): Value {
  switch (node.type) {
    case 'Literal':
      scope.weight += typeof node.value === 'string' ? node.value.length >> 4 : 0
      return constant(node.value)
    case 'Context':
      return lowerContext(scope, node)
    case 'Argument':
    case 'Member':
      return lowerRequired(scope, node)
    case 'Call': {
      scope.weight++
      const args = node.arguments.map((inner) => lowerExpression(scope, inner))
      return scope.unit.rules.call(scope, node.helper, args, !!node.returnsText)
    }
    default:
      return scope.unit.rules.compound(scope, node)
  }
}

export const lowerList = (scope: Scope, { items }: List): Value => ({
  kind: 'list',
  items: items.map((item) => lowerExpression(scope, item)),
})

export const asText = (scope: Scope, value: Value): Value =>
  isText(value)
    ? value
    : scope.unit.options.types
      ? textCall('typedText', value, scope.option('types'))
      : textCall('text', value)

function lowerContext(scope: Scope, { name }: Context): Value {
  if (name === 'level') return scope.level()
  if (name === 'budget') scope.unit.needsBudget = true
  if (name === 'names') scope.unit.needsNames = true
  if (name === 'arguments') scope.unit.needsArguments = true
  return local(CONTEXT_LOCALS[name])
}

function lowerRequired(scope: Scope, node: Argument | Member): Value {
  if (!scope.guards || (node.type === 'Member' && node.helper)) return lowerPath(scope, node, 'field')
  const name = scope.declare('found')
  scope.guards.push(call('isAbsent', assign(name, lowerPath(scope, node, 'find'))))
  return local(name)
}

/** Whether a key is known now, and can be read inline. */
export const isPlainKey = (key: Value | undefined): key is Value & { value: string } =>
  key?.kind === 'constant' && typeof key.value === 'string' && !SPECIAL_KEY.test(key.value)

/** The filter `get`: a look-up in the result of a chain, which can be absent as a path can. */
export function lowerEntry(scope: Scope, source: Value, key: Value): Value {
  if (!scope.guards) {
    if (isPlainKey(key)) return { kind: 'lookup', helper: 'fieldIn', source, key: key.value }
    const [first, held] = scope.hold(key, 'key')
    return call('required', call('lookUp', call('uncallable', source), first), held)
  }
  return guarded(scope, call('lookUp', call('uncallable', source), key), 'isAbsent', 'found')
}

/** Inside `guard`: the result of a chain, which gives way to the fallback if the test holds for it. */
export function guarded(scope: Scope, value: Value, test: HelperTaking<1>, role: Role): Value {
  if (isText(value)) return value
  const guards = scope.guards!
  const [first, held] = scope.hold(value, role)
  const fails = makeCall(test, [first], false)
  // The chain may only run once all that it reads is known to be there.
  guards.push(guards.length > 0 ? operate(anyOf(guards.splice(0)), '||', fails) : fails)
  return held
}

const anyOf = (tests: Value[]) => (tests.length > 1 ? call('anyOf', { kind: 'list', items: tests }) : tests[0]!)

export function lowerOptional(scope: Scope, node: Expression): Value {
  if (node.type === 'Piped' && node.steps.length > 0)
    return guard(scope, () => lowerExpression(scope, node), constant(undefined))
  return lowerPath(scope, node.type === 'Piped' ? node.value : node, 'optional')
}

/** Lowers a value that gives way to `fallback` if anything that it looks up is absent. */
export function guard(scope: Scope, lower: () => Value, fallback: Value): Value {
  const outer = scope.guards
  const guards: Value[] = []
  scope.guards = guards
  const value = lower()
  scope.guards = outer
  return guards.length > 0 ? choose(anyOf(guards), fallback, value) : value
}

export const screened = ({ unit: { screen } }: Scope, value: Value): Value => (screen ? call(screen, value) : value)

const lowerPath = (scope: Scope, node: Expression, absence: Absence): Value =>
  node.type === 'Argument' || node.type === 'Member'
    ? screened(scope, lowerLookUp(scope, node, absence))
    : lowerExpression(scope, node)

function lowerLookUp(scope: Scope, node: Argument | Member, absence: Absence): Value {
  if (node.type === 'Argument') {
    if (node.tentative) scope.unit.tentative.add(node.index)
    else scope.unit.positionals = Math.max(scope.unit.positionals, node.index + 1)
    const args = [local('args'), constant(node.index)] as const
    return absence === 'field' ? call('argument', ...args) : settle(call('findArgument', ...args), absence, args[1]!)
  }
  const { key, helper = isPassedByCaller(node.object) ? absence : WITHIN[absence] } = node
  const { asNames } = scope.unit
  const object = lowerPath(scope, node.object, absence)
  const source = asNames ? call(asNames, object) : object
  if (typeof key !== 'object' && !SPECIAL_KEY.test(key as string)) {
    if (node.object.type !== 'Context' || node.object.name !== 'names' || node.helper)
      return { kind: 'lookup', helper, source, key }
    scope.readsNames = true
    return { kind: 'lookup', helper: absence === 'field' ? 'named' : absence, source: object, key, from: 'props' }
  }
  const name = typeof key === 'object' ? lowerExpression(scope, key) : constant(key)
  return node.helper
    ? call(node.helper, constant(undefined), source, name)
    : settle(call('lookUp', isPassedByCaller(node.object) ? source : call('uncallable', source), name), absence, name)
}

/** Turns a result that may be the ABSENT mark into what `absence` asks for. */
function settle(found: Value, absence: Absence, key: Value): Value {
  if (absence === 'find') return found
  return absence === 'field' ? call('required', found, key) : call('orUndefined', found)
}
