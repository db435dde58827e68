import { hostname } from 'node:os'
import { pathFilters, systemFunctions } from 'prefmt/node'
import { goFormatter, goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const go = { syntax: goTemplate }

class Account {
  Owner = 'Ada'
  Greet(word) {
    return `${word}, ${this.Owner}`
  }
  Self() {
    return this
  }
}

cases(
  'text and constants',
  [
    ['a  {{- /* gone */ -}}\n b {{- 1 }} {{-2}}', 'ab1 -2'],
    ['{{"a\\tb"}} {{`c\\d`}} {{\'a\'}} {{0x1F}} {{1_000}} {{1.5e3}} {{true}}', 'a\tb c\\d 97 31 1000 1500 true'],
  ],
  go,
)

cases(
  'values',
  [
    [
      '{{.}} {{.A.B}} {{$.L}} {{.None}}',
      'map[A:map[B:1] L:[1 <nil> a]] 1 [1 <nil> a] <no value>',
      { L: [1, null, 'a'], A: { B: 1 } },
    ],
    ['{{.}} {{.Greet "Hi"}} {{"Yo" | .Self.Greet}}', '{Ada} Hi, Ada Yo, Ada', new Account()],
    ['{{.a}} {{.size}} {{index . "a"}}', '1 <no value> 1', new Map([['a', 1]])],
    ['{{.}}', '1e+21', 1e21],
    ['{{.L.push 1}}', fails('type'), { L: [] }],
    ['{{.D.getTime}}{{.constructor}}{{index . "__proto__"}}', '<no value><no value><no value>', { D: new Date() }],
    ['{{.A.B}}', fails('type'), { A: 1 }],
  ],
  go,
)

cases(
  'variables and control',
  [
    ['{{$a := 1}}{{if true}}{{$a = 2}}{{$a := 3}}{{end}}{{$a}}', '2'],
    ['{{if .A}}a{{else if .B}}b{{else}}c{{end}}{{with .A}}{{.}}{{else with .B}}{{.}}{{end}}', 'b7', { A: [], B: 7 }],
    ['{{range $k, $v := .}}{{$k}}={{$v}};{{end}}', '10=3;9=4;a=2;b=1;', { b: 1, a: 2, 10: 3, 9: 4 }],
    ['{{range 5}}{{if eq . 1}}{{continue}}{{end}}{{if eq . 3}}{{break}}{{end}}{{.}}{{end}}', '02'],
    ['{{range .A}}x{{else}}none{{end}}{{range .S}}{{.}}{{end}}', 'none12', { S: new Set([1, 2]) }],
    [
      '{{define "n"}}{{.V}}{{with .Next}}>{{template "n" .}}{{end}}{{end}}{{template "n" .}}',
      '1>2',
      { V: 1, Next: { V: 2 } },
    ],
    ['{{if true}}{{$a := 1}}{{end}}{{$a}}', fails('syntax', '$a is not defined')],
    ['{{break}}', fails('syntax')],
  ],
  go,
)

cases(
  'functions',
  [
    ['{{and 1 0 (index . 9)}} {{or 0 "a"}} {{not ""}}', '0 a true', []],
    ['{{eq 2 1 2}} {{ne "a" "b"}} {{lt 1 2}} {{le 2 2}} {{gt "a" "b"}} {{ge 1.5 1}}', 'true true true true false true'],
    ['{{len "é"}} {{index . 0 1}} {{slice "hello" 1 3}} {{slice . 1}}', '2 2 el [[3]]', [[1, 2], [3]]],
    ['{{print 1 2 "a" 3}}|{{println 1 "a"}}', '1 2a3|1 a\n'],
    [
      '{{printf "%5.2f|%-4d|%q|%x|%v|%T|%d|%s" 3.14159 7 "a" "hi" . 1 "x"}}',
      ' 3.14|7   |"a"|6869|[1]|int|%!d(string=x)|%!s(MISSING)',
      [1],
    ],
    ['{{html "<\'>"}} {{js "<\'"}} {{urlquery "a b&"}}', "&lt;&#39;&gt; \\u003C\\' a+b%26"],
    ['{{printf "%b %#x" 2.5 2.5}}', '5629499534213120p-51 0x1.4000p+01'],
    ['{{call .F 2 3}}', '6', { F: (a, b) => a * b }],
    ['{{lt 1 "a"}}', fails('type', 'cannot compare')],
    ['{{lenn .}}', fails('filter', 'Did you mean "len"?')],
  ],
  go,
)

cases(
  'options',
  [
    ['<<block "b" .>>old<<end>> <<.A | minus 10>> <<.B>>', fails('missing'), { A: 1 }],
    ['<<block "b" .>>old<<end>> <<.A | minus 10>>', 'new1 9', { A: 1 }],
  ],
  {
    ...go,
    delimiters: ['<<', '>>'],
    missing: 'error',
    partials: { b: 'new<<.A>>' },
    filters: { minus: (a, b) => a - b },
  },
)
cases('escape', [['{{.}}{{. | raw}}{{. | html}}', '&lt;<&lt;', '<']], { ...go, escape: 'html' })

test('an error from a call gives the line and column', () => {
  expect(thrownBy(() => compile('a\n  {{index . 5}}', go)([]))).toMatchObject({ code: 'type', line: 2, column: 3 })
})

cases(
  'goFormatter',
  [
    ['{p} {p} {p0} {p1.Y}', '1 map[Y:2] 1 2', 1, { Y: 2 }],
    ['{name} {.Field}', 'a b', { name: 'a', Field: 'b' }],
    ['Only {p1}', 'Only b a 3', 'a', 'b', 3],
    ['{blink}a{blink | off}{rgb 255 165 0 | background}{red | bright}', '\x1b[5ma\x1b[25m\x1b[48;2;255;165;0m\x1b[91m'],
    [
      '{p0 | upper} {p0 | capitalize} {p1 | json} {p2 | rfc3339}',
      'A B A B {"a":1} 1970-01-01T00:00:00Z',
      'a b',
      { a: 1 },
      new Date(0),
    ],
    ['{hostname}', fails('missing')],
  ],
  { syntax: goFormatter },
)

cases(
  'goFormatter with a prefix and the system',
  [['{arg0 | base} {hostname} {env "TZ"} {expand "$TZ!"}', `a.txt ${hostname()} UTC UTC!`, '/x/a.txt']],
  { syntax: goFormatter, placeholder: 'arg', filters: { ...systemFunctions, ...pathFilters } },
)

cases(
  "default, as a colour, is the terminal's own",
  [['{default | background}{default | foreground}{default | bright}{default}', '\x1b[49m\x1b[39m\x1b[39m\x1b[0m']],
  { syntax: goFormatter, color: 1 },
)

cases(
  'at the edges',
  [
    ['{{slice . 0 1}} {{index "a" 0}}', '[7] 97', [7, 8]],
    ['{{printf "%t %v" . .}}', '[true] [true]', [true]],
    ['{{printf "%g %#.0f" . .}}', '0 0.', 0],
  ],
  { syntax: goTemplate },
)
cases('gray as a background', [['{gray | background}', '\x1b[100m']], { syntax: goFormatter })

cases(
  'a trim marker stops at the action before it',
  [
    ['a: 1\n{{/* c */}}\n{{- "b: 2"}}', 'a: 1\nb: 2'],
    ['a: 1\n{{define "x"}} {{end}} \n{{- "b: 2"}}', 'a: 1\nb: 2'],
    ['a \n{{/* c */}}{{- "b"}}', 'a \nb'],
    ['a {{/* c */ -}} \n {{- "b"}}', 'a b'],
    ['a {{- /* c */}} b {{/* d */}} {{- /* e */}} c', 'a b  c'],
  ],
  go,
)

for (const [code, message] of [
  ['{{"a" "b"}}', 'no function'],
  ['{{1 | (2)}}', 'no function'],
  ['{{$a := 1}}{{if $a ($b := 2)}}{{$b}}{{end}}', 'no function'],
  ['{{nil}}', 'not a command'],
  ['{{len 1 2}}', 'Wrong number'],
  ['{{if false}}{{$a := 1}}{{else}}{{$a.B}}{{end}}', '$a is not defined'],
  ['{{range 0}}{{$a := 1}}{{else}}{{$a = 2}}{{end}}', '$a is not defined'],
  ['{{$a = 1}}{{$a}}', '$a is not defined'],
  ['{{range $i, $a = 1}}{{end}}', 'is not defined'],
  ['{{$a := $a}}', '$a is not defined'],
]) {
  const template = `{{if .}}${code}{{end}}ok`
  cases('a fault in code that does not run', [[template, 'ok', false]], go)
  cases('a fault in code that runs', [[template, fails('syntax', message), true]], go)
}

cases(
  'faults that Go finds without running the code',
  [
    ['{{if false}}{{1 | "a"}}{{end}}', fails('syntax', 'no function')],
    ['{{if false}}{{if $a := 1}}{{end}}{{$a}}{{end}}', fails('syntax', '$a is not defined')],
    ['{{$a := 1}}{{block "x" .}}{{if false}}{{$a}}{{end}}{{end}}', fails('syntax', '$a is not defined')],
  ],
  go,
)

cases('a code point has at least four digits', [['{{printf "%.2U %.6U" 120 120}}', 'U+0078 U+000078']], go)
