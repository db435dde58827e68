// What can only be measured in a process of its own.
import { strictEqual } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { appendFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { rows } from './data.ts'
import { inScratchFolder } from './scratch.ts'

function node(args: string[]): { stdout: string; stderr: string } {
  const child = spawnSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8', maxBuffer: 2 ** 30 })
  strictEqual(child.status, 0, child.stderr)
  return child
}

const STARTS = {
  format: "(await import('prefmt')).format('{:<8}{:>8.2f}', 'tea', 4.5)",
  fmt: "(await import('prefmt')).fmt`{:<8}{:>8.2f}`('tea', 4.5)",
  chalk: "(await import('chalk')).default.red('tea'.padEnd(8) + (4.5).toFixed(2).padStart(8))",
}
const START_ROUNDS = 15

/** Milliseconds to import a package and make one string, in a fresh process: the best of rounds in which they take turns. */
export const timeStart = (): Promise<Record<keyof typeof STARTS, number>> =>
  inScratchFolder(async (folder) => {
    symlinkSync(join(import.meta.dirname, 'node_modules'), join(folder, 'node_modules'), 'junction')
    const names = Object.keys(STARTS) as (keyof typeof STARTS)[]
    // From a file, as a tool starts: under `node -e`, the first import also pays for setting up the module loader.
    const fileOf = (name: string) => join(folder, `${name}.mjs`)
    for (const name of names) {
      const script = `const start = performance.now(), text = ${STARTS[name]}, time = performance.now() - start`
      writeFileSync(fileOf(name), `${script}\nconsole.log(JSON.stringify({ text, time }))`)
    }
    const best = { format: Infinity, fmt: Infinity, chalk: Infinity }
    for (let round = 0; round < START_ROUNDS; round++) {
      for (const name of names) {
        const { text, time } = JSON.parse(node([fileOf(name)]).stdout)
        strictEqual(stripVTControlCharacters(text), 'tea         4.50')
        best[name] = Math.min(best[name], time)
      }
    }
    return best
  })

const LINES = 1_000_000
// `maxRSS` would count this process's memory too, which the child holds for a moment after the fork.
const REPORT_MEMORY =
  'data:text/javascript,let most=0;const note=()=>most=Math.max(most,process.memoryUsage.rss());setInterval(note,20).unref();process.on("exit",()=>process.stderr.write(String(note())))'

/** The command on a million JSON Lines. */
export const timeCommand = (): Promise<{ seconds: number; megabytes: number }> =>
  inScratchFolder(async (folder) => {
    const input = join(folder, 'rows.jsonl')
    const thousand = rows
      .slice(0, 1000)
      .map((row) => `${JSON.stringify(row)}\n`)
      .join('')
    for (let written = 0; written < LINES; written += 1000) appendFileSync(input, thousand)
    const start = performance.now()
    const { stdout, stderr } = node([
      '--import',
      REPORT_MEMORY,
      '../dist/cli/main.js',
      '{name:<16}{qty:>6}{price:>12.2f}',
      '-i',
      input,
    ])
    const seconds = (performance.now() - start) / 1000
    strictEqual(stdout.length, LINES * 35)
    return { seconds, megabytes: Number(stderr) / 1e6 }
  })
