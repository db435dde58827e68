import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { parse as parseCsv } from 'csv-parse/sync'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { createFormatter } from 'prefmt'
import { generate } from 'prefmt/compiler'
import { ansiNames, clifmt, goTemplate } from 'prefmt/syntaxes'
import { describe, expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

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

const refused = fails('filter', 'could break')

cases(
  'html stays whole',
  [
    ['{a|truncate(3)}', 'R&amp;…', { a: 'R&D dept' }],
    ['{#truncate(5)}<b>{a}</b>{/}', refused],
    ['{#:.3}<br>{a}{/}', refused],
    ['{#reverse}<br>{a}{/}', refused],
    ['{#first}<br>{a}{/}', refused],
    ['{#snake}<br>{a}{/}', refused],
    ['{#replace("amp", "")}<br>{a}{/}', refused],
    ['{#replace(b, "")}<br>{a}{/}', refused],
    ['{#:<<9}<br>{a}{/}', refused],
    ['{a|html|truncate(3)}', refused],
    ['{#truncate(2)}{#include p}{/}{#define p}<br>{a}{/define}', refused],
    ['{#truncate(2)}{#each l as x sep "<br>"}{x}{/each}{/}', refused],
    ['{#truncate(2)}{a}{b|raw}{/}', refused],
    ['{#truncate(2)}plain{/}', 'p…'],
    ['{#wrap(7)}<br>{a}{/}', '<br>a&amp;\nb', { a: 'a&b' }],
    ['{#:>{w}}<br>{a}{/}', '  <br>&lt;', { a: '<', w: 10 }],
    ['{#:>{w}}<br>{a}{/}', fails('type', 'a whole number'), { a: '<', w: '.2' }],
    ['{#kinds(a, b, c, d)}x{/}', '[false,2,["&lt;"],null]', { a: false, b: 2, c: ['<'], d: null }],
    ['{#indent(n)}{a}{/}', '  &lt;', { a: '<', n: 2 }],
  ],
  { escape: 'html', filters: { kinds: (_, ...args) => JSON.stringify(args) } },
)

cases(
  'a shell word stays whole',
  [
    ['echo {#truncate(8)}{a} {b}{/}', refused],
    ['echo {#wrap(8)}{a} {b}{/}', refused],
    ['echo {#:\\>9}{a};{/}', refused],
    ['echo {#:#>9}{a};{/}', refused],
    ['echo {#replace("x", a)}x {/}', refused],
    ['echo {#truncate(3, a)}some words{/}', refused],
    ['echo {a|truncate(3)} {a:.1}', "echo 'ab…' 'a'", { a: 'abcd' }],
    ['echo "{a}"', fails('filter', "inside the shell's quotes")],
    ["echo 'x {a}'", fails('filter', "inside the shell's quotes")],
    ['echo \\{a}', fails('filter', 'backslash')],
    ['echo # {a}', fails('filter', 'comment')],
    ['echo a#{a} "$(cat {a})" "x"{a}', `echo a#'b' "$(cat 'b')" "x"'b'`, { a: 'b' }],
  ],
  { escape: 'shell' },
)

cases(
  'a CSV cell stays whole',
  [
    ['{#truncate(3)}{a},{b}{/},x', refused],
    ['"{a} {b}",{a}', '"x""z y,","x""z"', { a: 'x"z', b: 'y,' }],
    ['{a} {b}', fails('type', 'shares its cell'), { a: 'x,', b: 'y' }],
    ['{},{},{},{},{}', "'=1,'+A1,'-A1,'@a,'\tb", '=1', '+A1', '-A1', '@a', '\tb'],
    ['"{}",{}x', `"'=1",'=2x`, '=1', '=2'],
  ],
  { escape: 'csv' },
)

cases('in ansiNames', [['${%s}', '${&lt;b&gt;}', '<b>']], { syntax: ansiNames, escape: 'html' })
cases('in clifmt', [['*%s*', '&lt;', '<']], { syntax: clifmt, escape: 'html', color: 0 })
cases('in Go', [['{{.|html}}{{.}}{{.|raw}}', '&lt;&lt;<', '<']], { syntax: goTemplate, escape: 'html' })

test('an option that is undefined leaves the escape on', () => {
  const html = createFormatter({ escape: 'html' })
  expect(html.compile('{}', { escape: undefined })('<')).toBe('&lt;')
})

test('generated code cannot end an inline script', () => {
  expect(generate('</SCRIPT><!--{a["</script>"]}')).not.toMatch(/<\/script|<!--/i)
})
