// npm run bench                      everything
// npm run bench -- row money         some workloads
// npm run bench -- everyday start    a group (main, everyday, sweep) or a measure from costs.ts; sweep shows every draw
// npm run bench -- --quick           the workloads only, as generated code beside the baseline, in short rounds
// npm run bench -- --write           everything, and the results go into docs/
import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { chartOf } from './chart.ts'
import { costs } from './costs.ts'
import { BRISK, CAREFUL } from './measure.ts'
import { type Timing, time } from './speed.ts'
import { overallRows, sweepRows } from './summary.ts'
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

const onlyCosts = !everything && only.every((name) => Object.hasOwn(costs, name))
const trials = onlyCosts ? [] : await prepareTrials(quick)
const known = [...trials.flatMap(({ name, group }) => [name, group]), ...Object.keys(costs)]
const unknown = only.find((name) => !known.includes(name))
if (unknown) throw new Error(`There is no workload, group or measure "${unknown}"`)

const lines: string[] = []
function show(line: string): void {
  lines.push(line)
  console.log(line)
}

show(`${machine()}\n\n${TABLE_HEAD}`)
const timings: Timing[] = []
for (const trial of trials) {
  if (!everything && !only.includes(trial.name) && !only.includes(trial.group)) continue
  const timing = time(trial, trial.group === 'main' && !quick ? CAREFUL : BRISK)
  timings.push(timing)
  if (trial.group !== 'sweep' || !everything) show(timingRow(timing))
}
if (everything || only.includes('sweep')) sweepRows(timings.filter(({ group }) => group === 'sweep')).forEach(show)
if (timings.length > 1) overallRows(timings).forEach(show)

for (const [name, rows] of Object.entries(costs)) {
  if (everything ? !quick : only.includes(name)) for await (const row of rows()) show(row)
}

if (write) {
  const page = new URL('../docs/benchmark.md', import.meta.url)
  const results = /(?<=<!-- results -->\n)[\s\S]*(?=<!-- end -->)/
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(results, () => `${lines.join('\n')}\n`),
  )
  writeFileSync(new URL('benchmark.svg', page), chartOf(timings))
}
