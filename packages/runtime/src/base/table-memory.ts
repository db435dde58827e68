// One bound on what the tables of all templates hold together. Past it they are all dropped, and start again.

const MOST_BYTES = 16e6

let bytes = 0
/** Each template's list of its tables. */
const holders = /* @__PURE__ */ new Set<unknown[]>()
let asked = 0
/** One request in this many gets a table. It doubles at each drop, so that only busy fields get one where all do not fit. */
let patience = 1

export const mayOpenTable = (): boolean => ++asked % patience === 0

/** Puts a text in a list that belongs to one of these tables, and estimates the bytes of the list's growth, the text and a new holder. */
export function store(tables: unknown[], list: string[], index: number, text: string): void {
  if (list[index]) return
  bytes += 12 * Math.max(index - list.length, 0) + 2 * text.length + (holders.has(tables) ? 40 : 2000)
  list[index] = text
  holders.add(tables)
  if (bytes < MOST_BYTES) return
  for (const holder of holders) holder.length = 0
  holders.clear()
  bytes = 0
  patience = Math.min(2 * patience, 256)
}
