// npm run bench                 everything
// npm run bench -- row money    some workloads
// npm run bench -- --write      everything, and the results go into docs/
import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { chartOf } from './chart.ts'
import { machine, otherRows, sizeRow, TABLE_HEAD, workloadRow } from './table.ts'

const { values: flags, positionals: only } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
})

// Each copy of prefmt reads this when it first needs a colour.
process.env.FORCE_COLOR = '3'
const { timeWorkloads } = await import('./speed.ts')

const lines: string[] = []
const show = (line: string) => console.log(lines[lines.push(line) - 1])

show(`${machine()}\n\n${TABLE_HEAD}`)
const timings = []
for (const timing of timeWorkloads(only)) {
  timings.push(timing)
  show(workloadRow(timing))
}

if (only.length === 0) {
  for await (const row of otherRows()) show(row)
  const { measureSizes } = await import('./sizes.ts')
  for (const size of await measureSizes()) show(sizeRow(size))
  if (flags.write) {
    const page = new URL('../docs/benchmark.md', import.meta.url)
    const results = /(?<=<!-- results -->\n)[\s\S]*(?=<!-- end -->)/
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace(results, () => `${lines.join('\n')}\n`),
    )
    writeFileSync(new URL('benchmark.svg', page), chartOf(timings))
  }
}
