import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { Chunk } from '@prefmt/runtime/node/bulk/chunk.ts'
import { writeRecords } from '@prefmt/runtime/node/bulk/write-records.ts'
import { endOnWriteError } from './messages.ts'
import { Faults } from './read/faults.ts'
import type { Input } from './read/input.ts'
import type { Found } from './read/record.ts'

type Fill = (chunk: Chunk, record: unknown) => number

/** Prints each record as it comes, and reports the bad ones. Gives the count of both. */
export async function renderRecords(inputs: Input[], fill: Fill): Promise<number> {
  let count = 0
  for (const input of inputs) count += await renderInput(input, fill)
  return count
}

async function renderInput(input: Input, fill: Fill): Promise<number> {
  const faults = new Faults(input.name)
  let count = 0
  let bad: { found: Found; error: unknown } | undefined

  const batch = new Chunk((chunk, given) => {
    const found = given as Found
    count++
    try {
      if (found.fault !== undefined) throw new FormatError('input', found.fault)
      faults.sawRecord()
      return fill(chunk, found.value)
    } catch (error) {
      bad = { found, error }
      throw error
    }
  })

  function report(thrown: NodeJS.ErrnoException): void {
    if (thrown.syscall === 'write') endOnWriteError(thrown)
    if (!(thrown instanceof FormatError && bad)) throw thrown
    if (!(bad.error instanceof FormatError)) throw bad.error
    // The rows of a sheet all have the same names, so what one lacks says nothing about that row.
    if (input.isSheet && bad.error.code === 'missing') faults.addOnce(bad.found, bad.error.message)
    else faults.add(bad.found, bad.error.message)
  }

  for await (const records of input.read()) {
    // A bad record ends one run of writing, so its message comes after the lines before it. The next run goes on from there.
    const source = records[Symbol.iterator]()
    const rest = { [Symbol.iterator]: () => ({ next: () => source.next() }) }
    do {
      bad = undefined
      await writeRecords(process.stdout, batch, rest).catch(report)
    } while (bad)
  }
  faults.end()
  return count
}
