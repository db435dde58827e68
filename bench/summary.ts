// The rows that sum up many timings.
import type { Timing } from './speed.ts'
import { labelOf, misses, nanoseconds, row, share, timingRow } from './table.ts'
import { SWEEP_TARGETS } from './trials.ts'

const MEAN_TARGET = 0.5
const SLOWEST_SHOWN = 5

type Judged = 'generated' | 'precompiled'

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

const geometricMean = (values: number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

const sharesIn = (timings: Timing[], mode: Judged) => timings.map(({ ours }) => ours[mode]!)

/** A cell for each mode that was timed and has targets. */
const cells = ([first]: Timing[], cell: (mode: Judged) => string) => ({
  generated: cell('generated'),
  precompiled: first!.ours.precompiled === undefined ? '' : cell('precompiled'),
})

/** The median and the worst, and then the slowest few. */
export function sweepRows(sweep: Timing[]): string[] {
  const summary = (measure: string, of: (values: number[]) => number, target: number) =>
    row({
      measure,
      baseline: nanoseconds(median(sweep.map(({ baseline }) => baseline))),
      ...cells(sweep, (mode) => share(of(sharesIn(sweep, mode)), target)),
      target: share(target),
    })
  const slower = ({ ours }: Timing) => Math.max(...Object.values(ours))
  const slowest = sweep.toSorted((a, b) => slower(b) - slower(a)).slice(0, SLOWEST_SHOWN)
  return [
    summary(`sweep, median of ${sweep.length}`, median, SWEEP_TARGETS.median),
    summary('sweep, worst', (values) => Math.max(...values), SWEEP_TARGETS.worst),
    ...slowest.map(timingRow),
  ]
}

/** In the mean, the sweep counts once, by its median, or it would outweigh the rest. For the worst, each draw counts. */
export function overallRows(timings: Timing[]): string[] {
  const sweep = timings.filter(({ group }) => group === 'sweep')
  const workloads = timings.filter(({ group }) => group !== 'sweep')
  const counted = (mode: Judged) => [
    ...sharesIn(workloads, mode),
    ...(sweep.length > 0 ? [median(sharesIn(sweep, mode))] : []),
  ]
  const worst = (mode: Judged) => {
    const timing = timings.reduce((a, b) => (b.ours[mode]! > a.ours[mode]! ? b : a))
    return `${labelOf(timing)} ${share(timing.ours[mode], timing.target)}`
  }
  const missed = (mode: Judged) => timings.filter(({ ours, target }) => misses(ours[mode]!, target)).length
  return [
    row({
      measure: `geometric mean of ${counted('generated').length}`,
      ...cells(timings, (mode) => share(geometricMean(counted(mode)), MEAN_TARGET)),
      target: share(MEAN_TARGET),
    }),
    row({ measure: 'worst case', ...cells(timings, worst) }),
    row({ measure: `targets missed, of ${timings.length}`, ...cells(timings, (mode) => String(missed(mode))) }),
  ]
}
