import { MAX_BRANCHES, MAX_NESTING } from '../../base/limits.ts'
import type { Expression, Variable } from '../../tree/ast.ts'
import { call, callWith } from '../../tree/build.ts'
import type { ArgumentsOf, HelperName, TextHelper } from '../../tree/helpers.ts'
import type { Options } from '../../tree/options.ts'
import type { GoFunction } from './parser.ts'
import { printf } from './printf.ts'

type Count<Name extends HelperName> = ArgumentsOf<Name, unknown>['length'] & number

export const helperFunction = <Name extends HelperName>(
  helper: Name,
  fewest: Count<Name>,
  most = fewest,
): GoFunction => [fewest, most, (args) => callWith(helper, args)]

const printer = (helper: TextHelper): GoFunction => [0, MAX_BRANCHES, (args) => callWith(helper, args, true)]

export const orZero = ({ missing }: Options, value: Expression): Expression =>
  missing === 'zero' ? call('goOrZero', value) : value

/** `and` gives its first empty argument and `or` its first other one, and neither evaluates further. */
function shortCircuit(stopsAtTrue: boolean): GoFunction {
  const build = (args: Expression[]) => {
    const variable: Variable = { type: 'Variable', name: '' }
    return args.reduceRight((rest, value) => ({
      type: 'Conditional',
      test: call('goTruth', { type: 'Assignment', variable, value }),
      consequent: stopsAtTrue ? variable : rest,
      alternate: stopsAtTrue ? rest : variable,
    }))
  }
  return [1, MAX_NESTING, build]
}

export const goFunctions = (): Map<string, GoFunction> =>
  new Map([
    ['and', shortCircuit(false)],
    ['or', shortCircuit(true)],
    ['not', helperFunction('goNot', 1)],
    ['eq', helperFunction('goEq', 2, MAX_BRANCHES)],
    ['ne', helperFunction('goNe', 2)],
    ['lt', helperFunction('goLt', 2)],
    ['le', helperFunction('goLe', 2)],
    ['gt', helperFunction('goGt', 2)],
    ['ge', helperFunction('goGe', 2)],
    ['len', helperFunction('goLen', 1)],
    ['index', [1, MAX_BRANCHES, (args, { options }) => orZero(options, callWith('goIndex', args))]],
    ['slice', helperFunction('goSlice', 1, 4)],
    ['call', helperFunction('goCall', 1, MAX_BRANCHES)],
    ['print', printer('goPrint')],
    ['println', printer('goPrintln')],
    ['printf', [1, MAX_BRANCHES, printf]],
    ['html', printer('goHtml')],
    ['js', printer('goJs')],
    ['urlquery', printer('goUrlQuery')],
  ])
