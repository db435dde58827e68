import { f, fmt } from 'prefmt'

const sales = [
  { item: 'Earl Grey', sold: 1250, revenue: 5612.5 },
  { item: '抹茶 latte', sold: 310, revenue: 1472.505 },
  { item: 'Espresso ☕', sold: 20480, revenue: 55296 },
]

const row = fmt`<item:<14><sold:>8,><revenue:>14,.2f>`

const total = sales.reduce((sum, { revenue }) => sum + revenue, 0)
console.log(f`{${'Item'}:<14}{${'Sold'}:>8}{${'Revenue'}:>14}`)
for (const sale of sales) console.log(row(sale))
console.log(f`{${'Total'}:.<22}{${total}:.>14,.2f}`)
