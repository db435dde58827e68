// The whole lines again, on other engines. npm fetches each.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import prefmt from 'prefmt/esbuild'
import { bundle } from './bundle.ts'
import type { Mode } from './modes.ts'
import { inScratchFolder } from './scratch.ts'
import type { Timing } from './speed.ts'
import type { Section } from './summary.ts'

const ENGINES = { Node: 'node', Bun: 'bun' }

const PROGRAM = `
import { BRISK, measure } from './measure.ts'
import { lines } from './workloads/lines.ts'

for (const { name, inputs, ours, baseline } of lines)
  if (inputs.some((input) => ours(input) !== baseline(input))) throw new Error(name + ' differs from its baseline')
const times = lines.map(({ name, inputs, ours, baseline }) => [name, measure({ ours: [ours, inputs], baseline: [baseline, inputs] }, BRISK)])
console.log(JSON.stringify({ version: process.versions.bun ?? process.versions.node, times }))`

interface Run {
  version: string
  times: [name: string, { ours: number; baseline: number }][]
}

const runOn = (command: string, mode: Mode): Promise<Run> =>
  inScratchFolder(async (folder) => {
    const plugins = mode === 'precompiled' ? [prefmt({ strict: true })] : []
    const file = join(folder, 'lines.mjs')
    writeFileSync(file, await bundle({ stdin: { contents: PROGRAM, resolveDir: import.meta.dirname }, plugins }))
    const args = ['exec', '--yes', `--package=${command}@latest`, '--', command, file]
    return JSON.parse(execFileSync('npm', args, { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' }))
  })

export async function* otherEngines(): AsyncIterable<Section> {
  for (const [engine, command] of Object.entries(ENGINES)) {
    const [generated, precompiled] = [await runOn(command, 'generated'), await runOn(command, 'precompiled')]
    const shareIn = ({ times }: Run, i: number) => times[i]![1].ours / times[i]![1].baseline
    const timings = generated.times.map(([name, { baseline }], i): Timing => {
      const ours = { generated: shareIn(generated, i), precompiled: shareIn(precompiled, i) }
      return { name, job: name, group: 'lines', library: undefined, baseline, ours, peers: [] }
    })
    yield { title: `Whole lines on ${engine} ${generated.version}`, timings }
  }
}
