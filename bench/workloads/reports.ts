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
  paths,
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
const wholeEuros = new Intl.NumberFormat(locale, {
  style: 'currency',
  currency: 'EUR',
  maximumFractionDigits: 0,
  signDisplay: 'negative',
})
const inTokyo = new Intl.DateTimeFormat(locale, { timeStyle: 'short', timeZone: 'Asia/Tokyo' })
const isoDurations = rows.map(({ qty }) => ({ x: `PT${qty % 24}H${qty % 60}M` }))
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
  workload(
    'sort-down',
    lists,
    fmt`{items|sort("qty", "desc")|map("name")|join}`,
    ({ items }) =>
      items
        .toSorted((a, b) => b.qty - a.qty)
        .map(({ name }) => name)
        .join(', '),
    { job: 'sort' },
  ),
  workload('range', lists, fmt`{items|min("qty")} to {items|max("qty")}`, ({ items }) => {
    const amounts = items.map(({ qty }) => qty)
    return `${Math.min(...amounts)} to ${Math.max(...amounts)}`
  }),
  workload(
    'where',
    lists,
    fmt`{items|where("inStock")|length} in stock`,
    ({ items }) => `${items.filter(({ inStock }) => inStock).length} in stock`,
  ),
  workload(
    'groups',
    lists,
    fmt`{#each items|groupBy("name") as group, name}{name}: {group|length}\n{/each}`,
    ({ items }) => {
      const groups = new Map<string, Row[]>()
      for (const item of items) groups.get(item.name)?.push(item) ?? groups.set(item.name, [item])
      return Array.from(groups, ([name, group]) => `${name}: ${group.length}\n`).join('')
    },
  ),
  workload('entries', stocks, fmt`{x|entries|sort("value")|map("key")|join}`, ({ x }) =>
    Object.entries(x)
      .sort((a, b) => a[1] - b[1])
      .map(([key]) => key)
      .join(', '),
  ),
  workload('round', fractions, fmt`{x|round(2)}`, ({ x }) => `${Math.round(x * 100) / 100}`),
  workload(
    'whole',
    prices,
    fmt`{x|floor} {x|ceil} {x|abs}`,
    ({ x }) => `${Math.floor(x)} ${Math.ceil(x)} ${Math.abs(x)}`,
  ),
  workload('modulo', rows, fmt`{qty|modulo(12)} left over`, ({ qty }) => `${qty % 12} left over`),
  workload('whole-euros', prices, compile('{x|currency("EUR", 0)}', { locale }), ({ x }) => wholeEuros.format(x), {
    library: 'Intl',
    job: 'currency',
  }),
  workload('zoned-date', logs, fmt`{at|date("%R", "Asia/Tokyo")}`, ({ at }) => inTokyo.format(at), { library: 'Intl' }),
  workload(
    'iso-duration',
    isoDurations,
    fmt`{x|duration}`,
    ({ x }) => {
      const [, hours, minutes] = /^PT(\d+)H(\d+)M$/.exec(x)!
      return prettyMs((Number(hours) * 60 + Number(minutes)) * 60_000)
    },
    { library: 'pretty-ms', job: 'duration' },
  ),
  workload('path-end', paths, fmt`{x|truncateStart(12)}`, ({ x }) => (x.length > 12 ? `…${x.slice(-11)}` : x)),
  workload(
    'path-ends',
    paths,
    fmt`{x|truncateMiddle(12)}`,
    ({ x }) => (x.length > 12 ? `${x.slice(0, 5)}…${x.slice(-6)}` : x),
    { job: 'path-end' },
  ),
  workload(
    'decimal-points',
    lists,
    fmt`{#table("<.", 1)}{#each items as r}{r.name}\t{r.price}\n{/each}{/}`,
    ({ items }) => {
      const wholes = items.map(({ price }) => `${Math.trunc(price)}`.length)
      const width = Math.max(...items.map(({ name }) => name.length)) + Math.max(...wholes)
      return items.map(({ name, price }, i) => `${name.padEnd(width - wholes[i]!)} ${price}\n`).join('')
    },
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
