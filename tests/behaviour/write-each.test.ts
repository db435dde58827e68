import { EventEmitter, on, once } from 'node:events'
import { createWriteStream } from 'node:fs'
import { mkdtemp, open, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Writable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { FormatError } from 'prefmt'
import { html } from 'prefmt/html'
import { writeEach } from 'prefmt/node'
import { describe, expect, test, vi } from 'vitest'
import { bytesOf, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

/** A stream that keeps its chunks. `finish` is given each write's callback, and the count of writes so far. */
function sink(finish = (done, _count) => done(), options = {}) {
  const chunks = []
  const stream = new Writable({ ...options, write: (chunk, _, done) => finish(done, chunks.push(chunk)) })
  return Object.assign(stream, { chunks, text: () => Buffer.concat(chunks).toString() })
}

const listeners = (stream) => ['error', 'close', 'drain'].reduce((sum, name) => sum + stream.listenerCount(name), 0)

/** Records up to a count, and what became of their source. */
function counting(limit = Infinity) {
  const state = { given: 0, isClosed: false }
  function* records() {
    try {
      while (state.given < limit) yield { n: state.given++ }
    } finally {
      state.isClosed = true
    }
  }
  return { state, records: records() }
}

async function* quickly(records) {
  yield* records
}

const lines = (count) => Array.from({ length: count }, (_, n) => `${n}\n`).join('')

async function expectSame(template, records, options = undefined) {
  const render = compile(template, options)
  const expected = Buffer.concat(records.map((record) => Buffer.from(render(record))))
  expect((await bytesOf(template, records, options)).toString('latin1')).toBe(expected.toString('latin1'))
}

describe('the bytes', () => {
  const numbers = fc.oneof(
    fc.double(),
    fc.double({ min: -2000, max: 2000 }),
    fc.integer({ min: -2e6, max: 2e6 }).map((n) => n / 1000),
    fc.constantFrom(0, -0, 0.5, 9.995, 999.9999999999, 1e9, 1e15 - 0.125, 2 ** 53, 12n, '1.50'),
  )
  const wholes = fc.oneof(fc.maxSafeInteger(), fc.integer(), fc.nat(1100), fc.bigInt(), fc.constantFrom(1e9, 1e9 - 1))
  const texts = fc.string({
    unit: fc.constantFrom('a', ' ', '\n', '\x7f', 'é', '漢', '😀', '\ud83d', '\ude00'),
    maxLength: 50,
  })
  const records = fc.sample(
    fc.record({ x: numbers, n: wholes, a: texts, b: texts, t: fc.date({ noInvalidDate: true }) }),
    seeded(2000),
  )

  test.each([
    '{x} {n} {x:,} {n:_} {x:8} {n:8} {n:>8} {n:<8}|{n:02}{n:05}',
    '{x:.2f} {x:,.0f} {x:+.9f} {x:.12f} {x:#.0f} {x:_.1f} {x:.1%} {x: f}',
    '{x:>12.2f}{x:<12.2f}{x:012.2f}{x:*=+12,.1f}{x:é=12.1f}{x:^12.2f}{x:012,.2f}',
    '{n:d} {n:,d} {n:+8d} {n:08d} {n:08x} {n:012b} {n:05o} {n:#x}',
    '{a}{b}',
    '\0{a}\x7f\x7f\x7f\x7f\x7f\x7f\x7f\x7f{a}1234\u{10ffff}\x7f',
    '{a}\ude00 \ud83d{b}\ud83d{#if n}\ude00{/if}',
    '{a:<9}{b:>9}{a:9}{b:.3}{a|truncate(6):<8}|',
    'é {a} 漢字 a literal that is longer than a word or two 😀 {x:>9.1f}',
    '{t:%Y-%m-%d %H:%M:%S.%L %j %b %e}',
    '{#red}{a} {#bold}{n:>6}{/}{/} {b|green}',
    '{#if n > 5}{a}{:else}{b}{/if}',
  ])('%j', (template) => expectSame(template, records))

  test('of whole numbers of each length, in pads of each size', () => {
    const edges = Array.from({ length: 16 }, (_, i) => [10 ** i - 1, 10 ** i, -(10 ** i)]).flat()
    const all = [...edges, ...Array(10_001).keys()].map((n) => ({ n, x: n / 1000 }))
    return expectSame('{n} {n:,}{n:>13}{n:>30d}{n:*=+26,d}{n:<14d}|{x:.3f}{x:.4f}{x:.5f}{x:>19.8f}{n:09}\n', all)
  })
  test.each(['', 'é', '😀', '\ud83d'])('of long texts, some with %j', (odd) => {
    const letters = (i) => 'abcdefghijklmnopqrstuvwxyz'.repeat(2).slice(i % 7, i % 52)
    const all = Array.from({ length: 3000 }, (_, i) => {
      const [plain, extra] = [letters(i), i % 500 < 3 ? odd : '']
      return { a: plain + extra + plain, b: `\ude00${plain}`.slice(i % 2) + extra, n: 10n ** BigInt(i % 30) }
    })
    return expectSame('{a}{b}{b}|{a|upper:>60}{n:>34d}{n:<34d}\n', all)
  })
  test('of more long texts than a chunk has gaps for', () =>
    expectSame('{#each l as v}{v}{/each}', [{ l: Array.from({ length: 2200 }, (_, i) => `${1e15 + i}`) }]))
  test('of a bad record are dropped, with its long texts', async () => {
    const [stream, a] = [sink(), 'a text of some length']
    await expect(writeEach(stream, '{a}{n:d}', [{ a, n: 1 }, { a: `${a} é.` }])).rejects.toMatchObject({ index: 1 })
    expect(stream.text()).toBe(`${a}1`)
  })
  test('of words that come again', () =>
    expectSame(
      '[{a|upper:<6}] {a|red}, {a|csv}.',
      ['info', 'é,', 'info', 7, '\ud83d', 'é,', 'a text that is no word', '\ud83d'].map((a) => ({ a })),
      { color: 1 },
    ))
  test('of a long literal', () => expectSame(`{a}${'é-'.repeat(100)}{n:>4}${'漢-'.repeat(200)}`, records))
  test('a pad counts characters, not bytes', () => expectSame('é{x:>16.2n}|', records, { locale: 'ar-EG' }))
  test.each([0, 1, 2, 3])('at colour level %i', (color) => expectSame('{n|hex("#f80")}', records, { color }))
  test.each(['csv', 'html', 'url'])('escaped for %s', (name) =>
    expectSame('{n},x {x:.1f}\n', records, { escape: name }),
  )
  test.each(['csv', 'html'])('of each character, first and last, escaped for %s', (name) => {
    const characters = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code))
    const all = characters.flatMap((it) => [`${it}a`, `a${it}`]).map((a, n) => ({ a, n: n - 9 }))
    return expectSame('{a},{n},{n:.1f}\n', all, { escape: name })
  })
  test('with an inclusion', () => expectSame('{a}{#include row}{b}', records, { partials: { row: '{b}{n:>4}{a}' } }))
  test('with a loop', () =>
    expectSame(
      '{#each l as v}{v}{/each}',
      records.map(({ a, b }) => ({ l: [a, b, a] })),
    ))
  test('without codegen', () => expectSame('{a}{x:.2f}{b}', records, { codegen: false }))
  test('of a record that is larger than a chunk', () =>
    expectSame(
      '{a}{n:>70000}{a:<50000}{n:050000d}\n',
      ['é'.repeat(4e5), 'x', 'y'.repeat(1e5)].map((a) => ({ a, n: 7 })),
    ))

  test('the limit on output counts the characters of one record', async () => {
    const [template, a] = ['{#each l as v}{a}{/each}', 'é'.repeat(1e6)]
    const taking = (count) => ({ a, l: Array(count).fill(0) })
    expect((await bytesOf(template, [taking(30), taking(30)])).length).toBe(12e7)
    await expect(bytesOf(template, [taking(51)])).rejects.toMatchObject({ code: 'limit', index: 0 })
  })

  test('colours are those of the stream', async () => {
    vi.stubEnv('FORCE_COLOR', undefined)
    const [file, terminal] = [sink(), Object.assign(sink(), { isTTY: true, getColorDepth: () => 4 })]
    for (const stream of [file, terminal]) {
      await writeEach(stream, '{a|red}', [{ a: 1 }])
      await writeEach(stream, (record) => compile('{a|red}', undefined)(record), quickly([{ a: 2 }]))
    }
    expect([file.text(), terminal.text()]).toEqual(['12', '\x1b[31m1\x1b[39m\x1b[31m2\x1b[39m'])
  })
})

describe.each([
  ['a source', (records) => records],
  ['an async source', quickly],
])('%s', (_, from) => {
  test('is written in few chunks, which stay as they were, and the stream stays open', async () => {
    const stream = sink((done) => setImmediate(done))
    await writeEach(stream, '{n}\n', from(counting(50_000).records))
    expect(stream.text()).toBe(lines(50_000))
    expect(stream.chunks.length).toBeLessThan(20)
    expect([stream.writable, listeners(stream)]).toEqual([true, 0])
  })

  test('waits for the stream, and is closed when that is destroyed', async () => {
    const [stream, { state, records }] = [sink(() => {}), counting()]
    const writing = writeEach(stream, '{n}\n', from(records))
    await sleep(20)
    expect(state.given).toBeLessThan(30_000)
    stream.destroy()
    await expect(writing).rejects.toMatchObject({ code: 'ERR_STREAM_PREMATURE_CLOSE' })
    expect([state.isClosed, listeners(stream)]).toEqual([true, 0])
  })

  test.each([
    ['at once, mid-way', Infinity, (done, count) => done(count === 3 ? new Error('full') : null)],
    ['later, mid-way', Infinity, (done, count) => setTimeout(done, 2, count === 3 ? new Error('full') : null)],
    ['at once, in its last write', 2, (done) => done(new Error('full'))],
    ['later, in its last write', 2, (done) => setTimeout(done, 20, new Error('full'))],
  ])('a stream that fails %s rejects', async (_, limit, finish) => {
    const slowToClose = { destroy: (error, done) => setTimeout(done, 10, error) }
    for (const options of [{}, { autoDestroy: false }, slowToClose]) {
      const [stream, { state, records }] = [sink(finish, options), counting(limit)]
      await expect(writeEach(stream, '{n}\n', from(records))).rejects.toThrow('full')
      expect([state.isClosed, listeners(stream)]).toEqual([true, 0])
    }
  })

  test('a bad record rejects with its index, after all before it and none of it', async () => {
    const { state, records } = counting()
    const spoiled = (function* () {
      for (const { n } of records) yield { n, m: n === 9000 ? 0.5 : n }
    })()
    const stream = sink((done) => setTimeout(done, 1))
    const error = await writeEach(stream, '{n}{m:d}\n', from(spoiled)).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(FormatError)
    expect(error).toMatchObject({
      code: 'type',
      field: 'm',
      index: 9000,
      message: expect.stringContaining('Record 9000'),
    })
    expect([stream.text(), state.isClosed]).toEqual([lines(9000).replace(/\d+/g, '$&$&'), true])
  })

  test('that throws has its records written, and its error passed on', async () => {
    const [stream, error] = [sink(), new Error('source')]
    function* records() {
      yield { n: 0 }
      throw error
    }
    await expect(writeEach(stream, '{n}\n', from(records()))).rejects.toBe(error)
    expect(stream.text()).toBe('0\n')
  })

  test('goes to a web stream, which is unlocked afterwards', async () => {
    const chunks = []
    const stream = new WritableStream({ write: (chunk) => sleep(1).then(() => void chunks.push(chunk)) })
    await writeEach(stream, '{n}\n', from(counting(20_000).records))
    expect([Buffer.concat(chunks).toString(), stream.locked]).toEqual([lines(20_000), false])
    for (const limit of [1, Infinity]) {
      const failing = new WritableStream({ write: () => Promise.reject(new Error('full')) })
      await expect(writeEach(failing, '{n}\n', from(counting(limit).records))).rejects.toThrow('full')
    }
  })
})

test('a slow source leaves no line waiting, and a failure does not wait for it', async () => {
  const [stream, events] = [new PassThrough(), new EventEmitter()]
  const writing = writeEach(stream, '{}\n', on(events, 'line'))
  events.emit('line', 7)
  expect(`${await once(stream, 'data')}`).toBe('[7]\n')
  stream.destroy(new Error('gone'))
  await expect(writing).rejects.toThrow('gone')
  expect(events.listenerCount('line')).toBe(0)
})

test('a stream that has ended, or cannot open, rejects', async () => {
  await expect(writeEach(sink().end(), '{}', [1])).rejects.toThrow('closed')
  await expect(writeEach(createWriteStream(import.meta.dirname), '{}', [1])).rejects.toMatchObject({ code: 'EISDIR' })
})

test('a corked stream, or one that drops the callback, does not hang', async () => {
  const [corked, wrapped] = [sink(), sink()]
  corked.cork()
  await writeEach(corked, '{}', [1])
  corked.uncork()
  const write = wrapped.write.bind(wrapped)
  wrapped.write = (chunk) => write(chunk)
  await writeEach(wrapped, '{n}\n', counting(20_000).records)
  expect([corked.text(), wrapped.text()]).toEqual(['1', lines(20_000)])
})

test('a file handle is written from its position, and its failure rejects', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'prefmt-'))
  const path = join(folder, 'lines')
  const file = await open(path, 'w')
  await file.write('n\n')
  await writeEach(file, '{n}\n', counting(20_000).records)
  await file.close()
  expect(await readFile(path, 'utf8')).toBe(`n\n${lines(20_000)}`)
  await expect(writeEach(file, '{}', [1])).rejects.toMatchObject({ code: 'EBADF' })
  await rm(folder, { recursive: true })
})

test('a write that gives a promise is awaited', async () => {
  const steps = []
  const write = () => {
    steps.push('start')
    return sleep(2).then(() => steps.push('end'))
  }
  await writeEach({ write }, '{n}\n', counting(20_000).records)
  expect(steps.join()).toMatch(/^(?:start,end,?){3,}$/)
  await expect(writeEach({ write: () => Promise.reject(new Error('full')) }, '{}', [1])).rejects.toThrow('full')
})

test('a function stands in for the template', async () => {
  expect(`${await bytesOf(compile('{n:>2};', undefined), counting(2).records)}`).toBe(' 0; 1;')
  expect(`${await bytesOf((name) => html`<li>${name}</li>`, ['<'])}`).toBe('<li>&lt;</li>')
  await expect(bytesOf(async () => 'a', [1])).rejects.toMatchObject({ code: 'type', index: 0 })
  await expect(bytesOf(() => undefined, [1])).rejects.toMatchObject({ code: 'type', index: 0 })
  await expect(bytesOf(JSON.parse, ['"a"', '{'])).rejects.toMatchObject({ index: 1, cause: expect.any(SyntaxError) })
})

test('wrong arguments reject', async () => {
  await expect(writeEach(null, '{}', [1])).rejects.toThrow('a writable stream')
  await expect(bytesOf('{}', 1)).rejects.toThrow('an iterable of records')
  await expect(bytesOf(1, [1])).rejects.toThrow('a template')
  await expect(bytesOf(String, ['<'], { escape: 'html' })).rejects.toMatchObject({ code: 'option' })
  await expect(bytesOf('{', [1])).rejects.toMatchObject({ code: 'syntax' })
})

test('a silent Node stream is closed with the stream that it feeds', async () => {
  const [stream, source] = [sink(), new PassThrough({ objectMode: true })]
  const writing = writeEach(stream, '{}', source)
  await sleep(1)
  stream.destroy()
  await expect(writing).rejects.toThrow()
  expect(source.destroyed).toBe(true)
})

test('an array with an iterator of its own is read through that', async () => {
  const records = Object.assign([1, 2], { [Symbol.iterator]: () => [3].values() })
  expect(String(await bytesOf('{}', records))).toBe('3')
})

test('a promise is no record', async () => {
  await expect(writeEach(sink(), '{}', [1, Promise.resolve(2)])).rejects.toThrow('Record 1: this is a promise')
})
