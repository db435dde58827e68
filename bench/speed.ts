import { type Entry, measure, type Pace } from './measure.ts'
import type { Mode } from './modes.ts'
import type { Group, Trial } from './trials.ts'

export interface Timing {
  name: string
  group: Group
  library: string | undefined
  job: string
  /** Nanoseconds for one call of the baseline. */
  baseline: number
  /** The rest are shares of that. */
  ours: Partial<Record<Mode, number>>
  /** The fastest first. */
  peers: [name: string, share: number][]
}

export function time({ name, group, library, job, baseline, inputs, ours, peers }: Trial, pace: Pace): Timing {
  const entries = Object.entries({ ...ours, ...peers }).map(([who, call]): [string, Entry] => [who, [call, inputs]])
  const times = measure<string>({ baseline, ...Object.fromEntries(entries) }, pace)
  const sharesOf = (contenders: object) =>
    Object.keys(contenders).map((who): [string, number] => [who, times[who]! / times.baseline!])
  return {
    name,
    group,
    library,
    job,
    baseline: times.baseline!,
    ours: Object.fromEntries(sharesOf(ours)),
    peers: sharesOf(peers).sort((a, b) => a[1] - b[1]),
  }
}
