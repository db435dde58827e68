// Uses each kind of template and each public function. `precompiled.js` is this file as the release's plugin wrote it.
import { compile, createFormatter, f, fmt, format, sprintf } from 'prefmt'
import { errorf } from 'prefmt/errors'
import { createPrinter, live } from 'prefmt/node'
import { compileSql, ident, insertBatches, join, raw, sql } from 'prefmt/sql'
import { ansiNames, clifmt, fmtc, goFormatter, goTemplate, pipeCodes } from 'prefmt/syntaxes'

const at = new Date('2021-01-03T04:05:06.078Z')
const html = createFormatter({ escape: 'html', filters: { twice: (n) => n * 2 }, locale: 'de', timeZone: 'Asia/Tokyo' })
const flat = ({ text, values }) => [text, values]
let written = ''
const stream = { write: (text) => (written += text) }
const log = createPrinter(stream, { color: 1 })
log.println('{:>4|red}', 1)
log.printf('%03d', 7)
live('{a}{b}', { a: 1 }, { stream }).done({ b: 2 })

function failure(action) {
  try {
    action()
  } catch ({ code, field, line, column }) {
    return { code, field, line, column }
  }
}

export const results = [
  written,
  [1234.565, -0.004, '12.345', 12n, Number.NaN].map((x) => format('{0:.2f} {0:,.2f} {0:012.1f} {0:.1%} {0:,} {0:+.3e} {0:g} {0:*^9.3}', x)),
  [255, -255, 2n ** 70n].map((x) => format('{0:d} {0:,d} {0:06d} {0:#010x} {0:X} {0:#b} {0:<6o}| {0:_x}', x)),
  f`{${'東京'}:<6}|{${'a'}:>${3}}|{${2}:4}|{${'abc'}:.2}|{${65}:c}`,
  fmt`<user:>10> <b> <n:,.1f>`({ user: 'ada', n: 1e4 }),
  format('{0|upper} {0|title} {0|camel} {0|truncate(4)} {0|wrap(3)|indent(1)} {0|split(" ")|reverse|join("+")} {0:c:Kebab} {0!r}', 'ab cd'),
  format('{0|json} {0|length} {0|first} {0:L-} {0:?empty?(a):(b)} {1|bytes} {1:P3000} {2|bar(4)} {x|default("-")}', [1, 2], 1500, 0.5, {}),
  format('{0|html} {0|url} {0|js} {0|shell} {0|csv}', `<a, 'b'>`),
  html.format('{a} {a|raw} {n|twice:n} {n|currency("EUR")} {n|plural("a", "b")} {at:%F %T %Z} {at|iso}', { a: '<', n: 1000, at }),
  compile('{#define r}[{x}]{/define}{#each l as x, i sep ","}{#if i > 0 && x != "c"}{#include r}{:else}{#upper}{x}{/}{/if}{/each}')({ l: ['a', 'b'] }),
  compile('{a} {b.c}', { missing: 'keep' })({ a: 1 }),
  compile('{0:host} {0}', { types: [[URL, (url, spec) => url[spec || 'pathname']]] })(new URL('https://a.example/b')),
  compile('{#bold}{0|hex("#f80")}{0|style(1.c)}{0|link("a b")}{/}', { color: 3 })('x', { c: 'red' }),
  sprintf('%5d|%-6s|%+.2f|%#x|%lu|%hhd|%*.*f|%.3d|%#o|%a|%G|%q|%t|%T|%j|%U|%c|%v', 3.9, 'a', 1, 255, -1, 200, -8, 1, 2, 5, 8, 3, 1e-9, 'a', true, 1, [1], 233, 65, 1.5),
  errorf('open %s: %w', 'a', new Error('gone')).message,
  compile('{r*}%s{!}', { syntax: fmtc, color: 1 })('a') + compile('|12%s|39', { syntax: pipeCodes, color: 1 })('a'),
  compile('${%s}%s', { syntax: ansiNames, color: 1 })('RED', 'a') + compile('**%s** ${b}(%s)', { syntax: clifmt, color: 1 })('a', 'red'),
  compile('{{range $k, $v := .m}}{{if and (gt $v 1) (eq $k "b")}}{{printf "%s=%05.1f" $k $v}}{{else}}{{len $k | print}}{{end}}{{end}}{{index .l 0 | html}}', { syntax: goTemplate })({ m: { b: 2, a: 1 }, l: ['<'] }),
  compile('{red}{p}{reset} {name | upper}', { syntax: goFormatter, color: 1 })('a', { name: 'n' }, 'unused'),
  flat(sql`select ${raw('1')} from ${ident('t')} where ${join([sql`a = ${1}`, sql`b in (${[2, 3]})`], ' or ')}`),
  flat(compileSql('t {#where}{&a}{&b in}{|c startsWith}{&d !=}{#each b as x} or :x = :a{/each}{/where}')({ a: 1, b: [2], c: '%', d: null })),
  flat(compileSql('t {#set}{#if a}a = :a,{/if}{/set} {d|oneOf("asc")}', { dialect: 'mssql', placeholder: (n) => `?${n}` })({ a: 1, d: 'asc' })),
  insertBatches('t', [{ a: 1 }, { a: 2 }]).map(flat),
  failure(() => format('{a:d}', { a: 'x' })),
  failure(() => compile('\n {{.a.b}}', { syntax: goTemplate })({ a: null })),
  failure(() => compileSql('{#if a}:b{/if}')({ a: 1 })),
]
