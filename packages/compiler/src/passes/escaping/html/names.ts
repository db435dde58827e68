// A value in the name of a tag or an attribute. It may be any name that does not change how the rest is read.
import { advance, DOUBTFUL_ELEMENTS, type Position, RAW_ELEMENTS, URL_ATTRIBUTES } from './markup.ts'
import { check, HTML, type Plan } from './plan.ts'
import { VALUE } from './signs.ts'

const NAME = '[\\w:.\\xc0-\\ud7ff-]'
const PLACE = 'the name of a tag or an attribute'

export function planName(at: Position, following: string | undefined): Plan {
  const isTag = at.mode === 'text'
  const own = /[^\s/<!]*$/.exec(at.rest)![0]
  const [after, end] = /^([^\s/>=]*)(\s*=|.)?/s.exec(following ?? '')!.slice(1) as [string, string | undefined]
  // As in `<td><{n} ms</td>`, where a number leaves the sign as text.
  if (at.rest === '<' && /^[^>=]*</.test(following ?? ''))
    return { convert: [], checks: [check(PLACE, '^\\d')], enclose: [HTML], after: [advance(at, '0')], empty: '0' }

  const elements = `${RAW_ELEMENTS}|${DOUBTFUL_ELEMENTS}|meta|set|animate|object|embed|base|link|frameset`
  const hasOwnAttributes = /^<?(?:script|meta|set|animate)$/i.test(isTag ? at.rest : at.tag!)
  const attributes = `on\\S*|style|srcdoc|\\S*srcset|${URL_ATTRIBUTES}${hasOwnAttributes ? '|type|http-equiv|content|to|from|by|values' : ''}`
  const isWhole = own.includes(VALUE) || (isTag && RegExp(`^(${elements})$`, 'i').test(own + after))
  const isNeeded = !own && (isTag || !!end?.endsWith('='))
  // As in `<option{selected}>`, where the value brings its own space, and may be several names.
  const maySeparate = !isNeeded && !after && !end?.endsWith('=')
  // After `<!-`, a dash would open a comment.
  const first = isWhole ? [] : [`${isTag && /^-?$/.test(own) ? '(?=[a-z])' : ''}${NAME}+`]
  const shapes = [...(isNeeded ? [] : ['']), ...first]
  const more = maySeparate ? `( ${NAME}*)*` : ''
  const special = isWhole || (!isTag && /^on/i.test(own)) ? '' : `|(${isTag ? elements : attributes})( |$)`
  // Until the name's end is seen, the text after a block could make it a special one.
  const name = end || (own + after).includes('-') ? 'x' : VALUE
  // As in `<{a}>`, which stays text unless the value starts as a tag does.
  const mayBeText = at.rest === '<' && following?.[0] === '>'
  return {
    convert: [],
    checks: [
      check(PLACE, `^(${shapes.join('|')})${more}$${mayBeText ? '|^(?![a-z/!?])' : ''}`),
      check(PLACE, `^(?!.* (${attributes})( |$)${special})`, own, after),
    ],
    enclose: mayBeText ? [HTML] : [],
    after: [
      ...shapes.map((shape) => shape && (isTag && !own ? `x${name}` : name)),
      ...(more ? [` ${end ? 'x' : VALUE}`] : []),
      ...(mayBeText ? ['0'] : []),
    ].map((text) => advance(at, text)),
    empty: isNeeded ? 'x' : '',
    isAttributes: maySeparate,
  }
}
