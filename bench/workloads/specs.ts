import { compile, fmt, sprintf } from 'prefmt'
import {
  bigints,
  cells,
  counts,
  decimals,
  fractions,
  names,
  optionalTags,
  phrases,
  rows,
  smallCounts,
} from '../data.ts'
import { workload } from '../workload.ts'

const german = new Intl.NumberFormat('de-DE')
const english = new Intl.NumberFormat('en-US')
const money = new Intl.NumberFormat('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 })

const withSpecs = rows.map(({ price }, i) => {
  const [width, precision] = [10 + (i % 3), 2 + (i % 2)]
  return { x: price, width, precision, spec: `>${width}.${precision}f` }
})

export const specs = [
  workload('locale', counts, compile('{x:n}', { locale: 'de-DE' }), ({ x }) => german.format(x), {
    library: 'Intl',
    job: 'local-number',
  }),
  workload('grouped', counts, fmt`{x:,}`, ({ x }) => english.format(x), { library: 'Intl', job: 'grouped' }),
  workload('zeros', rows, fmt`{qty:06d}`, ({ qty }) => String(qty).padStart(6, '0')),
  workload('binary', rows, fmt`{qty:B16}`, ({ qty }) => qty.toString(2).padStart(16, '0')),
  workload('percent', fractions, fmt`{x:.1%}`, ({ x }) => `${(x * 100).toFixed(1)}%`),
  workload('share', rows, fmt`{qty:P7000}`, ({ qty }) => `${Number(((qty * 100) / 7000).toFixed(2))}%`),
  workload('general', fractions, fmt`{x:.4g}`, ({ x }) => String(Number(x.toPrecision(4)))),
  workload(
    'choice',
    optionalTags,
    fmt`tags: {x:?empty?(none):(some)}`,
    ({ x }) => `tags: ${x.length === 0 ? 'none' : 'some'}`,
  ),
  workload(
    'zero-choice',
    smallCounts,
    fmt`build {x:?zero?(passed):(failed)}`,
    ({ x }) => `build ${x === 0 ? 'passed' : 'failed'}`,
  ),
  workload('centre', names, fmt`{x:^20}`, ({ x }) => x.padStart((20 + x.length) >> 1).padEnd(20)),
  workload('fill', names, fmt`{x:.<20}`, ({ x }) => x.padEnd(20, '.')),
  workload('clip', phrases, fmt`{x:.10s}`, ({ x }) => x.slice(0, 10)),
  workload('precision-from-value', cells, fmt`{n:{w}.{p}f}`, ({ n, w, p }) => n.toFixed(p).padStart(w)),
  workload('spec-from-value', withSpecs, fmt`{x:{spec}}`, ({ x, width, precision }) =>
    x.toFixed(precision).padStart(width),
  ),
  workload('decimal', decimals, fmt`{x:>12.2f}`, ({ x }) => Number(x).toFixed(2).padStart(12)),
  workload('decimal-grouped', decimals, fmt`{x:,.2f}`, ({ x }) => money.format(Number(x)), {
    library: 'Intl',
    job: 'grouped',
  }),
  workload('bigint', bigints, fmt`{x:>20d}`, ({ x }) => String(x).padStart(20)),
  workload('bigint-grouped', bigints, fmt`{x:,d}`, ({ x }) => english.format(x), { library: 'Intl', job: 'grouped' }),
  workload(
    'printf-words',
    rows,
    ({ name, inStock }) => sprintf('%q %t', name, inStock),
    ({ name, inStock }) => `${JSON.stringify(name)} ${inStock}`,
  ),
]
