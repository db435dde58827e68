import { textCall } from '../program/values.ts'
import { datePatternFault, isDatePattern } from '../tree/date-pattern.ts'
import { MARKUP } from './keeps.ts'
import { checked, oneOf, optional, SETTING } from './parameters.ts'
import type { Filters } from './record.ts'
import { DATE_STYLES } from './words.ts'

export function dateFilters() {
  const date = { takes: 'date', gives: 'text', cost: 'small', keeps: MARKUP, role: 'plain' } as const
  const local = { ...date, options: ['locale', 'timeZone'] } as const
  // The text between a pattern's directives is printed.
  const pattern = { kind: 'text', fault: (text: unknown) => datePatternFault(String(text)) } as const
  const styleOrPattern = {
    ...checked((text) =>
      DATE_STYLES.some((style) => style === text) || isDatePattern(String(text))
        ? undefined
        : `takes a date pattern, or one of ${DATE_STYLES.join(', ')}`,
    ),
    kind: 'text',
  } as const
  return {
    date: {
      ...date,
      args: [pattern, optional(SETTING)],
      options: ['timeZone'],
      cost: 'linear',
      aliases: ['strftime', 'formatDate', 'dateFormat'],
      // The released helper has no parameter for a zone beside the option's.
      lower: ({ value, args: [pattern, zone], date, option, typed }) =>
        date(pattern, false, zone) ??
        (zone
          ? textCall('dateIn', value, typed(pattern!), zone, option('timeZone'))
          : textCall('date', value, typed(pattern!), option('timeZone'))),
    },
    iso: { ...date, args: [], options: [], aliases: ['toISOString', 'isoformat'] },
    localDate: {
      ...local,
      args: [optional(styleOrPattern)],
      cost: 'linear',
      aliases: ['toLocaleDateString'],
      lower: ({ date, args }) => date(args[0], true),
    },
    localTime: { ...local, args: [optional(oneOf(DATE_STYLES))], aliases: ['time', 'toLocaleTimeString'] },
    relative: {
      ...local,
      args: [optional(SETTING)],
      aliases: ['ago', 'fromNow', 'timeago', 'timesince', 'naturaltime', 'formatDistanceToNow'],
    },
  } as const satisfies Filters
}
