// A value in a script or an event handler. Each escape changes only what it has to.
import { literal, textStep } from '../../../tree/build.ts'
import type { Position } from './markup.ts'
import { check, HTML, type Plan, type Subject } from './plan.ts'
import { isInName, KEYWORDS, readScript, type Script } from './script.ts'
import { UNTOLD, VALUE } from './signs.ts'

type Steps = Pick<Plan, 'convert' | 'checks' | 'empty' | 'isData'>

const PLACE = 'this part of a script'

const NAME = '[\\w$\\xc0-\\u167f\\u3040-\\ud7ff]'

/** For a place where JSON cannot stand, as in `var {a}`, `App.{a}`, `{a}_id`, `{a}()` and `{a} = 1`. */
function planIdentifier(last: string, following: string): Steps | undefined {
  const before = /[\w$]*$/.exec(last)![0]
  const after = /^[\w$]*/.exec(following)![0]
  const isDeclared = /^ ?(?:var|let|const|function|class|extends|new|instanceof) $/.test(last)
  if (!after && !isInName(last) && !isDeclared && !/^ *(?:\(|[-+*|?]*=(?!=))/.test(following)) return undefined
  const isWhole = !before && !after
  // As in `{n}e3`.
  const number = after && !isInName(last) && !last.endsWith('-') ? '|-?[\\d.]+' : ''
  const checks = [check(PLACE, `^(?:${NAME}${isWhole ? '+' : '*'}${number})$`)]
  if (last[0] !== '.') checks.push(check(PLACE, `^(?!(?:${KEYWORDS}|import)$)`, before, after))
  return { convert: [], checks, empty: isWhole ? '_' : '' }
}

/** Outside a string, a value is JSON. */
export function planScript(at: Position, script: Script, subject: Subject): Steps {
  const { maker, isWritten, hasEscape, following = '' } = subject
  const top = readScript(script, VALUE)[0].at(-1) ?? ''
  const [open, last] = script
  const only = (pattern: string): Steps => ({ convert: [], checks: [check(PLACE, pattern)] })
  if (top === UNTOLD || open.endsWith('\\')) return { ...only('^\\d+$'), empty: '0' }
  if (top === 'L' || top === 'B') return only("^(?!/)[ !#$'-)+-;=?-~\\xa0-\\u2027]*$")

  const isJs = maker === 'js' || maker === 'goJs'
  const isElement = at.mode === 'raw'
  const isHtml = isElement && hasEscape
  const markup = isElement ? (isHtml && !at.doubts ? '<>' : '<>&') : at.content![0] === 'scriptUrl' ? '%\\t' : ''
  const escaped = (signs: string, more = '', ifEmpty = '') =>
    textStep('scriptText', literal(`[${signs}${markup}\\u2028\\u2029]${more}`), literal(ifEmpty))
  if (!/["'`/[]/.test(top)) {
    const name = planIdentifier(open.endsWith('%') ? '' : last, maker === 'json' ? '' : following)
    if (name) return name
    const isItems = maker === 'join' && /[[(,] ?$/.test(last) && /^\s*(?:[\]),]|$)/.test(following)
    const form = maker === 'json' ? 'json' : isJs && !isHtml ? 'js' : isItems ? 'items' : isWritten ? 'written' : 'any'
    const json = textStep('scriptValue', literal(form), literal(last.endsWith('-') ? ' ' : ''))
    // No items at all would leave a hole before a comma.
    const ifEmpty = isItems && !/^\s*[\])]/.test(following) ? '""' : ''
    return {
      convert: [...(isHtml ? [HTML] : []), json, escaped('', '', ifEmpty)],
      checks: [],
      empty: 'null',
      isData: true,
    }
  }

  const empty = open.endsWith('%') ? '(?:)' : ''
  const quotes = isJs ? '' : `\\\\${isElement ? `"'` : top}`
  const controls = /json|map|rules/i.test(at.type ?? '') ? '\\0-\\x1f' : '\\0-\\b\\n-\\x1f'
  const signs = /[/[]/.test(top)
    ? `\\0-\\x1f!-/:-@[\\]^\`{-~${isJs ? '' : '\\\\'}`
    : quotes + controls + (top === '`' ? top : '')
  // A dollar sign and a brace can come from either side, and so can the dashes of `-->`.
  const more = (top === '`' ? '|\\$(?=\\{|$)|^\\{' : '') + (at.hidden ? '|-$' : '')
  return { convert: [...(isHtml && !isJs ? [HTML] : []), escaped(signs, more, empty)], checks: [], empty }
}
