// The measures that are not one template in a loop, by the names that pick them.
import { f } from 'prefmt'
import { timeApplication } from './application.ts'
import { timeBulk } from './bulk.ts'
import { timeFirstCall } from './first-call.ts'
import type { Mode } from './modes.ts'
import { timePlugin } from './plugin-cost.ts'
import { timeCommand, timeStart } from './processes.ts'
import { measureSizes } from './sizes.ts'
import { geometricMean } from './summary.ts'
import { nanoseconds, row, share, sizeRow } from './table.ts'

function meanShares(all: Record<Mode | 'hand', number>[]): Record<Mode, string> {
  const mean = (mode: Mode) => share(geometricMean(all.map((times) => times[mode] / times.hand)))
  return { generated: mean('generated'), precompiled: mean('precompiled'), closures: mean('closures') }
}

export const costs: Record<string, () => Iterable<string> | AsyncIterable<string>> = {
  async *bulk() {
    const all = []
    for await (const [job, times] of timeBulk()) {
      all.push(times)
      yield row({ measure: `\`writeEach\`, ${job}`, baseline: nanoseconds(times.hand), ...meanShares([times]) })
    }
    yield row({ measure: '`writeEach`, mean', ...meanShares(all) })
  },
  *application() {
    const { hand, prefmt, sprintfJs } = timeApplication()
    yield row({
      measure: '500 templates',
      baseline: nanoseconds(hand),
      generated: share(prefmt / hand),
      peers: `sprintf-js ${share(sprintfJs / hand)}`,
    })
  },
  *'first-call'() {
    const { prefmt, sprintfJs } = timeFirstCall()
    yield row({
      measure: 'first call',
      baseline: `sprintf-js, ${nanoseconds(sprintfJs)}`,
      closures: share(prefmt / sprintfJs),
    })
  },
  async *start() {
    const { format, fmt, chalk } = await timeStart()
    const baseline = f`chalk, {${chalk}:.1f} ms`
    yield row({
      measure: 'import and the first string, `format`',
      baseline,
      closures: share(format / chalk),
    })
    yield row({ measure: 'import and the first string, `fmt`', baseline, generated: share(fmt / chalk) })
  },
  async *command() {
    const { seconds, megabytes } = await timeCommand()
    yield row({ measure: 'command, a million JSON Lines', generated: f`{${seconds}:.1f} s, {${megabytes}:.0f} MB` })
  },
  async *plugin() {
    for (const users of [0, 100, 1000]) {
      yield row({
        measure: f`plugin, {${users}:,} of 1,000 files use prefmt`,
        precompiled: f`+{${await timePlugin(users)}:,.0f} ms`,
      })
    }
  },
  async *sizes() {
    yield* (await measureSizes()).map(sizeRow)
  },
}
