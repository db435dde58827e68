import { createRequire } from 'node:module'
import { format as utilFormat } from 'node:util'
import { Chalk } from 'chalk'
import { makeTaggedTemplate } from 'chalk-template'
import { format as d3Format } from 'd3-format'
import { Eta } from 'eta'
import { printf as fastPrintf } from 'fast-printf'
import picocolors from 'picocolors'
import sprintfJs from 'sprintf-js'
import sqlTag from 'sql-template-tag'
import stringWidth from 'string-width'
import yesql from 'yesql'
import { type List, lists, type Row, rows, wideRows } from './data.ts'
import type * as templates from './templates.ts'

// biome-ignore lint/suspicious/noExplicitAny: each workload has its own kind of input
export type Contender = (input: any) => unknown

export interface Workload {
  name: keyof typeof templates
  inputs: unknown[]
  /** As a share of the hand-written code's time. */
  target?: number
  hand: Contender
  peers: Record<string, Contender>
  /** Brings a peer's result to the hand-written one's form, where the two differ only in spelling. */
  normalize?: (result: never) => unknown
}

const require = createRequire(import.meta.url)
const { sprintf } = sprintfJs
const stringTemplate: (template: string, inline: boolean) => Contender = require('string-template/compile')
const namedPlaceholders: (query: string, values: unknown) => [string, unknown[]] = require('named-placeholders')()
const chalk = new Chalk({ level: 3 })
const chalkTemplate = makeTaggedTemplate(chalk)
const pico = picocolors.createColors(true)
const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
const d3 = { qty: d3Format('>6d'), price: d3Format('>12.2f'), total: d3Format(',.2f'), id: d3Format('#010x') }

function eta(template: string): Contender {
  const engine = new Eta({ autoEscape: false, autoTrim: false })
  const compiled = engine.compile(template)
  return (input) => compiled.call(engine, input)
}

const handRow = ({ name, qty, price }: Row) => name.padEnd(16) + String(qty).padStart(6) + price.toFixed(2).padStart(12)

const printfPeers: Record<string, Contender> = {
  'sprintf-js': ({ name, qty, price }: Row) => sprintf('%-16s%6d%12.2f', name, qty, price),
  // Its %f ignores a precision.
  'fast-printf': ({ name, qty, price }: Row) => fastPrintf('%-16s%6d%12s', name, qty, price.toFixed(2)),
}

function handList({ items }: List): string {
  let text = ''
  for (const item of items) text += `- ${item.name}: ${item.qty}${item.inStock ? '' : ' (sold out)'}\n`
  return text
}

const etaList = eta(
  '<% for (const item of it.items) { %>- <%= item.name %>: <%= item.qty %><% if (!item.inStock) { %> (sold out)<% } %>\n<% } %>',
)

const QUERY = 'select * from items where name = :name and qty > :qty and price < :price'
const yesqlQuery = yesql.pg(QUERY)

export const workloads: Workload[] = [
  {
    name: 'greeting',
    inputs: rows,
    target: 1.05,
    hand: ({ name, qty }: Row) => `Hello, ${name}! You have ${qty} new messages.`,
    peers: {
      'util.format': ({ name, qty }: Row) => utilFormat('Hello, %s! You have %d new messages.', name, qty),
      'sprintf-js': ({ name, qty }: Row) => sprintf('Hello, %s! You have %d new messages.', name, qty),
      'fast-printf': ({ name, qty }: Row) => fastPrintf('Hello, %s! You have %d new messages.', name, qty),
      'string-template': stringTemplate('Hello, {name}! You have {qty} new messages.', true),
      eta: eta('Hello, <%= it.name %>! You have <%= it.qty %> new messages.'),
    },
  },
  {
    name: 'row',
    inputs: rows,
    target: 0.6,
    hand: handRow,
    peers: {
      ...printfPeers,
      'd3-format': ({ name, qty, price }: Row) => name.padEnd(16) + d3.qty(qty) + d3.price(price),
      eta: eta('<%= it.name.padEnd(16) %><%= String(it.qty).padStart(6) %><%= it.price.toFixed(2).padStart(12) %>'),
    },
  },
  {
    name: 'money',
    inputs: rows,
    target: 0.25,
    hand: ({ total }: Row) => money.format(total),
    peers: { 'd3-format': ({ total }: Row) => d3.total(total) },
  },
  {
    name: 'hex',
    inputs: rows,
    target: 0.6,
    hand: ({ id }: Row) => `0x${id.toString(16).padStart(8, '0')}`,
    peers: { 'sprintf-js': ({ id }: Row) => sprintf('0x%08x', id), 'd3-format': ({ id }: Row) => d3.id(id) },
  },
  { name: 'printf', inputs: rows, target: 0.75, hand: handRow, peers: printfPeers },
  {
    name: 'colour',
    inputs: rows,
    target: 1.3,
    hand: ({ name }: Row) => `\x1b[31m\x1b[1merror\x1b[22m\x1b[39m in \x1b[33m${name}\x1b[39m`,
    peers: {
      picocolors: ({ name }: Row) => `${pico.red(pico.bold('error'))} in ${pico.yellow(name)}`,
      chalk: ({ name }: Row) => `${chalk.red.bold('error')} in ${chalk.yellow(name)}`,
      'chalk-template': ({ name }: Row) => chalkTemplate`{red.bold error} in {yellow ${name}}`,
    },
  },
  { name: 'list', inputs: lists, target: 1.05, hand: handList, peers: { eta: etaList } },
  {
    name: 'sql',
    inputs: rows,
    target: 1.5,
    hand: ({ name, qty, price }: Row) => ({
      text: 'select * from items where name = $1 and qty > $2 and price < $3',
      values: [name, qty, price],
    }),
    peers: {
      'named-placeholders': (row: Row) => {
        const [text, values] = namedPlaceholders(QUERY, row)
        return { text, values }
      },
      'sql-template-tag': ({ name, qty, price }: Row) =>
        sqlTag`select * from items where name = ${name} and qty > ${qty} and price < ${price}`,
      yesql: (row: Row) => yesqlQuery(row),
    },
    normalize: ({ text, values }: { text: string; values: unknown[] }) => [text.replace(/\$\d/g, '?'), values],
  },
  { name: 'go', inputs: lists, target: 1.5, hand: handList, peers: { eta: etaList } },
  { name: 'tag', inputs: rows, hand: handRow, peers: printfPeers },
  {
    name: 'wide',
    inputs: wideRows,
    hand: ({ name, qty }: Row) => name + ' '.repeat(16 - stringWidth(name)) + String(qty).padStart(6),
    peers: {},
  },
]
