import { call, constant } from '../program/values.ts'
import { callWith, literal } from '../tree/build.ts'
import { ALL, MARKUP, TERMINAL } from './keeps.ts'
import { checked, KEY, oneOf, optional, SETTING, TEXT } from './parameters.ts'
import type { Filters } from './record.ts'
import { ALIGNMENTS, DIRECTIONS, LIST_WORDS, TABLE_STYLES } from './words.ts'

export function listFilters() {
  const plain = { args: [], options: [], role: 'plain' } as const
  const part = { ...plain, takes: 'part', gives: 'any', cost: 'linear', keeps: TERMINAL } as const
  const records = { ...plain, takes: 'records', gives: 'list', cost: 'linear', keeps: TERMINAL } as const
  const ordering = { ...records, args: [optional(KEY)], options: ['locale', 'timeZone'] } as const
  const extreme = { ...ordering, gives: 'any', cost: 'small', isProse: true } as const
  const texts = { ...plain, takes: 'texts', gives: 'text', cost: 'grows' } as const
  const alignments = checked((aligns) =>
    ALIGNMENTS.test(String(aligns))
      ? undefined
      : 'first takes one of <, > and ^ for each column, or a decimal mark, as in table("<>", "box")',
  )
  const styleOrGap = checked((style) =>
    TABLE_STYLES.some((word) => word === style) || (Number.isInteger(style) && (style as number) >= 0)
      ? undefined
      : `takes one of ${TABLE_STYLES.join(', ')}, or the number of spaces between columns`,
  )
  return {
    join: { ...texts, args: [optional(TEXT)], keeps: ALL },
    list: { ...texts, args: [optional(oneOf(LIST_WORDS))], options: ['locale'], keeps: MARKUP },
    length: { ...part, gives: 'number', cost: 'small', keeps: ALL, aliases: ['size', 'count', 'len'] },
    first: { ...part, aliases: ['head'] },
    last: part,
    slice: { ...part, args: [SETTING, optional(SETTING)], aliases: ['substring'] },
    reverse: { ...part, takes: 'any', aliases: ['reversed'] },
    sort: {
      ...ordering,
      args: [optional(KEY), optional(oneOf(DIRECTIONS))],
      aliases: ['sortBy', 'orderBy', 'sorted'],
      // The released helper `sort` has no parameter for the zone.
      lower: ({ value, args: [key = constant(undefined), direction], option, reader = constant(undefined) }) =>
        direction
          ? call('sortIn', value, key, direction, option('locale'), option('timeZone'), reader)
          : call('sortBy', value, key, option('locale'), option('timeZone'), reader),
    },
    min: { ...extreme, aliases: ['minBy', 'minimum', 'smallest'] },
    max: { ...extreme, aliases: ['maxBy', 'maximum', 'largest'] },
    where: {
      ...records,
      args: [KEY, optional(SETTING)],
      options: ['timeZone'],
      aliases: ['filter', 'filterBy'],
      // A value that turns out to be undefined is still one to compare with.
      lower: ({ value, args: [key, wanted], reader = constant(undefined) }) =>
        wanted ? undefined : call('whereTrue', value, key!, reader),
    },
    groupBy: { ...records, args: [KEY], gives: 'any', aliases: ['group', 'regroup'] },
    // A list of the values alone would have lost their keys.
    entries: {
      ...records,
      takes: 'any',
      isProse: true,
      aliases: ['items', 'toPairs', 'toEntries', 'keyvalue'],
      lower: ({ value, charged }) => charged(call('entries', value)),
    },
    map: { ...records, args: [KEY], aliases: ['pluck'] },
    sum: { ...records, args: [optional(KEY)], gives: 'number', cost: 'small', aliases: ['sumBy', 'total'] },
    table: {
      ...texts,
      args: [optional(alignments), optional(styleOrGap), optional(SETTING)],
      keeps: TERMINAL,
      // With a most width, a table breaks words.
      onEscaped: (step, kind) => (MARKUP.some((kept) => kept === kind) && !step.arguments[2] ? step : undefined),
      ofRows: (args, kind) => callWith('tabulate', [literal(kind === 'html'), ...args], true),
      // Only Markdown has a `<br>`.
      withHtml: (args) =>
        args[1] && (args[1].type !== 'Literal' || args[1].value === 'markdown')
          ? callWith('tableHtml', args, true)
          : undefined,
    },
  } as const satisfies Filters
}
