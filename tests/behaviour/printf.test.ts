import { sprintf } from 'prefmt'
import { errorAs, errorf, errorIs, LocatedError } from 'prefmt/errors'
import { printf } from 'prefmt/syntaxes'
import { describe, expect, test } from 'vitest'
import { cases, fails } from '../support/cases.ts'

const asPrintf = { syntax: printf }

cases(
  'C',
  [
    ['%5d|%-5d|%05d|%+i|% d|%.3d|%.0d|%%', '   42|42   |-0042|+42| 42|042||%', 42, 42, -42, 42, 42, 42, 0],
    ["%'d %'.1f %d %d", '1,234,567 1,234.5 -3 9007199254740993', 1234567, 1234.5, -3.9, 9007199254740993n],
    [
      '%u %x %lx %#o %#X %#x %hhd %x',
      '4294967295 ffffffff ffffffffffffffff 010 0XFF 0 -1 10000000000',
      -1,
      -1,
      -1,
      8,
      255,
      0,
      255,
      2 ** 40,
    ],
    ['%.0f %e %G %#g %#.0f %05f', '2 1.500000e+00 1E-10 1.00000 1.   inf', 2.5, 1.5, 1e-10, 1, 1, Infinity],
    ['%a %.1A %a', '0x1.8p+1 0X1.AP-4 0x0.0000000000001p-1022', 3, 0.1, 5e-324],
    ['%c%c %.2s %4s|%-4s|', 'Aé ab   東|a   |', 65, 'é', 'abc', '東', 'a'],
    ['%*d|%*d|%.*f|%.*f', '  1|1  |1.2|1.250000', 3, 1, -3, 1, 1, 1.25, -1, 1.25],
    ['%2$s %1$*3$d', 'b   1', 1, 'b', 3],
  ],
  asPrintf,
)

cases(
  'Go, Python and JSON',
  [
    [
      '%v %+v %#v %q %t %b %O %U',
      '[1] {a: 1} "a" "a\\n" true 101 0o10 U+1F600',
      [1],
      { a: 1 },
      'a',
      'a\n',
      true,
      5,
      8,
      0x1f600,
    ],
    ['%T %T %T %[2]T', 'number Map null Map', 1, new Map(), null],
    ['%(user.name)s %(n)05.1f %(user)j', 'Ada 002.5 {"name":"Ada"}', { user: { name: 'Ada' }, n: 2.5 }],
  ],
  asPrintf,
)

cases(
  'faults',
  [
    ['%n', fails('syntax', 'memory')],
    ['%p', fails('syntax', 'address')],
    ['%w', fails('syntax', 'errorf')],
    ['100%', fails('syntax', '%%')],
    ['%s %d', fails('missing', '%d'), 'a'],
    ['%d', fails('type'), 'ten'],
  ],
  asPrintf,
)

test('sprintf', () => expect(sprintf('%-6s%5.1f%%', 'cpu', 42.25)).toBe('cpu    42.2%'))

describe('errorf', () => {
  const gone = new RangeError('gone')

  test('wraps, and its stack starts at the caller', function caller() {
    const error = errorf('open %s: %w', 'a.txt', gone)
    expect(error).toMatchObject({ message: 'open a.txt: gone', cause: gone })
    expect(error.stack.split('\n')[1]).toContain('printf.test.ts')
    expect('cause' in errorf('plain %v', gone)).toBe(false)
  })

  test('errorIs and errorAs walk causes, AggregateErrors and cycles', () => {
    const loop = new Error('loop')
    loop.cause = loop
    const error = errorf('outer: %w', errorf('%w and %w', loop, gone))
    expect([errorIs(error, gone), errorIs(error, new Error('gone')), errorIs(undefined, gone)]).toEqual([
      true,
      false,
      false,
    ])
    expect([errorAs(error, RangeError), errorAs(error, TypeError)]).toEqual([gone, undefined])
  })
})

describe('LocatedError', () => {
  // prefmt-ignore
  class NotFound extends LocatedError {
    static template = '{name} in {function}: {message}'
    constructor(id) {
      super('no {}', [id])
    }
  }

  test('knows where it was made, and takes a cause', () => {
    const cause = new Error('below')
    const load = () => [new LocatedError('no {id}\n    at fake (x.js:1:1)', { id: 7 }, { cause }), new Error('twin')]
    const [error, twin] = load()
    const line = Number(/printf\.test\.ts:(\d+)/.exec(twin.stack)[1])
    expect(error).toMatchObject({ file: import.meta.filename, line, function: 'load', cause })
    expect(String(error)).toBe(`${import.meta.filename}:${line}:load(): ${error.message}`)
  })

  test('can be subclassed, and its text replaced', () => {
    const find = () => new NotFound(7)
    expect(String(find())).toBe('NotFound in find: no 7')
    expect(String(new LocatedError('a', [], { template: '<{message}>' }))).toBe('<a>')
  })

  test.each([
    [
      'Firefox',
      'LocatedError@https://x.y/p.js:1:1\nNotFound@https://x.y/a.js:2:2\nasync*find@https://x.y/@app/a.js:30:4\n',
      'https://x.y/@app/a.js',
      30,
      'find',
    ],
    [
      'Safari',
      'Error@[native code]\nLocatedError@https://x.y/p.js:1:1\nNotFound@\nglobal code@https://x.y:8/a.js:5:6',
      'https://x.y:8/a.js',
      5,
      '<anonymous>',
    ],
    ['V8', 'Error: no 7\n    at async Shop.find (file:///C:/a%20(b)/c.js:3:4)', 'C:/a (b)/c.js', 3, 'Shop.find'],
    ['no engine', undefined, '<unknown>', 0, '<anonymous>'],
  ])('reads the stack of %s', (_, stack, file, line, name) => {
    const { prepareStackTrace } = Error
    Error.prepareStackTrace = () => stack
    const error = new NotFound(7)
    Error.prepareStackTrace = prepareStackTrace
    expect(error).toMatchObject({ file, line, function: name })
  })
})

cases(
  'a precision cuts the value, and not its quotes',
  [
    ['%.3q %.2j %#.1v', '"abc" "ab" "a"', 'abcdef', 'abcdef', 'abcdef'],
    ['%6.*q|', '  "ab"|', 2, 'abcdef'],
  ],
  { syntax: printf },
)

cases(
  'the precision of %U is its fewest digits',
  [
    ['%.2U|%.0U|%.6U|%#12.2U', "U+0078|U+0078|U+000078|  U+0078 'x'", 120, 120, 120, 120],
    ['%.*U|%.*U', 'U+00078|U+1F600', 5, 120, -1, 0x1f600],
  ],
  asPrintf,
)
