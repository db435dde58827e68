// Whether standard input has anything for the command.

import { once } from 'node:events'
import { fstatSync, readSync, statSync } from 'node:fs'
import { TextReader } from '@prefmt/runtime/node/text-reader.ts'
import { send } from '@prefmt/runtime/terminal/stream.ts'

/** Long enough for a command that starts beside this one. A pipe that a parent merely left open never sends. */
const PATIENCE_MS = 300

export function hasPipedInput(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice()
  } catch {
    return false
  }
}

const startsAsRecords = (bytes: Uint8Array) =>
  /^\s*(?:\{\s*(?:["}]|$)|\[\s*(?:[[{"\]\d-]|$))/.test(new TextReader().read(bytes, false))

function isSharedByProc(): boolean {
  const [own, callers] = [fstatSync(0), statSync(`/proc/${process.ppid}/fd/0`)]
  return own.ino === callers.ino && own.dev === callers.dev
}

/** For macOS and the BSDs. Each system has other fields for a pipe, so all that name a file are compared. */
async function isSharedByLsof(): Promise<boolean> {
  const { spawnSync } = await import('node:child_process')
  const flags = ['-nPb', '-a', '-d', '0', '-F', 'tdDin', '-p', `${process.pid},${process.ppid}`]
  const { stdout } = spawnSync('lsof', flags, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'], timeout: 2000 })
  const [, one, other] = stdout.split(/^p\d+\n/m)
  return /^[di]/m.test(one ?? '') && one === other
}

/** Whether the calling shell reads this input too, as `while read` does. npx hands its own input on. */
async function isCallersInput(): Promise<boolean> {
  if (process.env.npm_command === 'exec' || process.platform === 'win32') return false
  try {
    return process.platform === 'linux' ? isSharedByProc() : await isSharedByLsof()
  } catch {
    return false
  }
}

/** For a template that can do without records. It never waits long, and takes nothing from a file of other text. */
export async function hasRecordsReady(): Promise<boolean> {
  if (await isCallersInput()) return false
  const { stdin, stderr } = process
  if (fstatSync(0).isFile()) {
    const start = Buffer.alloc(256)
    return startsAsRecords(start.subarray(0, readSync(0, start, 0, start.length, 0)))
  }
  await once(stdin, 'readable', { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => {})
  const start: Buffer | null = stdin.read()
  if (start && startsAsRecords(start)) {
    stdin.unshift(start)
    return true
  }
  // A pipe cannot be looked into without taking from it.
  if (start)
    send(stderr, 'prefmt: standard input is not JSON, and was dropped. Add --csv to read it, or -n to leave it alone\n')
  stdin.destroy()
  return false
}
