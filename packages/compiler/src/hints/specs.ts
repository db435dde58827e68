// The number and date patterns of moment, .NET, Excel and printf, where a spec is expected.
import { directivesFor } from '../tree/date-pattern.ts'
import { parseSpec } from '../tree/spec.ts'
import { CLOSE, OPEN } from './term.ts'

const DOT_NET: Record<string, (digits: string) => string> = {
  N: (digits) => `:,.${digits || 2}f`,
  F: (digits) => `:.${digits || 2}f`,
  C: () => '|currency("USD")',
  D: (digits) => `:0${digits}d`,
}

/** The names that moment and date-fns have for a locale's own forms. */
const LOCAL_FORMS: Record<string, string> = {
  L: 'localDate("short")',
  LL: 'localDate("long")',
  ll: 'localDate',
  LT: 'localTime("short")',
  LTS: 'localTime',
  P: 'localDate("short")',
  PP: 'localDate',
  PPP: 'localDate("long")',
  PPPP: 'localDate("full")',
  p: 'localTime("short")',
  pp: 'localTime',
}
const DAY_AND_TIME: Record<string, string> = { LLL: 'LL LT', lll: 'll LT', LLLL: 'PPPP LT' }

/** The filters that such a name is meant as: one for the day, one for the time, or both. */
export function localFormsOf(name: string): string[] | undefined {
  const parts = (Object.hasOwn(DAY_AND_TIME, name) ? DAY_AND_TIME[name]! : name).split(/ |(?<=P)(?=p)/)
  return parts.length < 3 && parts.every((part) => Object.hasOwn(LOCAL_FORMS, part))
    ? parts.map((part) => `|${LOCAL_FORMS[part]}`)
    : undefined
}

/** The step that a spec's text is meant as. */
export function specFor(text: string): string {
  const [, letter, digits] = /^([A-Z])(\d*)$/.exec(text) ?? []
  const [picture, zeros, groups, decimals = ''] =
    /^(?!\.?0$|#$)(?:(00+)|[#0]*)(,[#0]+)?(?:\.([#0]+))?$/.exec(text) ?? []
  if (picture) return `:${zeros ? `0${text.length}` : ''}${groups ? ',' : ''}.${decimals.length}f`
  if (parseSpec(text)) return `:${text}`
  const [, left, conversion] = /^%(-?)([\d.+,]+[dfsxe]|[df])$/.exec(text) ?? []
  if (/^\$[#0,]*\.(?:2f|00)$/.test(text)) return DOT_NET.C!('')
  if (/^,\d+f$/.test(text)) return `:,.${text.slice(1)}`
  if (conversion) return `:${left ? '<' : /^\d+s/.test(conversion) ? '>' : ''}${conversion}`
  return DOT_NET[letter!]?.(digits!) ?? `:${directivesFor(text) ?? text.replaceAll('{', OPEN).replaceAll('}', CLOSE)}`
}
