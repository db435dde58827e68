// An UPDATE or a DELETE that reaches every row when each of its optional conditions is left out.

import type { Located } from '@prefmt/compiler/entries/engine.ts'
import { beginsWrite } from '@prefmt/compiler/entries/syntaxes.ts'
import type { Item } from './outline.ts'

/** Where something was left out. */
interface Gap extends Located {
  /** Whether it would be a condition even without a WHERE before it. */
  isCondition: boolean
}

type Token = string | Gap

/** Tokens that keep no row from a write, as in `where 1 = 1`. */
const IDLE = ['where', 'and', 'or', '(', ')', 'true', '1', '=']
const ENDS_CONDITIONS = [';', 'returning', 'order', 'limit', 'option']

const isIdle = (token: Token) => typeof token !== 'string' || IDLE.includes(token)

const beginsCondition = ([first]: Item[]): boolean =>
  typeof first === 'object'
    ? first.kind === 'condition' || first.ways.some(beginsCondition)
    : first === 'where' || first === 'and' || first === 'or'

/** The first optional condition of each such write. */
export function openWritesIn(outline: Item[]): Located[] {
  const found = new Map<number, Located>()

  /** The query with as little in it as a call can leave. A write may also lie in a way that this does not take. */
  function leastOf(items: Item[]): Token[] {
    return items.flatMap((item): Token[] => {
      if (typeof item === 'string') return [item]
      if (item.kind === 'condition') return [item.isRequired ? '?' : { ...item, isCondition: true }]
      const ways = item.ways.map(search)
      const idle = ways.find((way) => way.every(isIdle))
      return idle ? [{ ...item, isCondition: item.ways.some(beginsCondition) }, ...idle] : ways[0]!
    })
  }

  function search(items: Item[]): Token[] {
    const tokens = leastOf(items)
    const words = tokens.map((token) => (typeof token === 'string' ? token : '?'))
    for (let i = 0; i < words.length; i++) {
      const gap = beginsWrite(words, i) && onlyGapIn(tokens.slice(i))
      if (gap) found.set(gap.start, gap)
    }
    return tokens
  }

  search(outline)
  return [...found.values()]
}

/** The first gap among the conditions of the statement that begins here, if they are nothing but gaps. */
function onlyGapIn(tokens: Token[]): Gap | undefined {
  let [depth, hasWhere] = [0, false]
  let gap: Gap | undefined
  for (const token of tokens) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1
    if (depth < 0 || (depth === 0 && ENDS_CONDITIONS.includes(token as string))) break
    if (typeof token !== 'string') gap ??= hasWhere || (depth === 0 && token.isCondition) ? token : undefined
    else if (hasWhere && !isIdle(token)) return undefined
    else if (depth === 0 && token === 'where') hasWhere = true
  }
  return gap
}
