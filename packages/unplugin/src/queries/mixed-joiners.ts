// `{&a} {|b}`: AND binds more tightly than OR, so `b` alone is enough to find a row.

import type { Condition, Item } from './outline.ts'

/** Each of these begins a new run of conditions. */
const STARTS_AFRESH = [';', ',', 'where', 'having', 'on', 'when', 'then', 'else', 'select']

/** The conditions that have been met so far, for each parenthesis that is open. */
type Levels = Partial<Record<Condition['joiner'], Condition>>[]

/** The first `{|…}` of each run that has a `{&…}` too. */
export function mixedJoinersIn(outline: Item[]): Condition[] {
  const found = new Set<Condition>()

  function follow(items: Item[], before: Levels): Levels {
    let levels = before.map((level) => ({ ...level }))
    for (const item of items) {
      if (item === '(' || item === 'case') levels.push({})
      else if ((item === ')' || item === 'end') && levels.length > 1) levels.pop()
      else if (typeof item === 'string') {
        if (STARTS_AFRESH.includes(item)) levels[levels.length - 1] = {}
      } else if (item.kind === 'choice') {
        // The ways exclude each other, but any of them can come before what follows.
        const ends = item.ways.map((way) => follow(way, levels))
        levels = ends[0]!.map((_, depth) => Object.assign({}, ...ends.map((end) => end[depth])))
      } else {
        const level = levels.at(-1)!
        level[item.joiner] ??= item
        if (level.AND && level.OR) found.add(level.OR)
      }
    }
    return levels
  }

  follow(outline, [{}])
  return [...found]
}
