// The workloads of the chart, most of them with peers.
import { format as utilFormat } from 'node:util'
import { format as d3Format } from 'd3-format'
import escapeHtml from 'escape-html'
import { printf as fastPrintf } from 'fast-printf'
import { compile, f, fmt, sprintf } from 'prefmt'
import { compileSql } from 'prefmt/sql'
import { goTemplate } from 'prefmt/syntaxes'
import sqlTag from 'sql-template-tag'
import stringWidth from 'string-width'
import yesql from 'yesql'
import {
  cells,
  changes,
  europeanRows,
  type List,
  lists,
  logs,
  measurements,
  pages,
  prices,
  type Row,
  rows,
  searches,
  wideRows,
} from '../data.ts'
import { chalk, chalkTemplate, eta, jsSprintf, namedPlaceholders, pico, stringTemplate } from '../peers.ts'
import { workload } from '../workload.ts'
import { sameQuery } from './same-query.ts'

const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 })
const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' })
// Swedish writes dates as ISO 8601 does.
const newYork = new Intl.DateTimeFormat('sv-SE', {
  timeZone: 'America/New_York',
  dateStyle: 'short',
  timeStyle: 'medium',
})
const d3 = {
  qty: d3Format('>6d'),
  price: d3Format('>12.2f'),
  total: d3Format(',.2f'),
  id: d3Format('#010x'),
  signed: d3Format('+8.2f'),
  dollars: d3Format('$,.2f'),
}
const plainMinus = (text: string) => text.replace('−', '-')
const two = (n: number) => String(n).padStart(2, '0')

const handRow = ({ name, qty, price }: Row) => name.padEnd(16) + String(qty).padStart(6) + price.toFixed(2).padStart(12)
const handCells = ({ name, n, w }: (typeof cells)[0]) => name.padEnd(w) + String(n).padStart(w)
const measuredRow = ({ name, qty }: Row) => name + ' '.repeat(16 - stringWidth(name)) + String(qty).padStart(6)

const printfPeers = {
  'sprintf-js': ({ name, qty, price }: Row) => jsSprintf('%-16s%6d%12.2f', name, qty, price),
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

export const main = [
  workload(
    'greeting',
    rows,
    fmt`Hello, {name}! You have {qty} new messages.`,
    ({ name, qty }) => `Hello, ${name}! You have ${qty} new messages.`,
    {
      peers: {
        'util.format': ({ name, qty }) => utilFormat('Hello, %s! You have %d new messages.', name, qty),
        'sprintf-js': ({ name, qty }) => jsSprintf('Hello, %s! You have %d new messages.', name, qty),
        'fast-printf': ({ name, qty }) => fastPrintf('Hello, %s! You have %d new messages.', name, qty),
        'string-template': stringTemplate('Hello, {name}! You have {qty} new messages.', true),
        eta: eta('Hello, <%= it.name %>! You have <%= it.qty %> new messages.'),
      },
    },
  ),
  workload('row', rows, fmt`{name:<16}{qty:>6}{price:>12.2f}`, handRow, {
    peers: {
      ...printfPeers,
      'd3-format': ({ name, qty, price }) => name.padEnd(16) + d3.qty(qty) + d3.price(price),
      eta: eta('<%= it.name.padEnd(16) %><%= String(it.qty).padStart(6) %><%= it.price.toFixed(2).padStart(12) %>'),
    },
  }),
  workload('money', rows, fmt`{total:,.2f}`, ({ total }) => money.format(total), {
    library: 'Intl',
    job: 'grouped',
    peers: { 'd3-format': ({ total }) => d3.total(total) },
  }),
  workload('hex', rows, fmt`{id:#010x}`, ({ id }) => `0x${id.toString(16).padStart(8, '0')}`, {
    peers: { 'sprintf-js': ({ id }) => jsSprintf('0x%08x', id), 'd3-format': ({ id }) => d3.id(id) },
  }),
  workload('signed', changes, fmt`{x:+8.2f}`, ({ x }) => ((x < 0 ? '' : '+') + x.toFixed(2)).padStart(8), {
    peers: { 'sprintf-js': ({ x }) => jsSprintf('%+8.2f', x), 'd3-format': ({ x }) => d3.signed(x) },
    normalize: plainMinus,
  }),
  workload('exponent', measurements, fmt`{x:.3e}`, ({ x }) => x.toExponential(3), {
    peers: { 'sprintf-js': ({ x }) => jsSprintf('%.3e', x) },
    // JavaScript does not pad an exponent to two digits.
    normalize: (text: string) => text.replace(/(?<=e[-+])0(?=\d)/, ''),
  }),
  workload('sized', cells, fmt`{name:<{w}}{n:>{w}}`, handCells),
  workload('printf', rows, ({ name, qty, price }) => sprintf('%-16s%6d%12.2f', name, qty, price), handRow, {
    job: 'row',
    peers: printfPeers,
  }),
  workload('starred', cells, ({ name, n, w }) => sprintf('%-*s%*d', w, name, w, n), handCells, { job: 'sized' }),
  workload('tag', rows, ({ name, qty, price }) => f`{${name}:<16}{${qty}:>6}{${price}:>12.2f}`, handRow, {
    job: 'row',
    peers: printfPeers,
  }),
  workload('log', logs, fmt`{at:%Y-%m-%d %H:%M:%S} {level|upper:<5} {text}`, ({ at, level, text }) => {
    const day = `${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())}`
    const time = `${two(at.getHours())}:${two(at.getMinutes())}:${two(at.getSeconds())}`
    return `${day} ${time} ${level.toUpperCase().padEnd(5)} ${text}`
  }),
  workload(
    'zoned',
    logs,
    compile('{at:%Y-%m-%d %H:%M:%S}', { timeZone: 'America/New_York' }),
    ({ at }) => newYork.format(at),
    { library: 'Intl' },
  ),
  workload('currency', prices, compile('{x|currency("USD")}', { locale: 'en-US' }), ({ x }) => dollars.format(x), {
    library: 'Intl',
    job: 'currency',
    peers: { 'd3-format': ({ x }) => d3.dollars(x) },
    normalize: plainMinus,
  }),
  workload(
    'colour',
    rows,
    fmt`{#bold|red}error{/} in {name|yellow}`,
    ({ name }) => `\x1b[31m\x1b[1merror\x1b[22m\x1b[39m in \x1b[33m${name}\x1b[39m`,
    {
      peers: {
        picocolors: ({ name }) => `${pico.red(pico.bold('error'))} in ${pico.yellow(name)}`,
        chalk: ({ name }) => `${chalk.red.bold('error')} in ${chalk.yellow(name)}`,
        'chalk-template': ({ name }) => chalkTemplate`{red.bold error} in {yellow ${name}}`,
      },
    },
  ),
  workload('wide', wideRows, fmt`{name:<16}{qty:>6}`, measuredRow, { library: 'string-width', job: 'wide' }),
  workload('european', europeanRows, fmt`{name:<16}{qty:>6}`, measuredRow, { library: 'string-width', job: 'wide' }),
  workload(
    'list',
    lists,
    fmt`{#each items as item}- {item.name}: {item.qty}{#if !item.inStock} (sold out){/if}\n{/each}`,
    handList,
    { peers: { eta: etaList } },
  ),
  workload(
    'page',
    pages,
    compile('<ul>{#each items as item}<li>{item.text}: {item.qty}</li>{/each}</ul>', { escape: 'html' }),
    eta('<ul><% for (const item of it.items) { %><li><%= item.text %>: <%= item.qty %></li><% } %></ul>', {
      autoEscape: true,
    }),
    {
      library: 'eta',
      peers: {
        'escape-html': ({ items }) =>
          `<ul>${items.map(({ text, qty }) => `<li>${escapeHtml(text)}: ${qty}</li>`).join('')}</ul>`,
      },
    },
  ),
  workload(
    'go',
    lists,
    compile('{{range .items}}- {{.name}}: {{.qty}}{{if not .inStock}} (sold out){{end}}\n{{end}}', {
      syntax: goTemplate,
    }),
    handList,
    { job: 'list', peers: { eta: etaList } },
  ),
  workload(
    'go-printf',
    rows,
    compile('{{printf "%-16s%6d%12.2f" .name .qty .price}}', { syntax: goTemplate }),
    handRow,
    { job: 'row', peers: printfPeers },
  ),
  workload(
    'sql',
    rows,
    compileSql(QUERY),
    ({ name, qty, price }) => ({
      text: 'select * from items where name = $1 and qty > $2 and price < $3',
      values: [name, qty, price],
    }),
    {
      peers: {
        'named-placeholders': (row) => {
          const [text, values] = namedPlaceholders(QUERY, row)
          return { text, values }
        },
        'sql-template-tag': ({ name, qty, price }) =>
          sqlTag`select * from items where name = ${name} and qty > ${qty} and price < ${price}`,
        yesql: (row) => yesqlQuery(row),
      },
      normalize: sameQuery,
    },
  ),
  workload(
    'where',
    searches,
    compileSql('select * from items {#where}{&a} {&b >}{/where}'),
    ({ a, b }) => {
      const tests: string[] = []
      const values: unknown[] = []
      if (a !== undefined) tests.push(`a = $${values.push(a)}`)
      if (b !== undefined) tests.push(`b > $${values.push(b)}`)
      return { text: `select * from items${tests.length > 0 ? ` WHERE ${tests.join(' AND ')}` : ''}`, values }
    },
    { normalize: sameQuery },
  ),
]
