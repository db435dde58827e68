import Big from 'big.js'
import Table from 'cli-table3'
import dedent from 'dedent'
import { compile, f, fmt } from 'prefmt'
import prettyMs from 'pretty-ms'
import {
  counts,
  decimals,
  durations,
  fractions,
  lists,
  logs,
  longLists,
  prices,
  type Row,
  rows,
  stocks,
  tags,
} from '../data.ts'
import { workload } from '../workload.ts'

const locale = 'de-DE'
const twoPlaces = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, maximumFractionDigits: 2 })
const percent = new Intl.NumberFormat(locale, { style: 'percent' })
const compact = new Intl.NumberFormat(locale, { notation: 'compact' })
const list = new Intl.ListFormat(locale)
const longDate = new Intl.DateTimeFormat(locale, { dateStyle: 'long' })
const shortTime = new Intl.DateTimeFormat(locale, { timeStyle: 'short' })
const dayAndMonth = new Intl.DateTimeFormat(locale, { day: 'numeric', month: 'long' })
const relative = new Intl.RelativeTimeFormat(locale)
const ending = (n: number) => ((n % 100 < 4 || n % 100 > 20) && ['th', 'st', 'nd', 'rd'][n % 10]) || 'th'
const recent = counts.map(({ x }) => ({ at: new Date((1 + (Math.abs(x) % 20)) * -3.6e6), now: new Date(0) }))

function withCliTable({ items }: { items: Row[] }): string {
  const style = { head: [], border: [], compact: true }
  const table = new Table({ head: ['name', 'qty', 'price'], colAligns: ['left', 'right', 'right'], style })
  for (const { name, qty, price } of items) table.push([name, qty, price.toFixed(2)])
  return `${table.toString()}\n`
}

export const reports = [
  workload(
    'table',
    longLists,
    fmt`{#table("<>>", "box")}name\tqty\tprice\n{#each items as r}{r.name}\t{r.qty}\t{r.price:.2f}\n{/each}{/}`,
    withCliTable,
    { library: 'cli-table3' },
  ),
  workload(
    'dedent',
    rows,
    ({ name, qty }) => f.dedent`
      item:
        name: ${name}
        qty: ${qty}
    `,
    ({ name, qty }) => dedent`
      item:
        name: ${name}
        qty: ${qty}
    `,
    { library: 'dedent' },
  ),
  workload('number', prices, compile('{x|number(2)}', { locale }), ({ x }) => twoPlaces.format(x), {
    library: 'Intl',
    job: 'local-number',
  }),
  workload('duration', durations, fmt`{x|duration}`, ({ x }) => prettyMs(x), { library: 'pretty-ms' }),
  workload('local-percent', fractions, compile('{x|percent}', { locale }), ({ x }) => percent.format(x), {
    library: 'Intl',
    job: 'local-number',
  }),
  workload('compact', counts, compile('{x|compact}', { locale }), ({ x }) => compact.format(x), { library: 'Intl' }),
  workload('local-list', tags, compile('{x|list}', { locale }), ({ x }) => list.format(x), { library: 'Intl' }),
  workload('local-date', logs, compile('{at|localDate("long")}', { locale }), ({ at }) => longDate.format(at), {
    library: 'Intl',
  }),
  workload('local-time', logs, compile('{at|localTime("short")}', { locale }), ({ at }) => shortTime.format(at), {
    library: 'Intl',
  }),
  workload(
    'local-pattern',
    logs,
    compile('{at|localDate("%-d. %B")}', { locale }),
    ({ at }) => dayAndMonth.format(at),
    { library: 'Intl' },
  ),
  workload(
    'relative',
    recent,
    compile('{at|relative(now)}', { locale }),
    ({ at, now }) => relative.format(Math.round((at.getTime() - now.getTime()) / 3.6e6), 'hour'),
    { library: 'Intl' },
  ),
  workload('ordinal', counts, fmt`{x|ordinal}`, ({ x }) => x + ending(Math.abs(x))),
  workload('arithmetic', rows, fmt`{price|times(qty)|plus(5):.2f}`, ({ price, qty }) => (price * qty + 5).toFixed(2)),
  workload('unit-price', rows, fmt`{price|minus(5)|dividedBy(3):.2f}`, ({ price }) => ((price - 5) / 3).toFixed(2)),
  workload('exact-arithmetic', decimals, fmt`{x|times(3):.2f}`, ({ x }) => new Big(x).times(3).toFixed(2), {
    library: 'big.js',
  }),
  workload('get', stocks, fmt`{x|get("tea")} left`, ({ x }) => `${x.tea} left`),
  workload(
    'sum',
    lists,
    fmt`{items|sum("qty")} in all`,
    ({ items }) => `${items.reduce((sum, { qty }) => sum + qty, 0)} in all`,
  ),
  workload('pluck', lists, fmt`{items|map("name")|join}`, ({ items }) => items.map(({ name }) => name).join(', ')),
  workload('sort', lists, fmt`{#each items|sort("qty")|slice(0, 3) as r}{r.name} {/each}`, ({ items }) =>
    items
      .toSorted((a, b) => a.qty - b.qty)
      .slice(0, 3)
      .map(({ name }) => `${name} `)
      .join(''),
  ),
]
