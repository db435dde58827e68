import { ok } from 'node:assert'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import prefmt from 'prefmt/esbuild'
import { bundle } from './bundle.ts'
import { inScratchFolder } from './scratch.ts'

const FILES = 1000

function moduleAt(index: number, usesPrefmt: boolean): string {
  const functions = Array.from({ length: 20 }, (_, i) => {
    return `export function step${i}(items: number[]): number {\n  return items.filter((n) => n > ${index}).length + ${i}\n}\n`
  })
  const templates = [0, 1, 2].map((i) => `export const line${i} = fmt\`${index}.${i} {name:<16}{price:>12,.2f}\`\n`)
  return (usesPrefmt ? ["import { fmt } from 'prefmt'\n", ...templates, ...functions] : functions).join('')
}

/** Milliseconds that the plugin adds to an esbuild build of a thousand files, of which `users` hold three templates. */
export const timePlugin = (users: number): Promise<number> =>
  inScratchFolder(async (folder) => {
    let entry = ''
    for (let i = 0; i < FILES; i++) {
      writeFileSync(join(folder, `${i}.ts`), moduleAt(i, i < users))
      entry += `export * as module${i} from './${i}.ts'\n`
    }
    writeFileSync(join(folder, 'entry.ts'), entry)
    const best = async (precompile: boolean) => {
      let least = Infinity
      for (let round = 0; round < 3; round++) {
        const start = performance.now()
        const code = await bundle({
          entryPoints: [join(folder, 'entry.ts')],
          external: ['prefmt'],
          plugins: precompile ? [prefmt()] : [],
        })
        least = Math.min(least, performance.now() - start)
        ok(code.includes('fmt`') || code.includes('{price') ? !precompile : precompile || users === 0)
      }
      return least
    }
    return (await best(true)) - (await best(false))
  })
