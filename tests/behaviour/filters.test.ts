import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { parse as parseCsv } from 'csv-parse/sync'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { describe, expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

cases('text', [
  ['{0|upper} {0|lower} {0|capitalize} {0|title}', "O'HARA É o'hara é O'hara É O'hara É", "o'hara É"],
  [
    '{0|camel} {0|pascal} {0|snake} {0|kebab} {0|constant}',
    'getHttpUrl GetHttpUrl get_http_url get-http-url GET_HTTP_URL',
    'getHTTP url',
  ],
  ['[{|trim}]', '[a b]', ' a b\n'],
  [
    '{0|truncate(4)} {0|truncate(5, "..")} {0|truncate(6)} {1|truncate(4)}',
    'abc… abc.. abcdef 東…',
    'abcdef',
    '東京都',
  ],
  ['{|wrap(7)}', 'one two\nthree\nabcdefg\nhi', 'one two three abcdefghi'],
  ['{|indent(2)}', '  a\n\n  b', 'a\n\nb'],
  [
    '{0|repeat(2)} {0|replace(".", "$&")} {0|split(".")|last} {0|reverse} {0|quote}',
    'a.🇯🇵a.🇯🇵 a$&🇯🇵 🇯🇵 🇯🇵.a "a.🇯🇵"',
    'a.🇯🇵',
  ],
  ['{0|stripAnsi} {0|upper}', 'a \x1b[1mA\x1b[22m', '\x1b[1ma\x1b[22m'],
  ['{a|repeat(n)}', fails('type'), { a: 'x', n: -1 }],
])

cases('data', [
  ['{0|join} {0|join("/")} {0|length} {0|first} {0|last} {0|reverse}', '1, 2 1/2 2 1 2 [2, 1]', new Set([1, 2])],
  ['{|json} {|json(1)}', '{"a":"1","b":[2]} [\n 1\n]', { a: 1n, b: new Set([2]) }, [1]],
  ['{|inspect}', "{a: 'x', b: [1n, null]}", { a: 'x', b: [1n, null] }],
  ['{a|default("-")}{b|default(c)}{c|default(1)}{x.y|upper|default("?")}', '-00?', { b: null, c: 0 }],
])

cases(
  'numbers and time',
  [
    ['{0|date("%d/%m")} {0|iso}', '02/01 1970-01-02T00:00:00.000Z', 86_400_000],
    ['{|currency("EUR")} {|plural("cat", "cats")} {|plural("cat", "cats")}', '€1,234.50 cat cats', 1234.5, 1, 0],
    ['{|bytes} {|bytes} {|bytes}', '999 B 1.5 kB 1 MB', 999, 1500, 999_999],
    ['{|bar(4)} {|bar(4)} {|bar(4)}', '██░░ ███░ ████', 0.5, 0.99, 7],
  ],
  { locale: 'en-US' },
)

cases(
  "the user's own",
  [
    ['{|add(2, 3)} {0:twice} {0|upper}', '6 2 mine', 1],
    ['{|boom}', fails('callback', 'Field "0": no'), 1],
    ['{|twcie}', fails('filter', 'Did you mean "twice"?')],
    ['{|toString}', fails('filter')],
    ['{|truncate}', fails('filter', '1 to 2 arguments')],
  ],
  {
    filters: {
      add: (a, b, c) => a + b + c,
      twice: (n) => n * 2,
      upper: () => 'mine',
      boom() {
        throw new Error('no')
      },
    },
  },
)

cases(
  'the escape option',
  [
    ['<b>{0}</b>{0|raw}{0|html}{0:>3}', '<b>&lt;</b><&lt;  &lt;', '<'],
    ['{#upper}{a}{/}{#replace("x", a)}x{/}', '&LT;&lt;', { a: '<' }],
    ['{a|html|replace("x", b)}', '&lt;', { a: 'x', b: '<' }],
    ['{#define a}{x}{/define}{#include a}{#each list as item}{item}{/each}', '&amp;[&gt;]', { x: '&', list: [['>']] }],
  ],
  { escape: 'html' },
)
cases(
  'escape: terminal',
  [
    ['{:<6}|', '␛[2Ja |', '\x1b[2Ja'],
    ['{|red}', '\x1b[31m\x1b[1ma␇␍\x1b[39m', '\x1b[1ma\x07\r'],
  ],
  { escape: 'terminal' },
)
cases('a function as the escape', [['{}{|raw}', '(1)2', 1, 2]], { escape: (text) => `(${text})` })
cases('csv', [['{|csv},{|csv},{|csv}', `'=1+1,-5,"'@a,b"`, '=1+1', -5, '@a,b']])

describe('escapes read back', () => {
  const nasty = fc
    .array(
      fc.oneof(fc.constantFrom(...'<>&"\'`$\\ \n,;#%+=*!é😀\u2028', '</script>', '&amp;', '${a}', '$(a)'), fc.string()),
    )
    .map((parts) => parts.join(''))
  const holds = (template, read) => {
    const formatter = compile(template)
    fc.assert(
      fc.property(nasty, (text) => void expect(read(formatter(text))).toEqual([text, text])),
      seeded(200),
    )
  }

  test('html', () =>
    holds("<p title='{0|html}'>.{0|html}</p>", (page) => {
      const [{ attrs, childNodes }] = parseFragment(page).childNodes
      return [attrs[0].value, childNodes[0].value.slice(1)]
    }))
  test('url', () => holds('https://x.y/?a={0|url}&a={0|url}', (address) => new URL(address).searchParams.getAll('a')))
  test('js', () => holds('["{0|js}", `{0|js}`]', (code) => [...runInNewContext(code)]))
  test('csv', () => holds('{0|quote|csv},{0|quote|csv}', (line) => parseCsv(line)[0].map((cell) => JSON.parse(cell))))
  test('csv, with line breaks', () =>
    expect(parseCsv(compile('{|csv},{|csv}')('a\r\n"b"', 'c,'))).toEqual([['a\r\n"b"', 'c,']]))
  test.skipIf(process.platform === 'win32')('shell', () => {
    const words = fc.sample(nasty, seeded(200))
    const command = compile('printf \'%s\\0\' {#each 0 as word sep " "}{word|shell}{/each}')(words)
    expect(execFileSync('sh', ['-c', command], { encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(words)
  })
})
