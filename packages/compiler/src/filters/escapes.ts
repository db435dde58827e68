import { ALL, ALL_BUT_CSV, MARKUP } from './keeps.ts'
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
  } as const
  return {
    html: { ...escapes, aliases: ['escape', 'escapeHtml'] },
    url: { ...escapes, aliases: ['urlencode', 'encodeURIComponent'] },
    js: { ...escapes, aliases: ['escapejs'] },
    shell: { ...escapes, keeps: ALL_BUT_CSV, role: 'quote' },
    csv: { ...escapes, keeps: [...MARKUP, 'csv'], role: 'quote' },
    raw: {
      ...escapes,
      takes: 'any',
      gives: 'same',
      cost: 'small',
      keeps: ALL,
      role: 'raw',
      aliases: ['safe'],
      lower: ({ value }) => value,
    },
  } as const satisfies Filters
}
