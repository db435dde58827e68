// Records from a file or from standard input, rendered as they come.

import { once } from 'node:events'
import { createReadStream, fstatSync } from 'node:fs'
import { FormatError, fail } from '@prefmt/compiler/entries/shared.ts'
import { BAD_BYTES, ENCODING_HINT, TextReader, unreadable } from '@prefmt/runtime/node/text-reader.ts'
import { Faults } from './faults.ts'
import { print } from './messages.ts'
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
  const reader = new TextReader()
  const faults = new Faults(name)
  let count = 0
  let output = ''
  const flush = () => {
    print(output)
    output = ''
  }
  const records = new Records((json, line) => {
    count++
    try {
      if (json.includes(BAD_BYTES)) fail('input', `${reader.fault}. ${ENCODING_HINT}`)
      output += render(json)
      faults.sawJson()
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      flush()
      faults.add(json, line, error.message, error.code === 'input')
    }
  })
  const take = (bytes: Uint8Array, isLast: boolean) => {
    const lines = reader.read(bytes, isLast).split('\n')
    if (!isLast) lines.pop()
    for (const line of lines) records.add(line)
    flush()
  }
  for await (const bytes of chunksOf(input)) {
    take(bytes, false)
    if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain').catch(() => process.exit())
  }
  take(new Uint8Array(), true)
  records.end()
  flush()
  faults.end()
  return count
}

async function* chunksOf(input: string): AsyncIterable<Uint8Array> {
  try {
    yield* input === '-' ? process.stdin : createReadStream(input)
  } catch (error) {
    unreadable(input, error)
  }
}
