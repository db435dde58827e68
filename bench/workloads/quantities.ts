import { compile, fmt } from 'prefmt'
import { fileSizes, fractions, logs, prices, smallCounts } from '../data.ts'
import { workload } from '../workload.ts'

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')
const euros = new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' })
const french = new Intl.PluralRules('fr')
const UNITS = ['B', 'kB', 'MB', 'GB', 'TB']

export const quantities = [
  workload(
    'date',
    logs,
    fmt`{at|date("%b %-d, %Y")}`,
    ({ at }) => `${MONTHS[at.getMonth()]} ${at.getDate()}, ${at.getFullYear()}`,
  ),
  workload('iso', logs, fmt`{at|iso}`, ({ at }) => at.toISOString()),
  workload('euros', prices, compile('{x|currency("EUR")}', { locale: 'de-DE' }), ({ x }) => euros.format(x), {
    library: 'Intl',
    job: 'currency',
  }),
  workload(
    'plural',
    smallCounts,
    fmt`{x} {x|plural("file", "files")}`,
    ({ x }) => `${x} ${x === 1 ? 'file' : 'files'}`,
  ),
  workload(
    'plural-locale',
    smallCounts,
    compile('{x} {x|plural("jour", "jours")}', { locale: 'fr' }),
    ({ x }) => `${x} ${french.select(x) === 'one' ? 'jour' : 'jours'}`,
    { library: 'Intl' },
  ),
  workload('bytes', fileSizes, fmt`{x|bytes}`, ({ x }) => {
    let size = x
    let power = 0
    for (; size >= 999.95; power++) size /= 1000
    return `${Number(size.toFixed(1))} ${UNITS[power]}`
  }),
  workload('bar', fractions, fmt`{x|bar(20)}`, ({ x }) => {
    const filled = Math.floor(x * 20)
    return '█'.repeat(filled) + '░'.repeat(20 - filled)
  }),
]
