// What can only be measured in a process of its own.
import { strictEqual } from 'node:assert'
import { spawnSync } from 'node:child_process'
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { rows } from './data.ts'

function node(args: string[]): { stdout: string; stderr: string } {
  const child = spawnSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8', maxBuffer: 2 ** 30 })
  strictEqual(child.status, 0, child.stderr)
  return child
}

/** Milliseconds to import a package: the best of nine. */
export function timeImport(name: string): number {
  const script = `const start = performance.now(); await import('${name}'); process.stdout.write(String(performance.now() - start))`
  return Math.min(...Array.from({ length: 9 }, () => Number(node(['--input-type=module', '-e', script]).stdout)))
}

export function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'prefmt-bench-'))
  return work(folder).finally(() => rmSync(folder, { recursive: true }))
}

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
