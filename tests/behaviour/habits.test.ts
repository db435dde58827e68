import { goFormatter, goTemplate, printf } from 'prefmt/syntaxes'
import { cases, fails } from '../support/cases.ts'

cases(
  'conversions from Python and Node',
  [
    ['%r %5r|%(a)r', "'a'     1|['b']", 'a', 1, { a: ['b'] }],
    ['%o %O %o %O %o %-6o|%.1o', "10 0o10 {a: 1} ['x'] 10 null  |'abc'", 8, 8, { a: 1 }, ['x'], '8', null, 'abc'],
    ['%x %#X %6x', '00ab 0X00AB   00ab', ...Array(3).fill(new Uint8Array([0, 171]))],
  ],
  { syntax: printf },
)

cases(
  'missing: zero',
  [
    [
      '{{if eq .L.a ""}}none{{end}}[{{.L.a}}{{.no.b}}{{index .L "a"}}]{{len .no}}{{printf "%q" .no}}',
      'none[]0""',
      { L: {} },
    ],
    ['{{range .no}}x{{else}}none{{end}}{{with .no}}x{{end}} {{.n}} {{.f}}', 'none 0 1', { n: 0, f: () => 1 }],
  ],
  { syntax: goTemplate, missing: 'zero' },
)
cases('missing: zero, elsewhere', [['[{a}]', '[]', {}]], { missing: 'zero' })
cases('missing: zero, in goFormatter', [['[{a}]', '[]']], { missing: 'zero', syntax: goFormatter })

const at = new Date('2024-03-05T14:07:09.045Z')
cases(
  "a date's methods",
  [
    [
      '{{.Format "Monday January _2 06 3:4:5PM 002 Z07:00 -0700 MST .999 ,00000 Month"}}',
      'Tuesday March  5 24 2:7:9PM 065 Z +0000 UTC .045 ,04500 Month',
      at,
    ],
    [
      '{{.Year}} {{.Month}} {{.Day}} {{.Weekday}} {{.YearDay}} {{.Hour}}:{{.Minute}}:{{.Second}} {{.Nanosecond}}',
      '2024 March 5 Tuesday 65 14:7:9 45000000',
      at,
    ],
    [
      '{{.UnixMilli}} {{.UnixNano}} {{.IsZero}} {{.String}}',
      '1709647629045 1709647629045000000 false 2024-03-05 14:07:09.045 +0000 UTC',
      at,
    ],
    [
      '{{printf "%02d %s" .Month .Month}} {{eq .Month 3}} {{lt .Weekday 3}} {{.Month.String}}',
      '03 March true true March',
      at,
    ],
    [
      '{{(.a.AddDate 0 11 26).Format "2006-01-02"}} {{(.a.Add 1e9).Second}} {{.a.Before .b}} {{.a.Equal .a}} {{"15" | .a.UTC.Format}}',
      '2025-03-03 10 false true 14',
      { a: at, b: new Date(0) },
    ],
    ['{{.Year}} {{.Format "x"}} {{.Day}}', '1 x! <no value>', { Year: 1, Format: (text) => `${text}!` }],
    ['{{.Format}}', fails('type', 'arguments'), at],
  ],
  { syntax: goTemplate },
)
cases(
  "a date's methods in a zone",
  [['{{.Format "15:04 Z07:00 MST"}} {{.UTC.Hour}} {{.UTC.Local.Hour}}', '19:37 +05:30 +0530 14 19', at]],
  { syntax: goTemplate, timeZone: 'Asia/Kolkata' },
)

cases(
  'entry',
  [
    ['{#define b}{} {n}{#include c}{/define}{#define c}!{/define}main {other}', '1 &lt;!', 1, { n: '<' }],
    ['{#define bb}{/define}', fails('partial', 'no template "b"')],
  ],
  { entry: 'b', escape: 'html' },
)
cases('entry, in Go', [['{{define "b"}}<{{$}}{{template "c"}}>{{end}}main', '<x!>', 'x']], {
  syntax: goTemplate,
  entry: 'b',
  partials: { c: '!' },
})
cases('entry, as a partial', [['%d', 'x', 'x']], { syntax: printf, entry: 'p', partials: { p: '%s' } })

cases(
  'a precision on a value that is no string',
  [['%.4j|%#.4v|%.2q|%.2j', '{"a"|{a: |"12"|"ab"', { a: 1 }, { a: 1 }, 123, 'abc']],
  { syntax: printf },
)
