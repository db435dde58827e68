import { cpus } from 'node:os'
import { f, format } from 'prefmt'
import { timeApplication } from './application.ts'
import { timeFirstCall } from './first-call.ts'
import { timePlugin } from './plugin-cost.ts'
import { timeCommand, timeImport } from './processes.ts'
import type { Size } from './sizes.ts'
import type { Timing } from './speed.ts'

export const machine = (): string =>
  `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${process.platform}, Node ${process.versions.node}.`

const row = (...cells: string[]) => `| ${cells.join(' | ')} |`

export const TABLE_HEAD = [
  row('Measure', 'Baseline', 'Generated', 'Precompiled', 'Closures', 'Target', 'Peers'),
  row('---', '---', '--:', '--:', '--:', '--:', '---'),
].join('\n')

/** A figure that misses its target is in bold. */
const judged = (text: string, value: number, target = Infinity) =>
  Number(value.toFixed(2)) > target ? `**${text}**` : text
const share = (value: number, target?: number) => judged(format('{:.2f}', value), value, target)

export function workloadRow({ name, target, hand, generated, precompiled, closures, peers }: Timing): string {
  const others = peers.map(([peer, value]) => `${peer} ${share(value)}`).join(', ')
  return row(
    name,
    f`{${hand}:,.0f} ns`,
    share(generated, target),
    share(precompiled, target),
    share(closures),
    target ? share(target) : '',
    others,
  )
}

export async function* otherRows(): AsyncIterable<string> {
  const { hand, prefmt, sprintfJs } = timeApplication() as Record<'hand' | 'prefmt' | 'sprintfJs', number>
  yield row(
    '500 templates',
    f`{${hand}:.0f} ns`,
    share(prefmt / hand),
    '',
    '',
    '',
    `sprintf-js ${share(sprintfJs / hand)}`,
  )
  const first = timeFirstCall()
  yield row(
    'first call',
    f`sprintf-js, {${first.sprintfJs}:,.0f} ns`,
    '',
    '',
    share(first.prefmt / first.sprintfJs, 3),
    share(3),
    '',
  )
  const imported = (name: string) => f`{${timeImport(name)}:.0f} ms`
  yield row(
    'import',
    '',
    imported('prefmt'),
    '',
    '',
    '',
    `sprintf-js ${imported('sprintf-js')}, chalk ${imported('chalk')}`,
  )
  const { seconds, megabytes } = await timeCommand()
  yield row('command, a million JSON Lines', '', f`{${seconds}:.1f} s, {${megabytes}:.0f} MB`, '', '', '', '')
  for (const users of [0, 100, 1000]) {
    yield row(
      f`plugin, {${users}:,} of 1,000 files use prefmt`,
      '',
      '',
      f`+{${await timePlugin(users)}:,.0f} ms`,
      '',
      '',
      '',
    )
  }
}

export function sizeRow({ name, bytes, target, precompile }: Size): string {
  const size = judged(f`{${bytes / 1000}:.2f} kB`, bytes, target)
  return row(`size, ${name}`, '', precompile ? '' : size, precompile ? size : '', '', f`{${target}|bytes}`, '')
}
