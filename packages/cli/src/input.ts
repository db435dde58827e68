// Records from a file or from standard input, rendered as they come.

import { createReadStream, fstatSync } from 'node:fs'
import { FormatError, fail } from '@prefmt/compiler/entries/shared.ts'
import { Chunk } from '@prefmt/runtime/node/bulk/chunk.ts'
import { writeRecords } from '@prefmt/runtime/node/bulk/write-records.ts'
import { BAD_BYTES, ENCODING_HINT, TextReader, unreadable } from '@prefmt/runtime/node/text-reader.ts'
import { Faults } from './faults.ts'
import { Records } from './records.ts'

export function hasPipedInput(): boolean {
  try {
    return !fstatSync(0).isCharacterDevice()
  } catch {
    return false
  }
}

type Found = [json: string, line: number]

/** Prints each record as it comes, and reports the bad ones. Gives the count of both. */
export async function renderRecords(input: string, fill: (chunk: Chunk, json: string) => number): Promise<number> {
  const reader = new TextReader()
  const faults = new Faults(input === '-' ? 'standard input' : input)
  const found: Found[] = []
  const records = new Records((json, line) => found.push([json, line]))
  let count = 0
  let bad: { record: Found; error: unknown } | undefined

  const batch = new Chunk((chunk, given) => {
    const record = given as Found
    try {
      if (record[0].includes(BAD_BYTES)) fail('input', `${reader.fault}. ${ENCODING_HINT}`)
      const end = fill(chunk, record[0])
      faults.sawJson()
      return end
    } catch (error) {
      bad = { record, error }
      throw error
    }
  })

  /** A bad record ends one run of writing, so its message comes after the lines before it. The next run goes on from there. */
  async function printFound(): Promise<void> {
    count += found.length
    const rest = found.splice(0).values()
    do {
      bad = undefined
      await writeRecords(process.stdout, batch, rest).catch(report)
    } while (bad)
  }

  function report(thrown: NodeJS.ErrnoException): void {
    if (thrown.code === 'EPIPE') process.exit()
    if (!(thrown instanceof FormatError && bad)) throw thrown
    const { record, error } = bad
    if (!(error instanceof FormatError)) throw error
    faults.add(...record, error.message, error.code === 'input')
  }

  const take = (bytes: Uint8Array, isLast: boolean) => {
    const lines = reader.read(bytes, isLast).split('\n')
    if (!isLast) lines.pop()
    for (const line of lines) records.add(line)
  }
  for await (const bytes of chunksOf(input)) {
    take(bytes, false)
    await printFound()
  }
  take(new Uint8Array(), true)
  records.end()
  await printFound()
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
