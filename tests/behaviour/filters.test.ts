import { cases, fails } from '../support/cases.ts'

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

cases('a currency has no minus before zero', [['{0|currency("USD")} {1|currency("JPY")}', '$0.00 ¥0', -1e-17, -0.4]], {
  locale: 'en-US',
})

const red = (text) => `\x1b[31m${text}\x1b[39m`
const linked = (text) => `\x1b]8;;x\x1b\\${text}\x1b]8;;\x1b\\`

cases(
  'filters work on the visible text',
  [
    ['{|red|length}', '2', 'ab'],
    ['{0|red|first} {0|red|last}', `${red('a')} ${red('b')}`, 'ab'],
    ['{|red|reverse}', red('b') + red('a'), 'ab'],
    ['{0|red|upper} {0|red|capitalize} {0|red|title}', `${red('A M')} ${red('A m')} ${red('A M')}`, 'a m'],
    ['{|red|snake}', red('a_b'), 'aB'],
    ['{|red|trim}', red('a'), ' a '],
    ['{|red|replace("3", "x")}', red('x'), '3'],
    ['{|red|split("m")|join("/")}', `${red('a')}/${red('b')}`, 'amb'],
    ['{|red|wrap(3)}', `${red('one')}\n${red('two')}`, 'one two'],
    ['{|red|wrap(2)}', `${red('ab')}\n${red('c')}`, 'abc'],
    ['{|link("x")|wrap(3)}', `${linked('one')}\n${linked('two')}`, 'one two'],
    ['{|wrap(8)}', 'abcde\nfghij', 'abcde\tfghij'],
    ['{:<6}|', 'भारत  |', 'भारत'],
  ],
  { color: 1 },
)

cases('json and a getter that throws', [
  [
    '{|json}',
    fails('callback', 'mine'),
    {
      get a() {
        throw new Error('mine')
      },
    },
  ],
])

cases('at the edges', [
  ['{|split(",")|json}', '["\\u001b[1ma\\u001b[22m","","\\u001b[1mb\\u001b[22m"]', '\x1b[1ma,,b\x1b[22m'],
  ['{|bytes} {|bytes}', '999.9 B 1 kB', 999.94, 999.95],
])
