// Loads the workloads once for each way in which prefmt can run. Each has a copy of prefmt to itself.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { BuildOptions, Plugin } from 'esbuild'
import prefmt from 'prefmt/esbuild'
import { bundle } from './bundle.ts'
import { inScratchFolder } from './scratch.ts'
import { sweepModule } from './sweep.ts'
import type { Contender } from './workload.ts'
import type { groups } from './workloads/index.ts'

export type Mode = 'generated' | 'precompiled' | 'closures'

export interface Program {
  groups: typeof groups
  sweep: Contender[]
}

const WORKLOADS = join(import.meta.dirname, 'workloads')

/** Leaves the data and the peers out of a bundle, so that all modes share them. */
const shareTheRest: Plugin = {
  name: 'share-the-rest',
  setup(build) {
    build.onResolve({ filter: /^(\.\.\/|[a-z])/ }, ({ path, resolveDir }) => {
      if (resolveDir !== WORKLOADS || path.startsWith('prefmt')) return undefined
      return { path: import.meta.resolve(path.replace('../', './')), external: true }
    })
  },
}

const useInstalled: Plugin = {
  name: 'use-installed',
  setup: (build) =>
    build.onResolve({ filter: /^prefmt/ }, ({ path }) => ({ path: import.meta.resolve(path), external: true })),
}

const OPTIONS: Record<Mode, () => BuildOptions> = {
  generated: () => ({ plugins: [useInstalled, shareTheRest] }),
  precompiled: () => ({ plugins: [prefmt({ strict: true }), shareTheRest] }),
  closures: () => ({
    plugins: [shareTheRest],
    // `new Function` fails as it does under a content security policy.
    banner: { js: 'const Function = class { constructor() { throw new EvalError() } };' },
  }),
}

const loadSource = <Exports>(mode: Mode, source: string): Promise<Exports> =>
  inScratchFolder(async (folder) => {
    const entry = join(folder, 'entry.js')
    const output = join(folder, `${mode}.mjs`)
    writeFileSync(entry, source)
    writeFileSync(output, await bundle({ entryPoints: [entry], external: ['node:*'], ...OPTIONS[mode]() }))
    return import(pathToFileURL(output).href)
  })

const allOf = (file: string) => `export * from ${JSON.stringify(join(WORKLOADS, file))}`

export const load = (mode: Mode): Promise<Program> => loadSource(mode, `${sweepModule}\n${allOf('index.ts')}`)

export const loadWorkload = <Exports>(mode: Mode, file: string): Promise<Exports> => loadSource(mode, allOf(file))
