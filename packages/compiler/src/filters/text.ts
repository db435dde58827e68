import { HTML_ENTITIES } from '../base/entities.ts'
import { MAX_WIDTH } from '../base/limits.ts'
import type { Value } from '../program/program.ts'
import { constant, plainCall } from '../program/values.ts'
import type { Expression } from '../tree/ast.ts'
import { textStep } from '../tree/build.ts'
import { ALL, ALL_BUT_CSV, MARKUP, OUTSIDE_QUOTES, TERMINAL, UNCUT } from './keeps.ts'
import { INSERT, optional, SETTING, TEXT } from './parameters.ts'
import type { Enclosure, Filters } from './record.ts'

export function textFilters() {
  const text = { args: [], options: [], takes: 'text', gives: 'text', cost: 'linear', role: 'plain' } as const
  const recase = { ...text, cost: 'small', role: 'recase', keeps: ALL } as const
  const everyLetter = { ...recase, suits: ['function', 'html', 'shell', 'csv'] } as const
  const layout = {
    ...text,
    args: [SETTING],
    cost: 'grows',
    keeps: ALL_BUT_CSV,
    suits: ['function', 'html', 'shell'],
  } as const
  const quoting = { ...text, keeps: OUTSIDE_QUOTES, suits: MARKUP } as const
  const rename = { ...text, keeps: UNCUT } as const
  const cutting = { ...text, cost: 'small', args: [SETTING, optional(TEXT)], keeps: TERMINAL } as const
  return {
    upper: {
      ...everyLetter,
      onPlain: (value) => plainCall('upperPlain', value),
      aliases: ['upcase', 'uppercase', 'toUpperCase'],
    },
    lower: {
      ...everyLetter,
      onPlain: (value) => plainCall('lowerPlain', value),
      aliases: ['downcase', 'lowercase', 'toLowerCase'],
    },
    capitalize: { ...recase, aliases: ['capfirst', 'ucfirst', 'upperFirst', 'capitalise'] },
    // `&Amp;` is no entity.
    title: { ...recase, keeps: [...UNCUT, 'url', 'shell', 'csv'], aliases: ['titleCase', 'startCase'] },
    camel: { ...rename, aliases: ['camelCase'] },
    pascal: { ...rename, aliases: ['pascalCase'] },
    snake: { ...rename, aliases: ['snakeCase'] },
    kebab: { ...rename, aliases: ['kebabCase', 'dasherize'] },
    constant: { ...rename, aliases: ['constantCase'] },
    trim: { ...text, cost: 'small', keeps: ALL_BUT_CSV, aliases: ['strip'] },
    truncate: {
      ...cutting,
      onPlain: truncatePlain,
      aliases: ['trunc', 'truncatechars', 'ellipsis', 'shorten'],
    },
    truncateStart: { ...cutting, aliases: ['truncateLeft', 'ltruncate'] },
    truncateMiddle: { ...cutting, aliases: ['truncateCenter', 'abbreviateMiddle'] },
    wrap: {
      ...text,
      args: [SETTING],
      cost: 'grows',
      keeps: TERMINAL,
      aliases: ['wordwrap'],
      onEscaped({ arguments: [width] }, enclosure) {
        if (enclosure === 'function') return textStep('wrapEscaped', width!)
        return isHtml(enclosure) ? textStep('wrapHtml', width!) : undefined
      },
    },
    indent: layout,
    repeat: layout,
    replace: {
      ...text,
      args: [TEXT, INSERT],
      cost: 'grows',
      keeps: UNCUT,
      aliases: ['replaceAll'],
      onEscaped: (step, kind) => (missesEscapes(step.arguments[0]!, kind) ? step : undefined),
    },
    split: { ...text, args: [TEXT], gives: 'list', keeps: TERMINAL },
    quote: quoting,
    inspect: { ...quoting, aliases: ['repr', 'pprint'] },
    stripAnsi: { ...text, cost: 'small', keeps: [...UNCUT, 'url'] },
  } as const satisfies Filters
}

const truncatePlain = (value: Value, [width, mark]: unknown[]) =>
  mark === undefined && Number.isInteger(width) && (width as number) > 0 && (width as number) <= MAX_WIDTH
    ? plainCall('truncatePlain', value, constant(width as number))
    : undefined

const isHtml = (enclosure: Enclosure) => enclosure === 'html' || enclosure === 'attribute'

/** Whether a search can match no part of what the escape writes. */
function missesEscapes(search: Expression, kind: Enclosure): boolean {
  if (search.type !== 'Literal' || typeof search.value !== 'string' || !search.value) return false
  const text = search.value.toLowerCase()
  if (!isHtml(kind)) return kind === 'url' && !/%|^[\da-f]/.test(text)
  const startsWithin = (entity: string, at: number) => entity.startsWith(text, at) || text.startsWith(entity.slice(at))
  return Object.values(HTML_ENTITIES).every((entity) => {
    const letters = [...entity]
    const endsWithin = letters.some((_, at) => text.endsWith(entity.slice(0, at + 1)))
    return !text.includes(entity) && !endsWithin && !letters.some((_, at) => startsWithin(entity, at))
  })
}
