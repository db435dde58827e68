// The number and date patterns of moment, .NET, Excel and printf, where a spec is expected.
import { directivesFor } from '../tree/date-pattern.ts'
import { parseSpec } from '../tree/spec.ts'
import { CLOSE, OPEN } from './term.ts'

const DOT_NET: Record<string, (digits: string) => string> = {
  N: (digits) => `:,.${digits || 2}f`,
  F: (digits) => `:.${digits || 2}f`,
  C: () => '|currency("USD")',
  D: (digits) => `:0${digits}d`,
  X: (digits) => `:0${digits}X`,
}

/** The step that a spec's text is meant as. */
export function specFor(text: string): string {
  if (parseSpec(text)) return `:${text}`
  const [, letter, digits] = /^([A-Z])(\d*)$/.exec(text) ?? []
  const [picture, groups, decimals = ''] = /^[#0]+(,[#0]+)?(?:\.([#0]+))?$/.exec(text) ?? []
  const [, left, conversion] = /^%(-?)([\d.+,]+[dfsxe])$/.exec(text) ?? []
  if (/^\$[#0,]*\.(?:2f|00)$/.test(text)) return DOT_NET.C!('')
  if (picture) return `:${groups ? ',' : ''}.${decimals.length}f`
  if (conversion) return `:${left ? '<' : /^\d+s/.test(conversion) ? '>' : ''}${conversion}`
  return DOT_NET[letter!]?.(digits!) ?? `:${directivesFor(text) ?? text.replaceAll('{', OPEN).replaceAll('}', CLOSE)}`
}
