// The steps that come after an escape, and what they do to the text that is followed.
import { goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const breaks = fails('filter', 'could break')
const moves = fails('filter', 'could move a value')
const lost = fails('filter', 'cannot be followed')
const filters = {
  same: (text) => text,
  add: (text, more) => text + more,
  asciiOnly: (text) => text.replace(/[^ -~]/g, '?'),
}

cases(
  'HTML',
  [
    ['{#:&>9}<br>{a}{/}', breaks],
    ['{#:c}<br>{a}{/}', breaks],
    ['{#:.3s}<br>{a}{/}', breaks],
    ['{#:.{n}}<br>{a}{/}', breaks],
    ['{#:&>{n}}<br>{a}{/}', breaks],
    ['{#:*>9}<br>{a}{/}', '*<br>&lt;', { a: '<' }],
    ['{#:*>1{n}}<br>{a}{/}', '**<br>&lt;', { a: '<', n: 0 }],
    ['<script>{#:?empty?(a):(b)}f(){/}</script>', '<script>b</script>'],
    ['<p {#if b}style="{:else}title="{/if}{#truncate(9)}a: {a}{/}">', breaks],
    ['<p title="{#:">9}&{a}{/}">', breaks],
    ['<p title="{#json}&{a}{/}">', breaks],
    ['{#replace("x", "<a href=")}<br>x{a}{/}', breaks],
    ['{#replace("x", "<a href=")}<br>x{/}{a}', fails('filter', 'different parts')],
    ['{#replace("x", a)|truncate(5)}<br>x{/}', breaks],
    ['{#replace("x", a)}<b title="x">x</b>{/}', '<b title="&lt;">&lt;</b>', { a: '<' }],
    ['{#replace("x", a)}<a href="x"></a>{/}', moves],
    ['{#replace("x", a)}{#upper}<a href="x"></a>{/}{/}', moves],
    ['{#replace("x", a)}{#trim}<br>{/}<a href="x"></a>{/}', moves],
    ['{#replace("x", a)}<script>x</script>{/}', moves],
    ['{#replace("x", a)}<p>x</p>{/}<a href="x">', '<p>&lt;</p><a href="x">', { a: '<' }],
    ['{#replace("x", "y")}<a href="x"></a>{/}', '<a href="y"></a>'],
    ['{#replace(b, a)}<p>x</p>{/}', moves],
    ['{#replace("", a)}<p>x</p>{/}', moves],
    ['{#replace(b, a)}&x{/}', '&&lt;', { a: '<', b: 'x' }],
    ['{#trim}<p title="{a}{/}">', moves],
    ['{#trim}<script>{/}{a}', lost],
    ['{#trim}<script>{/}', '<script>'],
    ['{#upper}<p title="{a}{/}">', '<P TITLE="B">', { a: 'b' }],
    ['{#red}<p title="{a}{/}">', '<p title="b">', { a: 'b' }],
    ['{#truncate(3)}<p title="a">{/}{a}', lost],
    ['{#trim}<p title="a">{/}{a}', '<p title="a">&lt;', { a: '<' }],
    ['<script>{#trim}"{a}{/}"</script>', moves],
    ['{#trim}{a}<!--{/}-->', moves],
    ['<!-- {#same}{a}-{/} -->', '<!-- b- -->', { a: 'b' }],
    ['{#trim}<b>{a}</b>{/}', '<b>&lt;</b>', { a: '<' }],
    ['<script>f({#trim} {a} {/})</script>', breaks],
    ['<script>f("{#trim} {a} {/}")</script>', '<script>f("\\u0022")</script>', { a: '"' }],
    ['<script>f({#trim}{a}{/})</script>', '<script>f("b")</script>', { a: ' b' }],
    ['<p style="{#trim}a: {a}{/}">', breaks],
    ['<p a={#trim}b {a}{/}>', fails('filter')],
    ['<p {#trim}a {a}{/}>', breaks],
    ['<a href="{a|html|trim}">', '<a href="about:invalid">', { a: ' javascript:f()' }],
    ['<a href="{a|red}">', '<a href="b">', { a: 'b' }],
    ['<a href="{#red}{a}{/}">', '<a href="about:invalid">', { a: 'javascript:f()' }],
    ['<script>{#add(a)}f(){/}</script>', breaks],
    ['{#add(a)}<br>{/}', '<br>&lt;', { a: '<' }],
    ['{a|html|add(b)}', '&lt;&gt;', { a: '<', b: '>' }],
    ['{a|html|add("<br>")}', '&lt;<br>', { a: '<' }],
    ['{#add("<a href=")}{a}{/}', '&lt;<a href=', { a: '<' }],
    ['{#:?empty?({b}):(<i>{b}</i>)}{a}{/}', '<i>&lt;</i>', { a: 'a', b: '<' }],
    ['{#truncate(3)}{a|html}{/}', breaks],
    ['{#truncate(3)}{#same}{a}{/}{/}', breaks],
    ['{#truncate(3)}{#trim|same}{a}{/}{/}', breaks],
    ['{#truncate(3)}{#raw}{a}{/}{/}', breaks],
    ['{#truncate(3, b)}some words{/}', 'so&lt;', { b: '<' }],
    ['{#truncate(3)|raw}{a}{/}', 'a&amp;…', { a: 'a&bc' }],
    ['{#truncate(3)|html}{a}{/}', 'a&amp;…', { a: 'a&bc' }],
    ['{#same|truncate(3)}{a}{/}', breaks],
    ['<p a=b{#trim}c {a}{/}>', moves],
    ['<a onclick="f(\'&{#trim}&{a}{/}\')">', breaks],
    ['{#if b}<p title="{/if}{#json}&{a}{/}', breaks],
    ['{a|table("<", "markdown")|truncate(6)}', '| a&lt;b…', { a: [['a\nb']] }],
    ['{a:>2}', '  \x07', { a: '\x07' }],
    ['<p style="{#:>9}a: {a}{/}">', breaks],
    ['{a|html|truncate(n, "")}', 'a&amp;', { a: 'a&b', n: 2 }],
    ['{#truncate(3)}{#add(a)}{/}<br>{/}', breaks],
    ['{#replace("x", a)}<x title="b">{/}', moves],
    ['{#replace("<script>", a)}<script>{/}{b}', lost],
    ['{#:?empty?(-):(<a href=")}{a}{/}', breaks],
    ['{a|html|trim|replace(b, c)}', '&lt;', { a: '&', b: '&', c: '<' }],
    ['{a|html|truncate(2, b)|trim}', '&amp;&lt;', { a: '&ab', b: '<' }],
    ['<p a={a|raw} b="{b}">', '<p a=c b="d e">', { a: 'c', b: 'd e' }],
    ['{a|table("<", "markdown")|repeat(1)}', '| a<br>&lt; |\n| ------ |', { a: [['a\n<']] }],
    ['<p a={a|table("<", "markdown")}>', '<p a=|&#32;a&lt;br&gt;b&#32;|&#10;|&#32;------&#32;|>', { a: [['a\nb']] }],
    ['{#red|truncate(3)}{a}{/}', breaks],
    ['{#truncate(3)}{a|lower}{/}', 'a&amp;…', { a: 'A&BC' }],
    ['{#truncate(3)}{a|same}{/}', 'a&amp;…', { a: 'a&bc' }],
    ['{#truncate(3)}{a|table}{/}', 'a&amp;…', { a: [['a&bc']] }],
    ['{#truncate(6)}{a|table("<", "markdown")}{/}', breaks],
    ['{#upper|trim}<p title="{a}{/}">', moves],
    ['{#upper}<p title="{/}{a}">', '<P TITLE="&lt;">', { a: '<' }],
    ['{#trim|truncate(3)}<p title="a">{/}{a}', lost],
    ['{#title}<p title="{a}{/}">', moves],
    ['{#capitalize}<p title="{a}{/}">', moves],
  ],
  { escape: 'html', color: 0, filters },
)

cases(
  'URLs',
  [
    ['{#:%>9}/{a}{/}', breaks],
    ['{#:.1f}+{a}{/}', '2.0', { a: 2 }],
    ['{a|red}', '\x1b[31m%2F\x1b[39m', { a: '/' }],
    ['{a|upper|red:*>4}', '*\x1b[31m%2F\x1b[39m', { a: '/' }],
    ['{a|length|red}', '\x1b[31m3\x1b[39m', { a: 'abc' }],
    ['{a|table("<", "markdown")}', '%7C%20abc%20%7C%0A%7C%20---%20%7C', { a: [['abc']] }],
    ['{a|red|trim}', '%1B%5B31mb%1B%5B39m', { a: 'b' }],
    ['{#truncate(3)}/{a}{/}', fails('filter', '"truncate" could break the url escape')],
    ['{#:.3}/{a}{/}', fails('filter', 'This step could break')],
    ['{#truncate(3, "")}a{a}{/}', 'a%20%2F', { a: ' /b' }],
    ['{#red}{a}{/}', '\x1b[31m%2F\x1b[39m', { a: '/' }],
    ['{#:>3}a{/}', '  a'],
    ['{#truncate(3, "")}{a|table("<", "markdown")}{/}', '%7C%20a', { a: [['abc']] }],
  ],
  { escape: 'url' },
)

cases(
  'an escape function',
  [
    ['{#:&>6}-{a}{/}', '&&-(b)', { a: 'b' }],
    ['{#:.2}-{a}{/}', fails('filter', 'could break the escape')],
    ['{#replace("x", a)}x{/}', '(1)', { a: 1 }],
    ['{#add(a)}-{/}', '-1', { a: 1 }],
    ['{#add(a)}-{/}', '-(b)', { a: 'b' }],
  ],
  { escape: (text) => `(${text})`, filters },
)

cases(
  'a terminal',
  [
    ['{#:.2}-{a}{/}', '-␇', { a: '\x07b' }],
    ['{#:c}{a}{/}', breaks],
    ['{a|json}', '"\\u0007"', { a: '\x07' }],
    ['{#:.{n}}-{a}{/}', '-b', { a: 'bc', n: 2 }],
    ['{a|red:>3}', '  \x1b[31m␇\x1b[39m', { a: '\x07' }],
    ['{#replace("x", a)}x{/}', '␇', { a: '\x07' }],
    [
      '{a|table}',
      '␇  b\nc  d',
      {
        a: [
          ['\x07', 'b'],
          ['c', 'd'],
        ],
      },
    ],
    ['{#link(a)}b{/}', '\x1b]8;;https://a.b/\x1b\\b\x1b]8;;\x1b\\', { a: 'https://a.b/' }],
    ['{#link(a)}b{/}', '\x1b]8;;https://a.b/\x1b\\b\x1b]8;;\x1b\\', { a: 'https://a.b/\x07' }],
  ],
  { escape: 'terminal' },
)
cases(
  'a terminal, by code points',
  [
    ['{#:.2}-{a}{/}', breaks],
    ['{#:>3}-{a}{/}', ' -b', { a: 'b' }],
    ['{#:.{n}}-{a}{/}', breaks],
  ],
  { escape: 'terminal', width: 'codepoints' },
)

cases(
  'a shell',
  [
    ['{#:<{n}}{a}{/};', "'a'   ;", { a: 'a', n: 6 }],
    ['{#:%Y}{a};{/}', breaks],
    ['{#:.1}{a}{/};', "'a';", { a: 'ab' }],
    ['{a|red}', "'\x1b[31ma\x1b[39m'", { a: 'a' }],
    ['{#add(a)}echo {/}', "echo 'b c'", { a: 'b c' }],
    ['{#default(a)}echo {a}{/}', "echo 'b c'", { a: 'b c' }],
    ['echo {#:?empty?(-):({a})};{/}', "echo '1'", { a: 1 }],
    ['echo {#:?empty?(-):(${a})}{a}{/}', breaks],
    ['{#trim}echo {a} "{/}"', moves],
    ['{#trim} #{/}{a}', lost],
    ['{#trim}{/}#{a}', fails('filter', 'comment')],
    ['{#trim}a {/}#{a}', fails('filter', 'comment')],
    ['{#trim}; {/}{a}', fails('type', 'needs a space'), { a: [1, 2] }],
    ['{a|raw}#{b}', fails('filter', 'comment')],
    ['\\{a|raw}{b}', fails('filter', 'backslash')],
    ['echo "{#shell}a b{/}"', fails('filter', "inside the shell's quotes")],
    ['echo "{#upper|shell}a b{/}"', fails('filter', "inside the shell's quotes")],
    ['echo "{#upper}a b{/}"', 'echo "A B"'],
    ['{#each l as x}{:else}"{/each}{a}', fails('filter', "inside the shell's quotes")],
    ['{#each l as x sep "#"}{:else}{a}{/each}', "'b'", { l: [], a: 'b' }],
    ["$'\\''{a|raw}{#trim}{a|raw}{/}", "$'\\''bb", { a: 'b' }],
    ["  $'\\''\nls\n{a}", fails('filter', "followed past: $'\\'' (")],
    ["$'\\''{#if a}\nls{/if}{a}", fails('filter', "followed past: $'\\''")],
  ],
  { escape: 'shell', filters },
)

cases(
  'CSV',
  [
    ['{#:>9}{a},{a}{/}', breaks],
    ['{#replace("x", a)}x,y{/}', breaks],
    ['{#truncate(3, a)}x,y{/}', breaks],
    ['{#add(a)}x,{/}', 'x,"b,c"', { a: 'b,c' }],
    ['{a|red}', '"\x1b[31mb,c\x1b[39m"', { a: 'b,c' }],
    ['{#same}"{a}{/}"', moves],
    ['{#same}"{a}"{/}', '"b,""c"', { a: 'b,"c' }],
    ['{#same}"{a}{b}"{/}', '"\'=1,"', { a: '', b: '=1,' }],
    ['{#same}{a}{b},{/}', "'=1,", { a: '', b: '=1' }],
    ['{#same}{#include cell}{/},z', "'=1,z", { a: '=1' }],
    ['{#:?empty?(-):({a})|asciiOnly},{/}', "'=1", { a: '=1' }],
    ['{#trim|same}{a}{/}{#if b},{/if}', fails('type', 'shares its cell'), { a: 'a,b', b: 1 }],
    ['{a|csv|same}{#if b},{/if}', fails('type', 'shares its cell'), { a: 'a,b', b: 1 }],
    ['{#same}x{/},{a}{#if b},{/if}', 'x,"a,b",', { a: 'a,b', b: 1 }],
    ['{a|currency("USD")|default("none")}', '-$5.00', { a: -5 }],
    ['{a|currency("USD"):>7}', ' -$5.00', { a: -5 }],
    ['{a|currency("USD"):<7}', '-$5.00 ', { a: -5 }],
    ['{a|default(b)|upper},{a|default(c)|first|upper}', ',', { a: null, b: null, c: [null] }],
    ['{a|default(b)},{a|default(b)|raw},{a|default(b):>1}', ',, ', { a: null, b: null }],
    ['{a|upper|default(b)|trim}', '', { a: null, b: null }],
    ['{a|default("-"):{b}},{a:{c}}', '  -,  ', { a: null, b: '>3d', c: 2 }],
    ['{a|default(b)|first:{c}}', '  ', { a: [null], b: 1, c: 2 }],
    ['{a!r}', 'null', { a: null }],
    ['x,{#if a}{/if}\ufeff{a}', fails('type', 'shares its cell'), { a: 'b,c' }],
    ['{a:<3}', "'-A1", { a: '-A1' }],
    ['{a|upper}', "'-A1", { a: '-a1' }],
    ['{a|currency("USD")|replace("$", "A")}', "'-A5.00", { a: -5 }],
    ['{a:{b}}', '-1_000', { a: -1000, b: '_d' }],
    ['{#truncate(3)}{a}{/}{#if b},{/if}', '"a,b",', { a: 'a,b', b: 1 }],
    ['{#truncate(9)}x{a}{/}', 'x', { a: null }],
    ['{#truncate(9)}{#if a}{#include cell}{/if}{/}', '"b,c"', { a: 'b,c' }],
    ['{#if b}"{/if}{#add(a)}{/}', breaks],
    ['{#truncate(3, b)|upper}abcd{/}', '"AB,"', { b: ',' }],
  ],
  { escape: 'csv', locale: 'en-US', filters, partials: { cell: '{a}' } },
)

test.each([
  ['{#truncate(3)}<br>{a}{/}', 'Apply it to each field'],
  ['{a|html|truncate(3)}', 'Put the escape last'],
  ['{#table("<", 1, 9)}<br>{a}{/}', 'Lay the table out'],
])('the hint for %s', (template, hint) => {
  expect(thrownBy(() => compile(template, { escape: 'html' })).hint).toContain(hint)
})

cases(
  'a link in HTML',
  [['{#link(a)}<br>{/}', '\x1b]8;;https://a.b/?c&amp;d\x1b\\<br>\x1b]8;;\x1b\\', { a: 'https://a.b/?c&d' }]],
  { escape: 'html' },
)

cases(
  "Go's own escapes",
  [
    ['<script>f("{{html .}}")</script>', '<script>f("&lt;")</script>', '<'],
    ['<script>f({{js .}})</script>', '<script>f("\\\'")</script>', "'"],
    ['<p a={{html .}}>', '<p a=&quot;&#32;>', '" '],
    ["<script>'{{js .}}'</script>", "<script>'\\''</script>", "'"],
    ['<p a="{{html .}}">', '<p a="&#34;">', '"'],
    ['<script>f({{.}})</script>', '<script>f("1")</script>', '1'],
    ['<script>f({{index . 0}})</script>', '<script>f("1")</script>', ['1']],
  ],
  { escape: 'html', syntax: goTemplate },
)

const chosen = (branch, more = '') => `{#:?empty?(-):(${branch})${more}}{a}{/}`
const inQuotes = fails('filter', "inside the shell's quotes")

cases(
  "a value in a span's choice is escaped for where it lands in HTML",
  [
    [chosen('<a href="{a}">x</a>'), '<a href="about:invalid">x</a>', { a: 'javascript:f()' }],
    [chosen('<a href="{a}">{a}</a>'), '<a href="/x&amp;y">/x&amp;y</a>', { a: '/x&y' }],
    [chosen('<p class={a}>'), '<p class=b&#32;c>', { a: 'b c' }],
    [chosen('<script>{a}</script>'), '<script>"f()"</script>', { a: 'f()' }],
    [chosen('<script>{a}</script>', '|upper'), breaks],
  ],
  { escape: 'html' },
)

cases(
  "a value in a span's choice is one word for a shell",
  [
    [chosen('-f {a} {a}'), "-f 'b c' 'b c'", { a: 'b c' }],
    [chosen('"{a}"'), inQuotes],
    [chosen("'{a}'"), inQuotes],
    ['{#:?empty?(-):(${a})};{/}', inQuotes],
  ],
  { escape: 'shell' },
)

cases("a value in a span's choice starts no formula", [[`x${chosen('y,{a}')}`, "xy,'=1", { a: '=1' }]], {
  escape: 'csv',
})
