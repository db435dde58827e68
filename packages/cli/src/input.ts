// Records from a file or from standard input, rendered as they come.
import { once } from 'node:events'
import { createReadStream, fstatSync } from 'node:fs'
import { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import { TextReader, unreadable } from '@prefmt/runtime/node/text-reader.ts'
import { complain, print } from './messages.ts'
import { Records } from './records.ts'

export function hasPipedInput(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice()
  } catch {
    return false
  }
}

/** Prints each record as it comes, and reports the bad ones. Gives the count of both. */
export async function renderRecords(input: string, render: (json: string) => string): Promise<number> {
  const name = input === '-' ? 'standard input' : input
  const reader = new TextReader(name)
  let count = 0
  let output = ''
  let partial = ''
  const flush = () => {
    print(output)
    output = ''
  }
  const records = new Records((json, line) => {
    count++
    try {
      output += render(json)
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      flush()
      complain(`${name}, line ${line}: ${error.message}`)
    }
  })
  const take = (bytes: Uint8Array, isLast: boolean) => {
    for (const text of reader.read(bytes, isLast)) {
      const lines = text.split('\n')
      lines[0] = partial + lines[0]
      partial = lines.pop()!
      for (const line of lines) records.add(line)
      flush()
    }
  }
  for await (const bytes of chunksOf(input)) {
    take(bytes, false)
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain').catch(() => process.exit())
  }
  take(new Uint8Array(), true)
  records.add(partial)
  records.end()
  flush()
  return count
}

async function* chunksOf(input: string): AsyncIterable<Uint8Array> {
  try {
    yield* input === '-' ? process.stdin : createReadStream(input)
  } catch (error) {
    unreadable(input, error)
  }
}
