// Uses each kind of template and each public function. `precompiled.js` is this file as the release's plugin wrote it.
import { compile, createFormatter, f, fmt, format, sprintf } from 'prefmt'
import { errorf } from 'prefmt/errors'
import { createPrinter, eprint, live, print } from 'prefmt/node'
import { compileSql, ident, insertBatches, join, json, raw, set, sql } from 'prefmt/sql'
import { ansiNames, clifmt, fmtc, goFormatter, goTemplate, pipeCodes, printf } from 'prefmt/syntaxes'

const at = new Date('2021-01-03T04:05:06.078Z')
const rows = [{ name: 'tea', n: 3 }, { name: 'oat <milk>', n: 120 }]
const link = new URL('https://a.example/b')
const german = createFormatter({ filters: { twice: (n) => n * 2 }, locale: 'de', timeZone: 'Asia/Tokyo' })
const html = createFormatter({ escape: 'html', color: 0 })
const typed = createFormatter({ types: [[URL, (url, spec) => url[spec || 'pathname']]] })
const flat = ({ text, values }) => [text, values]
let written = ''
const stream = { write: (text) => (written += text) }
const log = createPrinter(stream, { color: 1 })
log.println('{:>4|red}', 1)
log.printf('%03d', 7)
print('{}', '')
eprint('{}', '')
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

  // Specs
  [1234.565, -0.004, '12.345', 12n, Number.NaN].map((x) => format('{0:.2f} {0:z,.2f} {0:012.1f} {0:.1%} {0:,} {0:+.3e} {0:g} {0:*^9.3} {0:012,.1f} {0:.6_f} {0:<9.1f}|', x)),
  [255, -255, 2n ** 70n].map((x) => format('{0:d} {0:,d} {0:06d} {0:#010x} {0:X} {0:#b} {0:<6o}| {0:_x} {0:5d}', x)),
  f`{${'東京'}:<6}|{${'a'}:>${3}}|{${2}:4}|{${'abc'}:.2s}|{${65}:c}|{${'a'}:-^5}|{${'b'}:>3}`,
  format('{x:{w}.{p}f} {x:{spec}}', { x: 1.5, w: 6, p: 2, spec: '+.1e' }),
  compile('{:.1}|{:>3}', { width: 'codepoints' })('東京', '東'),
  fmt`<user:>10> <b> <n:,.1f>`({ user: 'ada', n: 1e4 }),
  format('{0:?empty?(a):(b)} {0:?nonempty?(a):(b)} {1:?zero?(a):(b)} {1:?nonzero?(a):(b)} {1:P3000} {0:L-} {2:c:Kebab} {2!r} {2!a}', [1, 2], 1500, 'é cd'),
  typed.format('{0:host} {0} {0|upper} {1|join} {0:{2}}', link, [link], 'protocol'),

  // Filters
  format('{0|upper} {0|lower} {0|capitalize} {0|title} {0|camel} {0|pascal} {0|snake} {0|kebab} {0|constant} {0|trim}', 'ab Cd'),
  format('{0|truncate(4)} {0|wrap(3)|indent(1)} {0|repeat(2)} {0|replace("a", "b")} {0|split(" ")|reverse|join("+")} {0|quote} {0|stripAnsi}', 'ab cd'),
  format('{l|json} {l|inspect} {l|length} {l|first} {l|last} {l|slice(1)} {l|sort} {l|sum} {rows|map("n")} {o|get(key)} {x|default("-")} {o.y.z|default(0)}', { l: [10, 9], rows, o: { a: 1 }, key: 'a' }),
  format('{0|plus(1)} {0|minus("0.1")} {0|times(3)} {0|dividedBy(8)} {0|bytes("iec")} {0|duration} {0|duration("clock")} {0|ordinal} {1|bar(4)} {2|default("-")}', 90000, 0.5),
  german.format('{n|twice:n} {n:.2n} {n|number(1)} {n|percent} {n|times(n)|compact} {n|currency("EUR")} {n|plural("a", "b")} {l|list}', { n: 1000, l: ['a', 'b'] }),
  compile('{0|plural("plik", "pliki", "plików")}', { locale: 'pl' })(3),

  // Dates
  german.format('{0:%F %T.%f %z %a %B %j %U %V %G %s %I %p %e %y} {0|iso}', at),
  german.format('{at|date(pattern)} {at|localDate(pattern)} {at:{pattern}}', { at, pattern: '%B' }),
  german.format('{0|date("%F")} {0|localDate("long")} {0|localDate("%A %B")} {0|localTime("short")} {0|relative(now)}', at, { now: '2021-01-06T04:00Z' }),

  // Blocks, names and layout
  compile('{#define r}[{x}]{/define}{#each l as x, i sep ","}{#if i > 0 && x != "c"}{#include r}{:else}{#upper}{x}{/}{/if}{/each}')({ l: ['a', 'b'] }),
  format('{#if a < 2 && a <= 1 && a >= 1 && a == 1 || !b}y{/if}{#each o as v, k}{k}={v}{:else}-{/each}{#each rows as r}{r.name}{r.x|default("")}{/each}', { a: 1, o: { k: 1 }, rows }),
  format('{} {a} {b|default(2)}', 0, { a: 1 }),
  format('{0.a} {b}', { a: 1 }, { b: 3 }),
  format('<0> <1> <a>', 0, 1, { a: 2 }),
  compile('{a|truncate(w)} {a:{w}.{p}}', { missing: 'keep' })({ a: 'abc', w: 2 }),
  format('{0:#?}', { a: [1] }),
  compile('{a} {b.c} {0.d} {}', { missing: 'keep' })({ a: 1 }),
  compile('{a}|{b.c:>3}|{1}', { missing: 'empty' })({ a: 1 }),
  format('{0|table("", "box", 20)}\n{#table("<>")}A\tB\n{#each 0 as r}{r.name}\t{r.n:.1f}\n{/each}{/}', rows),
  format('{#table}{#replace("a", b)}a\tc{/}\t{l|join(b)}{/}', { b: '\t', l: [1, 2] }),
  compile('\n  a:\n    {#include p}\n    {b}\n', { dedent: true, partials: { p: 'x\n{b}' } })({ b: '1\n2' }),
  f.dedent`
    a
      ${'b\nc'}
  `,
  compile('{#bold}{0|hex("#f80")}{0|style(1.c)}{0|link("a b")}{#red}{0}{/}{/}', { color: 3 })('x', { c: 'red' }),

  // Escapes
  format('{0|html} {0|url} {0|js} {0|shell} {0|csv}', `<a, 'b'>`),
  html.format('{a} {a|raw} {n:.1f} {#wrap(6)}{a} {a} {a}{/} {#indent(n)}{a}{/} {#link(a)}{a}{/}', { a: '<', n: 1 }),
  compile('grep {a} {b}', { escape: 'shell' })({ a: 'a b', b: "'" }),
  compile('"{a} {b}",{a},x{n},{#if n}{a}{/if}{#each l as x},{x}{/each}', { escape: 'csv' })({ a: 'A"', b: '=B', n: 1, l: ['a,b'] }),
  compile('{a}{#if b},{/if}{b}', { escape: 'csv' })({ a: 'a,b', b: 1 }),
  compile('{0} {0:>3}', { escape: 'terminal' })('\x07'),
  html.format('{#:>{w}}{a}{/}', { a: 'a', w: 3 }),
  german.compile('{a} {n:n}', { escape: 'html', locale: 'en' })({ a: '<', n: 1000 }),
  compile('{a}{n:d}{#twice(a, n)}{a}{/}', { escape: (text) => `[${text}]`, filters: { twice: (...all) => all.join() } })({ a: 'a', n: 1 }),

  // printf and the markups
  sprintf('%5d|%-6s|%+.2f|%#x|%lu|%hhd|%*.*f|%.3d|%#o|%a|%G|%q|%t|%T|%j|%U|%c|%v', 3.9, 'a', 1, 255, -1, 200, -8, 1, 2, 5, 8, 3, 1e-9, 'a', true, 1, [1], 233, 65, 1.5),
  sprintf('%-8.8s|%*s|%#v|%.2q|%08.2f|%O|%x|%(a)s', 42, 3, 'a', 'b', 'abc', 1.5, { a: 1 }, 'ff'.length, { a: 1 }),
  compile('%s %(a)s', { syntax: printf, escape: 'html' })('<', { a: '>' }),
  errorf('open %s: %w', 'a', new Error('gone')).message,
  compile('{r*}%s{!}', { syntax: fmtc, color: 1 })('a') + compile('|12%s|39', { syntax: pipeCodes, color: 1 })('a'),
  compile('${%s}%s', { syntax: ansiNames, color: 1 })('RED', 'a') + compile('**%s** ${b}(%s)', { syntax: clifmt, color: 1 })('a', 'red'),
  compile('${%s}%s', { syntax: ansiNames, color: 1, escape: 'html' })('RED', '<'),

  // Go
  compile('{{range $k, $v := .m}}{{if and (gt $v 1) (eq $k "b")}}{{printf "%s=%05.1f" $k $v}}{{else}}{{len $k | print}}{{end}}{{end}}{{index .l 0 | html}}', { syntax: goTemplate })({ m: { b: 2, a: 1 }, l: ['<'] }),
  compile('{{ne .n 1}} {{lt .n 1}} {{le .n 1}} {{ge .n 1}} {{not .n}} {{or .z .s}} {{slice .s 1}} {{js .s}} {{urlquery .s}} {{println .n}} {{printf .p .n}} {{printf "%d %q %v %x %5s" .n .s .l .n .s}}', { syntax: goTemplate })({ n: 1, z: 0, s: 'a <b', p: '%03d', l: [1] }),
  compile('{{define "t"}}{{.}}{{end}}{{with .o}}{{template "t" .a}}{{.add 1}}{{end}}{{call .fn 2}} {{.at.Format "2006-01-02"}} {{.at.Year}} {{twice 2}} {{range 2}}{{.}}{{end}}', { syntax: goTemplate, timeZone: 'UTC', filters: { twice: (n) => n * 2 } })({ o: { a: 1, add: (n) => n + 1 }, fn: (n) => -n, at }),
  compile('{{.a}}|{{.b}}', { syntax: goTemplate, missing: 'zero' })({ a: 1 }),
  compile('{red}{p}{reset} {name | upper} {p0}', { syntax: goFormatter, color: 1 })('a', { name: 'n' }, 'unused'),
  compile('{red | bright}a{blue | background}b{blue | background | foreground}{bold | off}{rgb 1 2 3}{color "red"}{.X} {. | json | indent} {.at | rfc3339} {if now}c{end}', { syntax: goFormatter, color: 3, timeZone: 'UTC' })({ X: 1, at }),
  compile('{{.}}{{raw .}}', { syntax: goTemplate, escape: 'html' })('<'),

  // SQL
  flat(sql`select ${raw('1')} from ${ident('t')} where ${join([sql`a = ${1}`, sql`b in (${[2, 3]})`], ' or ')}`),
  flat(sql.mysql`update t ${set({ a: json([1]) })} where id = ${1}`),
  flat(compileSql('select {a|ident}, {b|raw}, {l|spread} where c = :c and d = {o.d|upper}')({ a: 'a', b: '1', l: [1, 2], c: 3, o: { d: 'd' } })),
  flat(compileSql('t {#where}{&a}{&b in}{|c startsWith}{&d !=}{&e}{&a required}{#each b as x} or :x = :a{/each}{/where}')({ a: 1, b: [2], c: '%', d: null })),
  flat(compileSql('t {#set}{#include p}{&b}{/set} {d|oneOf("asc")}', { dialect: 'mssql', placeholder: (n) => `?${n}`, partials: { p: '{&a}' } })({ a: 1, b: null, d: 'asc' })),
  flat(compileSql('select $1, $2')([1, 2])),
  flat(compileSql('select $1 {#if a}, 2{/if}')({ a: 1 })),
  flat(compileSql('select {{.a}} {{if .l}}in ({{param .l}}){{end}} @a', { syntax: goTemplate })({ a: 1, l: [2, 3] })),
  insertBatches('t', [{ a: 1 }, { a: 2 }]).map(flat),

  // Faults
  failure(() => format('{a:d}', { a: 'x' })),
  failure(() => format('{a} {b}', { a: 1 })),
  failure(() => format('{:.3s}', 1234567)),
  failure(() => format('{:nothing}', 1)),
  failure(() => compile('{#include p}', { partials: { p: '\n{a:d}' } })({ a: 'x' })),
  failure(() => compile('\n {{.a.b}}', { syntax: goTemplate })({ a: null })),
  failure(() => compileSql('{#if a}:b{/if}')({ a: 1 })),
  failure(() => compileSql('select :a, :b')({})),
]
