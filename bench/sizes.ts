import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import prefmt from 'prefmt/esbuild'
import { bundle } from './bundle.ts'
import { hundredTemplates } from './hundred-templates.ts'
import { inScratchFolder } from './scratch.ts'

const exporting = (template: string) => `import { fmt } from 'prefmt'\nexport default fmt\`${template}\``
const greeting = exporting('Hello, {name}! You have {qty} new messages.')

/** In bytes, minified and gzipped. CI fails past the budget, which is 3% above the size that was last accepted. */
const PROGRAMS = [
  { name: 'greeting', source: greeting, precompile: true, target: 1200, budget: 1240 },
  { name: '`<user:>10>`', source: exporting('<user:>10>'), precompile: true, target: 3000, budget: 2600 },
  { name: '100 templates', source: hundredTemplates, precompile: true, target: 7500, budget: 11_000 },
  { name: '`sprintf`', source: "export { sprintf } from 'prefmt'", precompile: false, target: 19_000, budget: 22_300 },
  { name: '`compile`', source: "export { compile } from 'prefmt'", precompile: false, target: 56_000, budget: 93_600 },
]

export type Size = (typeof PROGRAMS)[0] & { bytes: number }

export const measureSizes = (): Promise<Size[]> =>
  Promise.all(
    PROGRAMS.map((program) =>
      inScratchFolder(async (folder) => {
        const entry = join(folder, 'program.js')
        writeFileSync(entry, program.source)
        const plugins = program.precompile ? [prefmt({ strict: true })] : []
        const code = await bundle({ entryPoints: [entry], minify: true, plugins })
        return { ...program, bytes: gzipSync(code, { level: 9 }).length }
      }),
    ),
  )
