import { cpus } from 'node:os'
import { f } from 'prefmt'
import type { Size } from './sizes.ts'
import type { Timing } from './speed.ts'

const COLUMNS = ['measure', 'baseline', 'generated', 'precompiled', 'closures', 'peers'] as const

export const machine = (): string =>
  `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}.`

export const row = (cells: Partial<Record<(typeof COLUMNS)[number], string>>): string =>
  `| ${COLUMNS.map((column) => cells[column] ?? '').join(' | ')} |`

export const TABLE_HEAD = `| Measure | Baseline | Generated | Precompiled | Closures | Peers |
| --- | --- | --: | --: | --: | --- |`

export const share = (value: number | undefined): string => value?.toFixed(2) ?? ''

export const nanoseconds = (time: number): string => f`{${time}:,.0f} ns`

export const labelOf = ({ name, group }: Timing): string => (group === 'sweep' ? `\`${name}\`` : name)

export function timingRow(timing: Timing): string {
  const { library, baseline, ours, peers } = timing
  return row({
    measure: labelOf(timing),
    baseline: (library ? `${library}, ` : '') + nanoseconds(baseline),
    generated: share(ours.generated),
    precompiled: share(ours.precompiled),
    closures: share(ours.closures),
    peers: peers.map(([peer, value]) => `${peer} ${share(value)}`).join(', '),
  })
}

export const sizeRow = ({ name, bytes, precompile }: Size): string =>
  row({
    measure: `size, ${name}`,
    [precompile ? 'precompiled' : 'generated']: f`{${bytes / 1000}:.2f} kB`,
  })
