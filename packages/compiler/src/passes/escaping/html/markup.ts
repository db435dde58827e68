// Follows markup as the HTML standard's tokenizer does.
import { bareUrl } from '../../../filters/schemes.ts'
import { readScript, SCRIPT_START, type Script } from './script.ts'
import { decoded, UNTOLD } from './signs.ts'
import { shortStyle } from './style.ts'
import { shortUrl } from './url.ts'

/** What an attribute's value or a raw element's text is written in, and where its reader stands. */
export type Content =
  | readonly ['text' | 'style' | 'url' | 'srcset' | 'meta' | 'type', string]
  | readonly ['script' | 'scriptUrl', Script]
  | readonly ['document', Position]

export interface Position {
  mode: 'text' | 'tag' | 'value' | 'raw' | 'lost'
  /** The end of the text so far, whose meaning depends on what follows. An open comment is kept here too. */
  rest: string
  /** How many of svg, math and noscript are open. In those, a raw element may be read as markup. */
  doubts: number
  /** Only SVG's own tags have come since `<svg>`, so a script can close itself. */
  inSvg?: true
  tag?: string
  /** A script's type, or the fact that a meta element has `http-equiv`. */
  type?: string
  quote?: string
  content?: Content
  /** In a script, 1 after `<!--`, and 2 after a `<script` that follows it. */
  hidden?: number
  inCdata?: boolean
}

export const START: Position = { mode: 'text', rest: '', doubts: 0 }
const LOST: Position = { mode: 'lost', rest: '', doubts: 0 }

export const RAW_ELEMENTS = 'script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext'
export const DOUBTFUL_ELEMENTS = 'svg|math|noscript'
const SVG_ELEMENTS =
  'g|defs|use|symbol|path|rect|circle|ellipse|line|poly(line|gon)|text|tspan|image|stop|\\w+gradient|script|style|title'
export const URL_ATTRIBUTES =
  '(\\S*:)?href|src|(form)?action|data|cite|poster|background|ping|manifest|longdesc|codebase'

const isOneOf = (names: string, name: string) => RegExp(`^(${names})$`).test(name)

export const showsImage = ({ tag }: Position): boolean => isOneOf('img|image|link|source|video|input', tag!)

function contentOf(tag: string, name: string): Content {
  // A name with more after a value in it could be any.
  if (/\0./.test(name)) return ['script', [UNTOLD, '']]
  if (/^on(?!ce$|ly|line$)/.test(name)) return ['script', SCRIPT_START]
  if (name === 'srcdoc') return ['document', START]
  // An SVG animation can set a link's address. What is harmless in a style is harmless there.
  if (name === 'style' || isOneOf('(set|animate) (to|from|by|values)', `${tag} ${name}`)) return ['style', '']
  if (isOneOf(URL_ATTRIBUTES, name)) return ['url', '']
  if (name.endsWith('srcset')) return ['srcset', '']
  if (isOneOf('script type|meta http-equiv', `${tag} ${name}`)) return ['type', '=']
  return [tag + name === 'metacontent' ? 'meta' : 'text', '']
}

export function readContent(at: Position, text: string): Content {
  const [kind, inner] = at.content!
  if (kind === 'document') return [kind, advance(inner, text)]
  if (kind === 'script') return [kind, readScript(inner, text)]
  if (kind === 'scriptUrl') return [kind, readScript(inner, text.replace(/%(?!20)|[\t\n]/g, UNTOLD))]
  const all = inner + text
  if (kind === 'style') return [kind, shortStyle(all)]
  if (kind === 'meta') {
    const address = /url\s*=\s*['"]?(.*)/is.exec(all)
    return address ? readContent({ ...at, content: ['url', ''] }, address[1]!) : [kind, '']
  }
  if (kind === 'text' || kind === 'type') return [kind, inner && all]
  if (bareUrl(all).startsWith('javascript:'))
    return readContent({ ...at, content: ['scriptUrl', SCRIPT_START] }, all.slice(all.indexOf(':') + 1))
  const url = kind === 'url' ? all : all.replace(/^.*(,\s|\s\S+,)|^[^/]*,$/s, '')
  // In `srcset`, a size follows the space, and a comma after that starts the next address.
  return [kind, kind === 'srcset' && /\S\s/.test(url) ? 'x x' : shortUrl(url, showsImage(at))]
}

/** Where the reader stands once the tag is closed. */
function afterTag({ tag, type = '', doubts, inSvg }: Position, closesItself: boolean): Position {
  if (!isOneOf(`/?(${SVG_ELEMENTS})`, tag!)) inSvg = (tag === 'svg' && !doubts && !closesItself) || undefined
  if (isOneOf(`/?(${DOUBTFUL_ELEMENTS})`, tag!))
    doubts = tag![0] === '/' ? doubts && doubts - 1 : doubts + Number(!closesItself || tag === 'noscript')
  if (/\0./.test(tag!) || (doubts && !inSvg && closesItself && tag === 'script')) return LOST
  if (!isOneOf(RAW_ELEMENTS, tag!) || (doubts && closesItself)) return { ...START, doubts, inSvg }
  // A type that is not known to be markup or plain text is read as a script, whose escapes are safe in any.
  const isScript = tag === 'script' && !/template|tmpl|html|xml|plain|handlebars|mustache/i.test(type)
  const content: Content = isScript ? ['script', SCRIPT_START] : [tag === 'style' ? tag : 'text', '']
  return { mode: 'raw', rest: '', doubts, inSvg, tag, type, content, hidden: 0 }
}

const ATTRIBUTE = /^[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?=\S)(["']?)|(?=\s*[/>]|\s+[^\s=]))/
const ENTITY_START = /&#?[\w\0]*$/

export function advance(from: Position, more: string): Position {
  let at = { ...from }
  let text = at.rest + more
  /** Takes the text up to the end of a match. */
  function take(pattern: RegExp) {
    const found = pattern.exec(text)
    if (found) text = text.slice(found.index + found[0].length)
    return found
  }
  /** Takes the text before a match, or all of it. */
  function takeUntil(pattern: RegExp) {
    const before = text.slice(0, pattern.exec(text)?.index)
    text = text.slice(before.length)
    return before
  }
  // With scripts on, this ends the element wherever it stands.
  const endsNoscript = (part: string) => at.doubts && /<\/noscript/i.test(part)

  for (;;) {
    if (at.mode === 'lost') return LOST
    if (at.mode === 'text') {
      takeUntil(/<(?:[a-z/!?]|$)/i)
      const tag = take(/^<(\/?[a-z][^\s/>]*)(?=[\s/>])/i)
      if (tag) at = { ...at, mode: 'tag', tag: tag[1]!.toLowerCase() }
      else if (/^<\/?[a-z]/i.test(text)) break
      else {
        const comment = take(/^<(?:!--(?:-?>|.*?--!?>)|(?!!--)[^>]*>)/s)?.[0]
        if (endsNoscript(comment ?? text) || (at.doubts && /^<!\[C.*(?<!]])>$/s.test(comment ?? ''))) return LOST
        if (comment) continue
        if (text.length > 7) text = `${text.slice(0, 4)} ${text.slice(-3).replace(/^.*[^-!\]]/s, '')}`
        break
      }
    } else if (at.mode === 'tag') {
      const end = take(/^[\s/]*>/)
      const attribute = !end && take(ATTRIBUTE)
      if (end) at = afterTag(at, end[0].endsWith('/>'))
      else if (attribute) {
        const [, name, quote] = attribute
        if (quote === undefined) text = ` ${text}`
        at = { ...at, mode: 'value', quote, content: contentOf(at.tag!, name!.toLowerCase()) }
      } else {
        text = text.replace(/\s+/g, ' ')
        break
      }
    } else if (at.mode === 'value') {
      let value = takeUntil(RegExp(at.quote || '[\\s>]'))
      const isClosed = text
      if (endsNoscript(value)) return LOST
      if (!isClosed && at.content![0] !== 'text') {
        text = value
        value = takeUntil(ENTITY_START)
      }
      const [kind, inner] = (at.content = readContent(at, decoded(value)))
      if (!isClosed) break
      text = at.quote ? text.slice(1) : text
      at = {
        mode: 'tag',
        rest: '',
        doubts: at.doubts,
        inSvg: at.inSvg,
        tag: at.tag,
        type: at.type ?? (kind === 'type' ? inner : undefined),
      }
    } else {
      const { tag, doubts, inSvg, hidden, inCdata } = at
      const end = tag === 'plaintext' ? '$^' : `</${tag}(?=[\\s/>])`
      const marks = `${end}|<!\\[CDATA\\[|]]>|<!(?=--)|-->|<script(?=[\\s/>])`
      const unfinished = `(?:<(?:/[a-z]*|!-?|s[cript]*)?\\0*|--?${doubts ? '|&#?[\\w\\0]*' : ''})$`
      const body = takeUntil(RegExp(`${marks}|${unfinished}`, 'i'))
      const mark = take(RegExp(`^(?:${marks})`, 'i'))?.[0].toLowerCase() ?? ''
      const mayBeMarkup = doubts && !inCdata
      if (endsNoscript(body) || (mayBeMarkup && /<(?:[a-z/?]|!(?!\[))/i.test(body + (mark[1] === '/' ? '' : mark))))
        return LOST
      if (mark[1] === '/' && hidden !== 2) {
        if (inCdata) return LOST
        at = { ...START, mode: 'tag', doubts, inSvg, tag: `/${tag}` }
        continue
      }
      at.content = readContent(at, (mayBeMarkup ? body.replace(/&[#\w]+;|&#/g, UNTOLD) : body) + mark)
      if (!mark) break
      if (/[[\]]/.test(mark)) at.inCdata = !!doubts && mark[0] === '<'
      else if (tag === 'script')
        at.hidden = mark === '-->' ? 0 : mark === '<!' ? hidden || 1 : hidden && (mark[1] === '/' ? 1 : 2)
    }
  }
  return { ...at, rest: text }
}
