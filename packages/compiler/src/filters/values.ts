import { operate } from '../program/values.ts'
import { ALL, MARKUP, OUTSIDE_QUOTES, TERMINAL } from './keeps.ts'
import { KEY, optional, SETTING, TEXT } from './parameters.ts'
import type { Filters } from './record.ts'

/** The filters for a value of any kind. */
export function valueFilters() {
  const any = { options: [], takes: 'any', cost: 'small', role: 'plain' } as const
  return {
    default: {
      ...any,
      args: [TEXT],
      gives: 'same',
      keeps: ALL,
      role: 'fallback',
      aliases: ['coalesce', 'fallback', 'orElse', 'or', 'defaultIfNone', 'd'],
      lower: ({ value, args }) => operate(value, '??', args[0]!),
    },
    get: {
      ...any,
      args: [KEY],
      takes: 'part',
      gives: 'any',
      keeps: TERMINAL,
      aliases: ['lookup', 'attr'],
      lower: ({ entry, args }) => entry(args[0]!),
    },
    json: {
      ...any,
      args: [optional(SETTING)],
      gives: 'text',
      cost: 'grows',
      keeps: OUTSIDE_QUOTES,
      suits: MARKUP,
      aliases: ['toJson', 'stringify', 'jsonify', 'dumps', 'dump'],
    },
  } as const satisfies Filters
}
