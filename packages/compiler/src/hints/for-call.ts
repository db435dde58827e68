// The hint for a field that parses, but means something else than in another language, and so fails when it is called.
import { FormatError } from '../diagnostics/format-error.ts'
import type { Source } from '../diagnostics/source.ts'
import type { Options } from '../tree/options.ts'
import { Advice, delimitersOf, type Parse } from './advice.ts'
import { type Rewrite, rewriteTags } from './rewriter.ts'
import { tagsIn } from './tags.ts'
import { tag } from './term.ts'

/** What other languages have as a property of a list, a text or a date. */
const PROPERTY = /^(?:size|count|len|length|first|last|upper|lower|to\w+Case|year|month|day)$/

/** A filter whose argument is seldom a name. */
const WORD_TAKER =
  /\|\s*(?:default|currency|plural|join|list|sort|map|sum|where|groupBy|local\w+|bytes|duration)\([^)]*/g

/** A `default` with a text, and the filters after it, up to any spec. */
const EARLY_DEFAULT = /(\|\s*default\((?:"[^"]*"|'[^']*')\))\s*((?:\|\s*\w+(?:\((?:"[^"]*"|[^)])*\))?\s*)+)/

const NO_VALUE = /expected a (?:number|valid date), got (?:null|undefined|an (empty) string)/
const PLAIN_NAME = /^[\p{L}\p{N}_$-]+$/u
const IN_FIRST_VALUE = 'it is a key of the first value'

export function withCallHint(error: FormatError, source: Source, options: Options, parse: Parse): FormatError {
  const { code, field = '', message } = error
  const delimiters = delimitersOf(source, options)
  const isDateAsList = message.includes('expected a collection') && source.text.includes(':L')
  if (!delimiters || (code === 'type' && !isDateAsList && !source.text.includes('default') && !NO_VALUE.test(message)))
    return error
  const key = /"(.*?)" is missing/.exec(message.slice(message.indexOf(': ')))?.[1] ?? ''
  const tags = tagsIn(source.text, delimiters, source.start)
  const advice = new Advice(options, parse, delimiters)
  const nearName = /Did you mean "(.*)"\?/.exec(message)?.[1]
  // A very short name is near many others.
  const hasNearName = key.length > 3 && nearName

  /** When the rewrite is the right one, or '' if it always is. Undefined if it has nothing to do with this error. */
  function proviso(rewrite: Rewrite): string | undefined {
    const { inside } = rewrite.tag
    if (code === 'spec') return ''
    // moment's `LL` is the spec that joins a list.
    if (isDateAsList) return inside.includes(':L') ? 'it is a date' : undefined
    if (code === 'type') {
      if (rewrite.isBlock) return undefined
      const [isAbsent, isEmpty] = NO_VALUE.exec(message) ?? []
      if (isEmpty) {
        rewrite.meant = `${tag(`#if ${field} != ""`) + tag(inside) + tag(':else')}-${tag('/if')}`
        return 'the text can be empty'
      }
      const lacksDefault = isAbsent && !/\|\s*default\(/.test(inside)
      rewrite.meant = tag(lacksDefault ? `${inside}|default("-")` : inside.replace(EARLY_DEFAULT, '$2$1'))
      return /expected a (?:number|valid date)/.test(message) ? 'the value can be absent' : undefined
    }
    const withPath = (path: string) => tag(inside.replace(field, () => path))
    if (field[0] === '[' && message.includes('no argument')) {
      rewrite.meant = withPath(`0${field}`)
      return IN_FIRST_VALUE
    }
    if (nearName && !PLAIN_NAME.test(nearName) && `.${field}`.endsWith(`.${key}`)) {
      rewrite.meant = withPath(`${field.slice(0, -key.length - 1) || 0}[${JSON.stringify(nearName)}]`)
      return 'so'
    }
    if (field.includes(`[${key}]`) && !/^\d+$/.test(key)) return /^[\w.]+$/.test(key) ? `${key} names a value` : ''
    if (/^(?:this|loop|forloop|True|False)$/.test(key)) return ''
    if (inside.includes('sort("-')) {
      rewrite.meant = tag(inside.replace(/sort\("-(.*?)"/, 'sort("$1", "desc"'))
      return ''
    }
    if (hasNearName) return undefined
    if (key.includes('-')) return 'you mean to subtract'
    if (PROPERTY.test(key) && field.includes(`.${key}`)) return 'it is a list, a text or a date'
    const quoted = inside.replace(WORD_TAKER, (call) =>
      call.replace(/("[^"]*"|'[^']*')|(?<=[(,]\s*)[a-z]+(?=\s*(?:,|$))/gi, (word, text) => text ?? `"${word}"`),
    )
    if (quoted.includes(`"${key}"`) && !inside.includes(`"${key}"`)) {
      rewrite.meant = tag(quoted)
      return `${key} is a text`
    }
    // Names come from the value after the positional ones.
    if (!rewrite.within && field.split(/[.[]/)[0] === key && tags.some((other) => /^0?\[/.test(other.inside))) {
      rewrite.meant = withPath(`0.${field}`)
      return IN_FIRST_VALUE
    }
    if (!rewrite.within || /\w+/.exec(inside)?.[0] !== key || inside[0] === '#') return undefined
    rewrite.meant = tag(`${rewrite.within.loop!.item}.${inside.replace(/^\./, '')}`)
    return 'it belongs to the item'
  }

  for (const rewrite of rewriteTags(tags, options, PROPERTY.test(key) ? [key] : [])) {
    const path = rewrite.tag.inside.trim().replace(/^(?:#each|#if|:else\s+if)\s+/, '')
    const isField = path.startsWith(field) ? !/^[\w.[]/.test(path.slice(field.length)) : /^\d+[:|]/.test(field + path)
    const when = isField ? proviso(rewrite) : undefined
    if (when === undefined || !advice.replacement(rewrite)) continue
    const changed = rewrite.within && /loop$/.test(key) ? [rewrite.within.opener, rewrite] : [rewrite]
    const hint = advice.lines(changed, when).join('\n')
    // A near name that the rewrite does not use would only mislead.
    const cause = message.replace(/\. Did you mean "(.*?)"\?/, (near, name) =>
      when || hint.includes(`|${name}`) ? near : '',
    )
    return new FormatError(code, `${cause}\n${hint}`, { ...error, hint })
  }
  return error
}
