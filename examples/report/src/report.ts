import { createFormatter } from 'prefmt'

const { f, fmt } = createFormatter({ locale: 'en-GB', timeZone: 'Europe/London' })

const sales = [
  { item: 'Earl Grey', last: new Date('2025-06-02T15:40Z'), sold: 1250, change: 0.042, revenue: 5612.5 },
  { item: '抹茶 latte', last: new Date('2025-06-01T09:05Z'), sold: 310, change: -0.118, revenue: 1472.51 },
  { item: 'Espresso ☕', last: new Date('2025-06-02T16:55Z'), sold: 20480, change: 0.007, revenue: 55296 },
]

const row = fmt`{item:<14}{last:%d %b %H:%M}{sold:>8,}{change:>+9.1%}{revenue|currency("GBP"):>13}`

const total = sales.reduce((sum, { revenue }) => sum + revenue, 0)

console.log(f`{${'Item'}:<14}{${'Last sale'}:<12}{${'Sold'}:>8}{${'Change'}:>9}{${'Revenue'}:>13}`)
for (const sale of sales) console.log(row(sale))
console.log(f`{${'Total'}:.<43}{${total}|currency("GBP"):.>13}`)
