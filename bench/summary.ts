// The figures that sum up many timings.
import type { Mode } from './modes.ts'
import type { Timing } from './speed.ts'
import { labelOf, share } from './table.ts'

const MODES: Mode[] = ['generated', 'precompiled', 'closures']

export const geometricMean = (values: number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/** Where a library is the baseline and a peer is quicker, the peer is the one to beat. */
const shareOf = ({ ours, library, peers }: Timing, mode: Mode) =>
  ours[mode]! / (library ? Math.min(1, peers[0]?.[1] ?? 1) : 1)

const jobsOf = (timings: Timing[]) =>
  [...new Set(timings.map(({ job }) => job))].map((name) => timings.filter(({ job }) => job === name))

/** Each job counts once. */
const meanOf = (timings: Timing[], mode: Mode) =>
  geometricMean(jobsOf(timings).map((job) => geometricMean(job.map((timing) => shareOf(timing, mode)))))

export interface Section {
  title: string
  timings: Timing[]
}

export function sectionsOf(all: Timing[]): Section[] {
  const features = all.filter(({ group }) => group === 'main' || group === 'everyday')
  return [
    { title: 'Whole lines, beside hand-written code', timings: all.filter(({ group }) => group === 'lines') },
    { title: 'Single features, beside hand-written code', timings: features.filter(({ library }) => !library) },
    { title: 'Single features, beside a library or `Intl`', timings: features.filter(({ library }) => library) },
    { title: 'Random specs, beside `toFixed(2).padStart(12)`', timings: all.filter(({ group }) => group === 'sweep') },
  ].filter(({ timings }) => timings.length > 0)
}

export const SUMMARY_HEAD = `| Share of the other's time | Jobs | Generated | Precompiled | Closures | Slowest, generated |
| --- | --: | --: | --: | --: | --- |`

export function summaryRow({ title, timings }: Section): string {
  const isSweep = timings[0]!.group === 'sweep'
  const middle = (mode: Mode) =>
    isSweep ? median(timings.map((timing) => shareOf(timing, mode))) : meanOf(timings, mode)
  const means = MODES.map((mode) => (mode in timings[0]!.ours ? share(middle(mode)) : ''))
  const slowest = timings.reduce((a, b) => (shareOf(b, 'generated') > shareOf(a, 'generated') ? b : a))
  const count = isSweep ? timings.length : jobsOf(timings).length
  return `| ${[title, count, ...means, `${share(shareOf(slowest, 'generated'))}, ${labelOf(slowest)}`].join(' | ')} |`
}
