// The head of a loop, and the names that other languages give inside it.
import { apply } from './calls.ts'
import type { Expressions } from './expression.ts'
import { operate } from './operators.ts'
import { beyond, chain, constant, filtered, type Term } from './term.ts'

export interface Loop {
  list: Term
  item: string
  /** The head names no item, as in Handlebars, where the item's keys are names inside the loop. */
  isImplicit?: boolean
  key?: string
  /** It runs over an object, so its second name is no count. */
  hasKeys?: boolean
  /** With its quotes. */
  separator?: string
}

const NAMES = /(?:[[(|]\s*)?[\w$]+(?:[\s,]+(?!(?:in|of|sep|separator|join)\b)[\w$]+)?(?:\s*[\])|])?/y
const BEFORE_IN = /\(?\s*(?:(?:const|let)\s+)?[[(]?[\w$\s,]+?[\])]?\s+(?:in|of)\s/y

/** What gives a key with each value, and puts the key first. */
const PAIRS =
  /\b(?:enumerate|Object\.entries)\((.*)\)(?=\s+as\b|\W*$)|(?:\.(?:items|entries)\(\)|\s*\|\s*(?:dictsort|items))(?=\s+as\b|\W*$)/

/** Reads `x in xs`, `xs as x` or `xs`. */
export function readLoop(head: string, readerOf: (text: string) => Expressions): Loop {
  const [, source = head, test] = /^(.*? in .*?) if (.*)/.exec(head) ?? []
  const reader = readerOf(source.replace(PAIRS, '$1'))
  const before = reader.take(BEFORE_IN)
  let list = reader.expression()
  const names =
    before?.replace(/\b(?:const|let|in|of)\s/g, '') ?? (reader.take(/as\b/y) && (reader.take(NAMES) ?? beyond()))
  const [first = 'item', second] = names?.match(/[\w$]+/g) ?? []
  const limit = reader.take(/limit:\s*\d+/y)
  if (limit) list = filtered(list, 'slice', constant(0), constant(Number(limit.slice(6))))
  if (reader.take(/reversed\b/y)) list = filtered(list, 'reverse')
  if (test) list = apply({}, 'filter', list, [{ ...readerOf(test).field(), parameter: first }])
  if (reader.take(/if\b/y)) beyond()
  const separator = reader.take(/(?:sep|separator|join)\s*[=:]?\s*(?=["'])/y) && reader.take(/.*/y)
  // Svelte's key says nothing about the text.
  reader.need(/(?:\(.*\)|[):])?\s*$/y)
  const isKeyFirst = second && (PAIRS.test(head) || (before && before[0] !== '('))
  const loop = { list, separator, isImplicit: !names, hasKeys: PAIRS.test(head) && !head.includes('enumerate') }
  return isKeyFirst ? { ...loop, item: second, key: first } : { ...loop, item: first, key: second }
}

export const headOf = ({ list, item, key, separator }: Loop): string =>
  `#each ${list.chain ?? beyond()} as ${item}${key ? `, ${key}` : ''}${separator ? ` sep ${separator}` : ''}`

/** What `this`, `@index` or `loop.first` stands for. The loop is given a name for its index if that is needed. */
export function inLoop(loop: Loop, name: string): Term | undefined {
  if (name === 'this') return chain(loop.item)
  const [, scope, word] = /^(@|loop\.|forloop\.)(\w+)$/.exec(name) ?? []
  if (!scope) return undefined
  const length = filtered(loop.list, 'length')
  if (word === 'length') return length
  if (word === 'key') loop.hasKeys = true
  else if (loop.hasKeys) beyond()
  const index = chain((loop.key ??= word === 'key' ? word : 'i'))
  const place = operate(index, '+', constant(1))
  if (word === 'first') return operate(index, '==', constant(0))
  if (word === 'last') return operate(place, '==', length)
  if (!/^(?:index|counter|key)0?$/.test(word!)) beyond()
  return scope === '@' || word!.endsWith('0') ? index : place
}
