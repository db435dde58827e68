// An application: many templates, each with its own shape of values, so that shared helpers see every kind.
import { strictEqual } from 'node:assert'
import { compile } from 'prefmt'
import sprintfJs from 'sprintf-js'
import { type Row, rows } from './data.ts'
import { CAREFUL, measure } from './measure.ts'

const TEMPLATES = 500

interface Kind {
  spec: string
  printf: string
  hand(value: string): string
  pick(row: Row): unknown
}

const KINDS: Kind[] = [
  { spec: '', printf: 's', hand: (value) => value, pick: (row) => row.name },
  { spec: '', printf: 's', hand: (value) => value, pick: (row) => row.qty },
  { spec: '', printf: 's', hand: (value) => value, pick: (row) => row.inStock },
  { spec: '', printf: 's', hand: (value) => value, pick: (row) => BigInt(row.id) },
  { spec: ':<16', printf: '-16s', hand: (value) => `${value}.padEnd(16)`, pick: (row) => row.name },
  { spec: ':>6', printf: '6d', hand: (value) => `String(${value}).padStart(6)`, pick: (row) => row.qty },
  { spec: ':.2f', printf: '.2f', hand: (value) => `${value}.toFixed(2)`, pick: (row) => row.price },
]

function templateAt(index: number) {
  const fields = [1, 7, 49].map((stride, i) => ({
    key: `key${index}_${i}`,
    ...KINDS[Math.floor(index / stride) % KINDS.length]!,
  }))
  const text = (write: (field: (typeof fields)[0]) => string) => `event ${index}: ${fields.map(write).join(', ')}`
  const printf = text(({ key, printf }) => `%(${key})${printf}`)
  return {
    values: Object.fromEntries(fields.map(({ key, pick }) => [key, pick(rows[index]!)])),
    hand: new Function('values', `return \`${text(({ key, hand }) => `\${${hand(`values.${key}`)}}`)}\``),
    prefmt: compile(text(({ key, spec }) => `{${key}${spec}}`)),
    sprintfJs: (values: unknown) => sprintfJs.sprintf(printf, values),
  }
}

/** Nanoseconds for one call, with the templates called in turn. */
export function timeApplication(): Record<'hand' | 'prefmt' | 'sprintfJs', number> {
  const templates = Array.from({ length: TEMPLATES }, (_, index) => templateAt(index))
  for (const { values, hand, prefmt, sprintfJs } of templates) {
    strictEqual(prefmt(values), hand(values))
    strictEqual(sprintfJs(values), hand(values))
  }
  type Template = (typeof templates)[0]
  const contenders = {
    hand: ({ hand, values }: Template) => hand(values),
    prefmt: ({ prefmt, values }: Template) => prefmt(values),
    sprintfJs: ({ sprintfJs, values }: Template) => sprintfJs(values),
  }
  // The engine optimises a function only after some thousands of calls, and here there are many functions.
  for (let pass = 0; pass < 10_000; pass++)
    for (const template of templates) contenders.hand(template) + contenders.prefmt(template)
  const { hand, prefmt, sprintfJs } = contenders
  return measure({ hand: [hand, templates], prefmt: [prefmt, templates], sprintfJs: [sprintfJs, templates] }, CAREFUL)
}
