import type { Value } from '../program/program.ts'
import { constant, textCall } from '../program/values.ts'
import { MARKUP } from './keeps.ts'
import { oneOf, optional, SETTING, TEXT } from './parameters.ts'
import type { Filters, Site } from './record.ts'
import { BYTE_SYSTEMS, DURATION_STYLES } from './words.ts'

export function numberFilters() {
  // None of these repeats the text that it is given, so none can break an entity in it.
  const number = {
    args: [],
    options: [],
    takes: 'number',
    gives: 'text',
    cost: 'small',
    keeps: MARKUP,
    role: 'plain',
  } as const
  const arithmetic = { ...number, args: [SETTING], gives: 'number' } as const
  const rounding = { ...number, gives: 'number', isProse: true } as const
  const local = { ...number, options: ['locale'], gives: 'localNumber', cost: 'linear' } as const
  const form = optional(TEXT)
  return {
    plus: { ...arithmetic, aliases: ['add'] },
    minus: { ...arithmetic, aliases: ['sub', 'subtract'] },
    times: { ...arithmetic, aliases: ['mul', 'multiply'] },
    dividedBy: { ...arithmetic, aliases: ['div', 'divide'] },
    modulo: { ...arithmetic, aliases: ['mod', 'rem', 'remainder'] },
    round: { ...rounding, args: [optional(SETTING)], aliases: ['rounded'] },
    floor: { ...rounding, aliases: ['roundDown'] },
    ceil: { ...rounding, aliases: ['ceiling', 'roundUp'] },
    abs: rounding,
    bytes: {
      ...number,
      args: [optional(oneOf(BYTE_SYSTEMS))],
      aliases: ['filesize', 'filesizeformat', 'naturalsize', 'prettyBytes', 'formatBytes'],
    },
    duration: { ...number, args: [optional(oneOf(DURATION_STYLES))] },
    ordinal: { ...number, cost: 'linear' },
    bar: { ...number, args: [SETTING], cost: 'linear', aliases: ['progress'] },
    number: {
      ...local,
      args: [optional(SETTING)],
      aliases: ['intcomma', 'toLocaleString', 'formatNumber', 'comma', 'commas', 'thousands'],
    },
    compact: { ...local, aliases: ['intword'] },
    currency: {
      ...local,
      gives: 'localAmount',
      args: [SETTING, optional(SETTING)],
      aliases: ['money', 'formatCurrency'],
      // The released helper has no parameter for the decimals.
      lower: ({ value, args: [code, decimals], option }) =>
        decimals
          ? textCall('currencyTo', value, code!, decimals, option('locale'))
          : textCall('currency', value, code!, option('locale')),
    },
    percent: {
      ...local,
      gives: 'localAmount',
      args: [optional(SETTING)],
      // Released code has a helper `percent`, for the spec `%`.
      lower: ({ value, args, option }) =>
        textCall('percentage', value, args[0] ?? constant(undefined), option('locale')),
    },
    plural: {
      ...number,
      args: [TEXT, TEXT, form, form, form, form],
      options: ['locale'],
      cost: 'linear',
      aliases: ['pluralize'],
      lower: lowerPlural,
    },
  } as const satisfies Filters
}

function lowerPlural({ value, args, given, option, typed }: Site): Value {
  const items = args.map(typed)
  if (given === 'digits') return textCall('pluralOfDigits', value, { kind: 'list', items }, option('locale'))
  if (items.length > 2) return textCall('pluralAmong', value, { kind: 'list', items }, option('locale'))
  return textCall('plural', value, items[0]!, items[1]!, option('locale'))
}
