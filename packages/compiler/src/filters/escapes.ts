import { textCall } from '../program/values.ts'
import { ALL, MARKUP, OUTSIDE_QUOTES } from './keeps.ts'
import type { Filters } from './record.ts'

export function escapeFilters() {
  // A second escape leaves the first one whole.
  const escapes = {
    args: [],
    options: [],
    takes: 'text',
    gives: 'text',
    cost: 'linear',
    keeps: MARKUP,
    role: 'escape',
    isLossless: true,
  } as const
  return {
    html: { ...escapes, sparesNumbers: () => true, aliases: ['escape', 'escapeHtml', 'e'] },
    url: { ...escapes, aliases: ['urlencode', 'encodeURIComponent', 'urlEscape'] },
    js: { ...escapes, aliases: ['escapejs'] },
    // Quotes round quoted words make a command for another shell, as ssh takes it.
    shell: {
      ...escapes,
      keeps: [...OUTSIDE_QUOTES, 'shell'],
      suits: ['shell'],
      role: 'quote',
      lower: ({ value, typed }) => textCall('shellWords', typed(value)),
    },
    csv: { ...escapes, keeps: [...OUTSIDE_QUOTES, 'csv'], suits: ['csv'], role: 'quote' },
    raw: {
      ...escapes,
      takes: 'any',
      gives: 'same',
      cost: 'small',
      keeps: ALL,
      role: 'raw',
      aliases: ['safe', 'unescaped'],
      lower: ({ value }) => value,
    },
  } as const satisfies Filters
}
