import { hostname, networkInterfaces } from 'node:os'
import { PassThrough, Writable } from 'node:stream'
import { compile, format } from 'prefmt'
import { createPrinter, eprint, eprintln, live, pathFilters, print, printf, println, system } from 'prefmt/node'
import { fmtc } from 'prefmt/syntaxes'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { thrownBy } from '../support/cases.ts'
import { pipe, terminal } from '../support/terminal.ts'

beforeEach(() => {
  for (const name of ['FORCE_COLOR', 'NO_COLOR', 'COLORTERM', 'WT_SESSION', 'CI', 'TMUX', 'TERM_PROGRAM'])
    vi.stubEnv(name, undefined)
  vi.stubEnv('TERM', 'xterm')
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('printing', () => {
  test('goes to the standard streams, and counts bytes', () => {
    const [out, err] = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true))
    const counts = [
      print('{}', 'é'),
      println`{${1}:>3}`,
      println(),
      printf('%x', 255),
      eprint('{{'),
      eprintln('{a}', { a: '東' }),
    ]
    expect(counts).toEqual([2, 4, 1, 2, 1, 4])
    expect([out.mock.calls.join(''), err.mock.calls.join('')]).toEqual(['é  1\n\nff', '{東\n'])
  })

  test.each([
    [{}, false, ''],
    [{}, true, '33'],
    [{ TERM: 'xterm-256color' }, true, '38;5;208'],
    [{ COLORTERM: 'truecolor' }, true, '38;2;255;135;0'],
    [{ COLORTERM: 'truecolor', NO_COLOR: '1' }, true, ''],
    [{ TERM: 'dumb' }, true, ''],
    [{ FORCE_COLOR: '0' }, true, ''],
    [{ FORCE_COLOR: 'false' }, true, ''],
    [{ FORCE_COLOR: '' }, false, '33'],
    [{ NODE_DISABLE_COLORS: '1' }, true, ''],
    [{ FORCE_COLOR: '1', COLORTERM: 'truecolor' }, true, '33'],
    [{ FORCE_COLOR: '2' }, false, '38;5;208'],
  ])('with %j on a terminal (%s), orange is %j', (env, isTTY, code) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
    const stream = Object.assign(pipe(), { isTTY })
    const printer = createPrinter(stream)
    printer.print('{|hex("#ff8700")}', 'a')
    expect(stream.text).toBe(code ? `\x1b[${code}ma\x1b[39m` : 'a')
  })

  test('a printer takes options, and cuts lines without leaving a style on', () => {
    const stream = pipe()
    const printer = createPrinter(stream, { maxWidth: 3, color: 1, syntax: fmtc })
    printer.println('{r}%s{!}\nabcd', '東京')
    printer.printf('{r}%d', 1)
    expect(stream.text).toBe('\x1b[31m東\x1b[0m\nabc\n{r}')
  })

  test('a temporary line gives way to the next, and is left out of a pipe, as the bell is', async () => {
    const [screen, file] = [terminal(10), pipe()]
    for (const stream of [screen, file]) {
      const { println, temporary, bell } = createPrinter(stream)
      println('start')
      temporary('a line that wraps twice')
      temporary('{}%', 50)
      println('end')
      bell()
    }
    expect([await screen.lines(), screen.writes.at(-1), file.text]).toEqual([['start', 'end'], '\x07', 'start\nend\n'])
  })

  test('a bad value writes nothing, and a closed pipe takes nothing', async () => {
    const stream = pipe()
    const printer = createPrinter(stream)
    thrownBy(() => printer.println('a {:d}', 'x'))
    const closed = createPrinter(
      new Writable({ write: (_, __, done) => done(Object.assign(new Error(), { code: 'EPIPE' })) }),
    )
    expect([stream.text, closed.print('a'), closed.print('b')]).toEqual(['', 0, 0])
  })
})

test.each(['end', 'destroy'])('a stream takes nothing after %s()', (method) => {
  const stream = new PassThrough()
  const printer = createPrinter(stream)
  stream[method]()
  expect([printer.print('a'), printer.println('b')]).toEqual([0, 0])
})

describe('live', () => {
  test.each(['', 'a', 'Building...', 'exactly twenty wide.'])(
    'keeps %j, which was written before it',
    async (before) => {
      const stream = terminal()
      stream.write(before)
      const view = live('frame {n}', { n: 1 }, { stream, interval: 0 })
      view.update({ n: 2 })
      view.done({ n: 3 })
      expect((await stream.lines()).map((line) => line.trimEnd())).toEqual([before, 'frame 3'].filter(Boolean))
    },
  )

  test('clear leaves no trace, and ends only its own view', async () => {
    const [stream, file] = [terminal(), pipe()]
    const [a, b] = ['a', 'b'].map((name) => live('{name}\n{name}', { name }, { stream, interval: 0 }))
    stream.write('half')
    a.clear()
    a.done({ name: 'late' })
    expect(await stream.lines()).toEqual(['half', 'b', 'b'])
    b.clear()
    stream.write(' and half')
    expect(await stream.lines()).toEqual(['half and half'])
    const piped = live('{n}', { n: new Promise(() => {}) }, { stream: file })
    piped.clear()
    await piped.settled
    expect(file.text).toBe('')
  })

  test('keeps what others write above the frame, and joins partial lines', async () => {
    const stream = terminal()
    const { write } = stream
    const view = live('frame {n}', { n: 1 }, { stream, interval: 0 })
    stream.write('one\ntw')
    view.update({ n: 2 })
    stream.write(Buffer.from('o\nthr'))
    expect(await stream.lines()).toEqual(['one', 'two', 'thr', 'frame 2'])
    view.done()
    expect([await stream.lines(), stream.write]).toEqual([['one', 'two', 'thr', 'frame 2'], write])
  })

  test('draws an update before blocking work can follow it', async () => {
    const stream = terminal()
    const view = live('{step} {n}', { step: 'reading', n: 0 }, { stream })
    for (let n = 1; n < 50; n++) view.update({ n })
    view.update({ step: 'linking' })
    expect(stream.writes.at(-1)).toContain('linking 49')
    view.done()
  })

  test('closes an idle iterator or stream when it is done, or when the value is replaced', async () => {
    const close = vi.fn(async () => ({ done: true }))
    const idle = () => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: close }) })
    const source = new PassThrough()
    const view = live('{a}{b}{c}', { a: idle(), b: idle(), c: source }, { stream: pipe() })
    view.update({ a: 1 })
    expect(close).toHaveBeenCalledTimes(1)
    view.done()
    await view.settled
    expect([close.mock.calls.length, source.destroyed]).toEqual([2, true])
  })

  test('redraws in place, under whatever is printed meanwhile', async () => {
    const stream = terminal(10)
    const printer = createPrinter(stream)
    printer.print('before')
    const view = live('{text}\n{n|bar(4)}', { text: 'aaaaaaaaa東京 wraps', n: 0 }, { stream, interval: 0 })
    expect([await stream.lines(), stream.hidesCursor()]).toEqual([['before', 'aaaaaaaaa', '東京 wraps', '░░░░'], false])
    printer.println('note')
    view.update({ text: 'short', n: 0.5 })
    expect(await stream.lines()).toEqual(['before', 'note', 'short', '██░░'])
    view.done({ n: 1 })
    view.update({ n: 0 })
    printer.println('after')
    expect([await stream.lines(), stream.hidesCursor()]).toEqual([['before', 'note', 'short', '████', 'after'], false])
  })

  test('clips to the height, follows a resize, and leaves the whole last frame', async () => {
    const stream = terminal(10, 4)
    const view = live('{rows|join("\\n")}', { rows: [1, 2, 3, 4, 5] }, { stream, interval: 0 })
    expect(await stream.lines()).toEqual(['3', '4', '5'])
    view.update({ rows: ['abcdefgh'] })
    await stream.resize(5)
    expect(await stream.lines()).toEqual(['abcde', 'fgh'])
    await stream.resize(12)
    expect(await stream.lines()).toEqual(['abcdefgh'])
    view.done({ rows: [1, 2, 3, 4, 5] })
    expect(await stream.lines()).toEqual(['1', '2', '3', '4', '5'])
  })

  test('is throttled, and draws the last update late', () => {
    vi.useFakeTimers()
    const stream = terminal()
    const view = live('n={n}', { n: 0 }, { stream })
    for (let n = 1; n <= 1000; n++) view.update({ n })
    vi.advanceTimersByTime(50)
    expect(stream.writes.join('').match(/n=\d+/g)).toEqual(['n=0', 'n=1', 'n=2', 'n=3', 'n=1000'])
    view.done()
  })

  test('two views share a terminal', async () => {
    const stream = terminal()
    const [a, b] = ['a', 'b'].map((name) => live('{name}{n}', { name }, { stream, interval: 0 }))
    a.update({ n: 1 })
    b.done({ n: 2 })
    expect([await stream.lines(), stream.hidesCursor()]).toEqual([['b2', 'a1'], false])
    a.done()
  })

  test('follows promises and iterables, and writes only the last frame to a pipe', async () => {
    const stream = pipe()
    const n = (async function* () {
      yield* [1, 2, 3]
    })()
    const view = live('{n:d} {word|upper}', { n, word: Promise.resolve('done') }, { stream })
    await view.settled
    thrownBy(() => view.update({ n: 'bad' }))
    expect(stream.text).toBe('')
    view.done()
    expect(stream.text).toBe('3 DONE\n')
  })

  test('a value that fails ends the view', async () => {
    const stream = terminal()
    await expect(live('wait{a}', { a: Promise.reject(new Error('no')) }, { stream }).settled).rejects.toThrow('no')
    expect([await stream.lines(), stream.hidesCursor(), stream.listenerCount('resize')]).toEqual([['wait'], false, 0])
  })
})

test('system values are read when they are used, and only where they are given', () => {
  vi.stubEnv('PREFMT_PROBE', 'late')
  expect(format('{hostname} {pid} {cwd} {env.PREFMT_PROBE}', system)).toBe(
    `${hostname()} ${process.pid} ${process.cwd()} late`,
  )
  expect(format('{ip} {now:%Y} {user}', system)).toMatch(/^[\da-f.:]+ \d{4} \S+$/)
  expect(thrownBy(() => format('{hostname}', {})).code).toBe('missing')
})

test.each([
  ['/a/b/../c.tar.gz', 'c.tar.gz /a/c.tar.gz /a .gz'],
  ['a/b/', 'b a/b a/b '],
  ['', '. . . '],
  ['/', '/ / / '],
])('the path filters on %j', (path, expected) => {
  expect(compile('{0|base} {0|clean} {0|directory} {0|extension}', { filters: pathFilters })(path)).toBe(expected)
})

test("system.ip is one of the machine's addresses", () => {
  const outward = Object.values(networkInterfaces())
    .flat()
    .filter(({ internal }) => !internal)
  expect(outward.length > 0 ? outward.map(({ address }) => address) : ['127.0.0.1']).toContain(system.ip)
})
