// What holds for every call of a helper, whichever syntax or filter makes it.
import type { HelperName } from '../helpers.ts'
import { run } from './body.ts'
import type { Statement, Value } from './program.ts'
import type { Scope } from './scope.ts'
import { call, isText, local, makeCall } from './values.ts'

const helperSet = (...names: HelperName[]) => new Set(names)

/** Helpers that make text of their arguments, and so have to honour the `types` option. */
// biome-ignore format: a name to a line would say no more
const MAKE_TEXT = /* @__PURE__ */ helperSet(
  'text', 'upper', 'lower', 'capitalize', 'title', 'trim', 'camel', 'pascal', 'snake', 'kebab', 'constant', 'codeStyle',
  'truncate', 'wrap', 'indent', 'repeat', 'replace', 'split', 'quote', 'stripAnsi', 'inspect', 'ascii', 'plural',
  'html', 'url', 'js', 'shell', 'csv', 'csvQuoted', 'csvPart', 'csvMarked', 'terminal', 'escapeWith', 'escapeUnlessNumber', 'cLiteral', 'cOctalOperand',
  'inspectLines', 'cell', 'hang', 'pluralAmong',
  'goText', 'goPrint', 'goPrintln', 'goPrintf', 'goVerb', 'goHtml', 'goJs', 'goUrlQuery',
)
/** The same for the items of their first argument. */
const LIST_TEXTS = /* @__PURE__ */ helperSet('join', 'list', 'table')

/** Helpers whose text can be far longer than their arguments. */
const GROW = /* @__PURE__ */ helperSet(
  'repeat',
  'replace',
  'indent',
  'wrap',
  'join',
  'json',
  'list',
  'table',
  'tabulate',
  'hang',
  'asLines',
  'inspectLines',
  'goPrintf',
  'bounded',
)

/** These give a boolean, which the next ones would give back unchanged. */
const TESTS = /* @__PURE__ */ helperSet(
  'isEmpty',
  'isNonempty',
  'isZero',
  'isNonzero',
  'goEq',
  'goNe',
  'goLt',
  'goLe',
  'goGt',
  'goGe',
  'goNot',
)
const KEEP_BOOLEANS = /* @__PURE__ */ helperSet('truthy', 'goTruth', 'goResult')

const isBoolean = (value?: Value): boolean =>
  value?.kind === 'assign' ? isBoolean(value.value) : value?.kind === 'call' && TESTS.has(value.helper)

export function lowerCall(scope: Scope, helper: HelperName, args: Value[], returnsText: boolean): Value {
  if (KEEP_BOOLEANS.has(helper) && isBoolean(args[0])) return args[0]!
  if (GROW.has(helper)) scope.unit.growers++
  const isList = LIST_TEXTS.has(helper)
  // The `types` option has no say in JSON.
  const isClippedText = helper === 'cClipped' && args[1]!.kind === 'constant' && args[1]!.value !== 'j'
  if (!scope.unit.options.types || !(isList || isClippedText || MAKE_TEXT.has(helper)))
    return makeCall(helper, args, returnsText)
  const typed = (arg: Value, i: number) =>
    isText(arg) || arg.kind === 'constant' || arg.kind === 'property'
      ? arg
      : call(isList && i === 0 ? 'typedItems' : 'typed', arg, scope.option('types'))
  return makeCall(helper, args.map(typed), returnsText)
}

/** So many of the longest results still make a string, so the engine's own limit is never what stops a call. */
const MOST_UNCHECKED = 4

export function limitOutput(scope: Scope, into: Statement[]): void {
  if (scope.unit.growers - scope.checkedAt < MOST_UNCHECKED) return
  scope.checkedAt = scope.unit.growers
  into.push(run(call('bounded', local(scope.target))))
}
