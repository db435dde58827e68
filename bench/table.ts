import { cpus } from 'node:os'
import { f } from 'prefmt'
import type { Size } from './sizes.ts'
import type { Timing } from './speed.ts'

const COLUMNS = ['measure', 'baseline', 'generated', 'precompiled', 'closures', 'target', 'peers'] as const

export const machine = (): string =>
  `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}.`

export const row = (cells: Partial<Record<(typeof COLUMNS)[number], string>>): string =>
  `| ${COLUMNS.map((column) => cells[column] ?? '').join(' | ')} |`

export const TABLE_HEAD = `| Measure | Baseline | Generated | Precompiled | Closures | Target | Peers |
| --- | --- | --: | --: | --: | --: | --- |`

export const misses = (value: number, target = Infinity): boolean => Number(value.toFixed(2)) > target

/** A figure that misses its target is in bold. */
const judged = (text: string, value: number, target?: number) => (misses(value, target) ? `**${text}**` : text)

export const share = (value: number | undefined, target?: number): string =>
  value === undefined ? '' : judged(value.toFixed(2), value, target)

export const nanoseconds = (time: number): string => f`{${time}:,.0f} ns`

export const labelOf = ({ name, group }: Timing): string => (group === 'sweep' ? `\`${name}\`` : name)

export function timingRow(timing: Timing): string {
  const { target, baseline, ours, peers } = timing
  return row({
    measure: labelOf(timing),
    baseline: nanoseconds(baseline),
    generated: share(ours.generated, target),
    precompiled: share(ours.precompiled, target),
    closures: share(ours.closures),
    target: share(target),
    peers: peers.map(([peer, value]) => `${peer} ${share(value)}`).join(', '),
  })
}

export const sizeRow = ({ name, bytes, target, precompile }: Size): string =>
  row({
    measure: `size, ${name}`,
    [precompile ? 'precompiled' : 'generated']: judged(f`{${bytes / 1000}:.2f} kB`, bytes, target),
    target: f`{${target}|bytes}`,
  })
