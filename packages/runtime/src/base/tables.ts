// Many fields see the same few values again and again: a count, a level, a method. Each keeps its text for those.
// The template calls a table's method itself, so the engine learns at each field which kind it has, or that it has none.
import { flattened } from './flatten.ts'
import { mayOpenTable, store } from './table-memory.ts'

/** Null for a field that has given up. */
export type Table = NumberTable | WordTable | null

/** A table pays if it can hold a third of its field's values. Each of those earns 2, and any other costs 1. At 0 the field gives up. */
const FIRST_CREDIT = 32

/** -0 is left out, since a table could not tell it from 0. */
const isSmall = (value: unknown): value is number =>
  typeof value === 'number' && (value & 1023) === value && (value > 0 || 1 / value > 0)

class NumberTable {
  credit = FIRST_CREDIT
  readonly texts: string[] = []

  recall(value: unknown): string | undefined {
    if (!isSmall(value)) return undefined
    this.credit += 2
    return this.texts[value]
  }

  keep(tables: Table[], value: unknown, text: string): void {
    if (isSmall(value)) store(tables, this.texts, value, flattened(text))
    else this.credit--
  }
}

/** A field that meets more holds names or the like, and gives up. */
const MOST_WORDS = 16

/** V8 holds a text of more than twelve characters as a slice of another, which would then be kept too. */
const isWord = (value: unknown): value is string => typeof value === 'string' && (value.length - 1) >>> 0 < 12

/** An even number below 128. */
const placeOf = (word: string) =>
  (word.charCodeAt(0) * 2 + word.charCodeAt(word.length - 1) * 6 + word.length * 18) & 126

/** New tables share it until their first word. */
let noWords: string[] | undefined

class WordTable {
  credit = FIRST_CREDIT
  count = 0
  /** Each word at its place, and its text after it. */
  texts = (noWords ??= Array(128).fill(''))

  recall(value: unknown): string | undefined {
    if (!isWord(value)) return undefined
    const place = placeOf(value)
    if (this.texts[place] !== value) return undefined
    this.credit += 2
    return this.texts[place + 1]
  }

  keep(tables: Table[], value: unknown, text: string): void {
    if (!isWord(value) || this.texts[placeOf(value)]) this.credit--
    else if (++this.count > MOST_WORDS) this.credit = 0
    else store(tables, (this.texts = this.texts.with(placeOf(value), value)), placeOf(value) + 1, flattened(text))
  }
}

export const retain = (tables: Table[], field: number, value: unknown, text: string): string =>
  tables[field] === null ? text : keep(tables, field, value, text)

function keep(tables: Table[], field: number, value: unknown, text: string): string {
  const table = tables[field]
  // Many templates are called only once, so the first value is not kept.
  table?.keep(tables, value, text)
  if (!table && mayOpenTable()) tables[field] = typeof value === 'string' ? new WordTable() : new NumberTable()
  else if (table && table.credit <= 0) tables[field] = null
  return text
}
