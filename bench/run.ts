// npm run bench                      everything
// npm run bench -- row money         some workloads
// npm run bench -- everyday start    a group (lines, main, everyday, sweep), engines, or a measure from costs.ts
// npm run bench -- --quick           the workloads only, as generated code beside the baseline, in short rounds
// npm run bench -- --write           everything, and the results go into docs/ and the README
import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { chartOf } from './chart.ts'
import { costs } from './costs.ts'
import { otherEngines } from './engines.ts'
import { BRISK, CAREFUL } from './measure.ts'
import { time } from './speed.ts'
import { SUMMARY_HEAD, sectionsOf, summaryRow } from './summary.ts'
import { machine, TABLE_HEAD, timingRow } from './table.ts'
import { prepareTrials } from './trials.ts'

const {
  values: { write = false, quick = false },
  positionals: only,
} = parseArgs({ options: { write: { type: 'boolean' }, quick: { type: 'boolean' } }, allowPositionals: true })
const everything = only.length === 0
if (write && (quick || !everything)) throw new Error('--write needs the whole benchmark')

// Each copy of prefmt reads this when it first needs a colour.
process.env.FORCE_COLOR = '3'

const measures = ['engines', ...Object.keys(costs)]
const onlyCosts = !everything && only.every((name) => measures.includes(name))
const trials = onlyCosts ? [] : await prepareTrials(quick)
const known = [...trials.flatMap(({ name, group }) => [name, group]), ...measures]
const unknown = only.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no workload, group or measure "${unknown}"`)

const wants = (measure: string) => (everything ? !quick : only.includes(measure))
const timings = trials
  .filter(({ name, group }) => everything || only.includes(name) || only.includes(group))
  .map((trial) => time(trial, trial.group === 'lines' && !quick ? CAREFUL : BRISK))
const sections = sectionsOf(timings)

const summary = [SUMMARY_HEAD, ...sections.map(summaryRow)]
if (wants('engines')) for await (const section of otherEngines()) summary.push(summaryRow(section))

const tableOf = (title: string, rows: string[]) => `### ${title}\n\n${TABLE_HEAD}\n${rows.join('\n')}`
const details = sections
  .filter(({ timings }) => !everything || timings[0]!.group !== 'sweep')
  .map(({ title, timings }) => tableOf(title, timings.map(timingRow)))
const costRows: string[] = []
for (const [name, rows] of Object.entries(costs)) if (wants(name)) for await (const row of rows()) costRows.push(row)
if (costRows.length > 0) details.unshift(tableOf('Bulk output, starting and size', costRows))

console.log([...details, machine(), ...(summary.length > 1 ? [summary.join('\n')] : [])].join('\n\n'))

/** Rewrites what stands between `<!-- name -->` and `<!-- end -->`. */
function fill(path: string, name: string, text: string): void {
  const page = new URL(path, import.meta.url)
  const place = new RegExp(`(?<=<!-- ${name} -->\\n).*?(?=<!-- end -->)`, 's')
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(place, () => `${text}\n`),
  )
}

if (write) {
  fill('../README.md', 'summary', summary.slice(0, 4).join('\n'))
  fill('../docs/benchmark.md', 'summary', `${summary.join('\n')}\n\n${machine()}`)
  fill('../docs/benchmark.md', 'results', details.join('\n\n'))
  writeFileSync(new URL('../docs/benchmark.svg', import.meta.url), chartOf(timings))
}
