import { isText } from '../filters/facts.ts'
import { recordOf } from '../filters/index.ts'
import type { FilterRecord, Gives, Site } from '../filters/record.ts'
import type { Value } from '../program/program.ts'
import { call, constant } from '../program/values.ts'
import type { Filter } from '../tree/ast.ts'
import { charged } from './budget.ts'
import { lowerCall, typed } from './calls.ts'
import { lowerDate } from './dates.ts'
import { asText, isPlainKey, lowerEntry, lowerExpression } from './expressions.ts'
import type { Scope } from './scope.ts'
import { lowerStyle } from './styles.ts'

/** `given` is what the step before it gave. */
export function lowerFilter(scope: Scope, subject: Value, filter: Filter, given: Gives): Value {
  const { name, start } = filter
  const args = filter.arguments.map((node) => lowerExpression(scope, node))
  if (typeof name !== 'string') return call('apply', lowerExpression(scope, name), subject, ...args)
  const record = recordOf(scope.unit.options, filter)
  if (!record) return call('apply', scope.option('filters', name), subject, ...args)

  // A long list takes time to go through, however little comes of it.
  const value = record.takes === 'records' ? charged(scope, call('recordsOf', subject)) : subject
  const [key] = args
  const site: Site = {
    value,
    args,
    given,
    reader: record.args[0]?.kind === 'key' && isPlainKey(key) ? { kind: 'reader', key: key.value } : undefined,
    option: (option) => scope.option(option),
    level: () => scope.level(),
    asText: (part) => asText(scope, part),
    typed: (part) => typed(scope, part),
    charged: (part) => charged(scope, part),
    entry: (key) => lowerEntry(scope, value, key),
    date: (pattern, isLocal, zone) => lowerDate(scope, call('fromEpoch', value), pattern, isLocal, zone),
    styled: () => lowerStyle(scope, name, args, start)(asText(scope, value)),
  }
  return record.lower?.(site) ?? lowerCall(scope, name, helperArguments(record, site), isText(record.gives))
}

function helperArguments(record: FilterRecord, { value, args, option, reader }: Site): Value[] {
  const written = record.args.map((_, i) => args[i] ?? constant(undefined))
  return [value, ...written, ...record.options.map(option), reader ?? constant(undefined)]
}
