import { gzipSync } from 'node:zlib'
import prefmt from 'prefmt/esbuild'
import { bundle } from './bundle.ts'

/** In bytes, minified and gzipped. CI fails past the budget, which is the target unless that is not met yet. */
const PROGRAMS = [
  { name: 'greeting', file: 'greeting.ts', precompile: true, target: 1200, budget: 1200 },
  { name: '`<user:>10>`', file: 'cell.ts', precompile: true, target: 3000, budget: 3000 },
  { name: '`compile`', file: 'compile.ts', precompile: false, target: 16_000, budget: 27_000 },
]

export type Size = (typeof PROGRAMS)[0] & { bytes: number }

export const measureSizes = (): Promise<Size[]> =>
  Promise.all(
    PROGRAMS.map(async (program) => {
      const plugins = program.precompile ? [prefmt()] : []
      const code = await bundle({ entryPoints: [`programs/${program.file}`], minify: true, plugins })
      return { ...program, bytes: gzipSync(code, { level: 9 }).length }
    }),
  )
