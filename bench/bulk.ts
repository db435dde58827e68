// `writeEach`, beside a hand-written loop that joins lines into 16 kB strings.
import { ok } from 'node:assert'
import { once } from 'node:events'
import { Writable } from 'node:stream'
import { loadWorkload, type Mode } from './modes.ts'
import { seeded } from './random.ts'
import type { Job } from './workloads/bulk.ts'

const COUNT = 20_000
const ROUNDS = 15

const { random, below, pick } = seeded(22)
const WORDS = ['Ada', 'Grace', 'Linus', 'Margaret', 'Dennis', 'Barbara']
const PATHS = ['/', '/api/orders', '/api/users/42/profile', '/static/app.js']

const records = Array.from({ length: COUNT }, (_, id) => ({
  id,
  x: random() * 360 - 180,
  y: random() * 180 - 90,
  count: below(5000),
  price: below(1_000_000) / 100,
  time: new Date(1.7e12 + id * 1234),
  stamp: 1.7e12 + id * 1234,
  level: pick(['INFO', 'WARN', 'ERROR']),
  method: pick(['GET', 'POST']),
  path: pick(PATHS),
  status: pick([200, 301, 404]),
  name: pick(WORDS),
  city: pick(['London', 'Oslo', 'Buenos Aires']),
}))

export type Entry = (typeof records)[0]

async function writeByHand(stream: Writable, line: Job['line']): Promise<void> {
  let text = ''
  for (const record of records) {
    text += line(record)
    if (text.length < 16_384) continue
    if (!stream.write(text)) await once(stream, 'drain')
    text = ''
  }
  stream.write(text)
}

type Write = (stream: Writable) => Promise<void>

/** Runs a writer into a stream that takes bytes, as a file or a socket does. Gives nanoseconds for each line. */
async function timed(write: Write, kept?: Buffer[]): Promise<number> {
  const stream = new Writable({
    write(chunk, _, done) {
      kept?.push(chunk)
      done()
    },
  })
  const start = performance.now()
  await write(stream)
  return ((performance.now() - start) * 1e6) / COUNT
}

type Writer = 'hand' | Mode

/** Nanoseconds for one line of each job: the best of some rounds, in which the writers take turns. */
export async function* timeBulk(): AsyncIterable<[job: string, times: Record<Writer, number>]> {
  const jobsIn = async (mode: Mode) => (await loadWorkload<{ jobs: Record<string, Job> }>(mode, 'bulk.ts')).jobs
  const [generated, precompiled, closures] = [
    await jobsIn('generated'),
    await jobsIn('precompiled'),
    await jobsIn('closures'),
  ]
  for (const [name, job] of Object.entries(generated)) {
    const writers: [Writer, Write][] = [
      ['hand', (stream) => writeByHand(stream, job.line)],
      ['generated', (stream) => job.write(stream, records)],
      ['precompiled', (stream) => precompiled[name]!.write(stream, records)],
      ['closures', (stream) => closures[name]!.write(stream, records)],
    ]
    for (const [writer, write] of writers) {
      const chunks: Buffer[] = []
      await timed(write, chunks)
      ok(`${Buffer.concat(chunks)}` === records.map(job.line).join(''), `${name} differs for ${writer}`)
    }
    const times = { hand: Infinity, generated: Infinity, precompiled: Infinity, closures: Infinity }
    for (let round = 0; round < ROUNDS; round++)
      for (const [writer, write] of writers) times[writer] = Math.min(times[writer], await timed(write))
    yield [name, times]
  }
}
