import { cases, fails } from '../support/cases.ts'

const noon = new Date('2024-03-05T12:00Z')

cases('null skips to a later default', [
  ['{s|upper|default("-")}', '-', { s: null }],
  ['{s|upper|default("-")}', '-', { s: undefined }],
  ['{s|upper|default("-")}', '', { s: '' }],
  ['{s|trim|upper|truncate(3)|default("-")|repeat(2)}', '--', { s: null }],
  ['{p:.2f|default("-"):>8}', '       -', { p: null }],
  ['{p:.2f|default("-"):>8}', '    0.00', { p: 0 }],
  ['{d:%F|default("never")}', 'never', { d: null }],
  ['{s|red|default("-")}', '-', { s: null }],
  ['{xs|first|upper|default("-")}', '-', { xs: [] }],
  ['{xs|first|upper|default("-")}', '-', { xs: [null] }],
  ['{xs|first|upper|default("-")}', 'A', { xs: ['a'] }],
  ['{o|get("k")|bytes|default("-")}', '-', { o: { k: null } }],
  ['{a|default(b)|upper|default("-")}', '-', { a: null, b: null }],
  ['{a|default(b)|upper|default("-")}', 'B', { a: null, b: 'b' }],
  ['{a|upper|default(b)|lower|default("-")}', 'b', { a: null, b: 'B' }],
  ['{#if n|plus(1)|default(0) == 0}none{/if}', 'none', { n: null }],
  ['{#each xs|reverse|default(ys) as x}{x}{/each}', '12', { xs: null, ys: [1, 2] }],
  ['{|upper|default("-")}', '-', null],
  ['{s|upper}', 'NULL', { s: null }],
])

cases("a filter of one's own is skipped too", [['{s|shout|default("-")}', '-', { s: null }]], {
  filters: { shout: (text) => text.toUpperCase() },
})

cases('a default under an escape', [['{s|upper|default(d)}', '&lt;', { s: null, d: '<' }]], { escape: 'html' })

cases('a default that is text takes only the padding of a spec', [
  ['{p|default("-"):>8.2f}', '       -', { p: null }],
  ['{p|default("-"):>8.2f}', '    1.50', { p: 1.5 }],
  ['{p|default("n/a"):8,d}', '     n/a', {}],
  ['{p|default("n/a"):*^7.1%}', '**n/a**', {}],
  ['{p|default("-"):+08.2f}', '       -', {}],
  ['{p|default("-"):<4x}|', '-   |', {}],
  ['{p|default(""):.2f}', '', {}],
  ['{p|default(other):>5.1f}', '  n/a', { other: 'n/a' }],
  ['{p|default(other):>5.1f}', '  2.0', { other: 2 }],
  ['{p|default("-"):>{w}.{d}f}', '    -', { w: 5, d: 2 }],
  ['{p|default("-"):>{w}.{d}f}', ' 1.00', { p: 1, w: 5, d: 2 }],
  ['{p|default("-"):{spec}}', '    -', { spec: '5.2f' }],
  ['{p|default("none"):{spec}}', 'no', { spec: '.2' }],
  ['{p|times(2)|default("-"):>4.1f|repeat(2)}', '   -   -', { p: null }],
  ['{d|default("never"):%F}', 'never', { d: null }],
  ['{d|default("never"):%F:>7}', '  never', { d: null }],
  ['{d|default("never"):{pattern}}', 'never', { pattern: '%F' }],
  ['{d|default("never"):%F}', '2024-03-05', { d: noon }],
  // A default that the spec can read is written as any value is.
  ['{p|default("0"):.2f}', '0.00', {}],
  ['{p|default(0):.2f}', '0.00', {}],
  ['{d|default("2000-01-02"):%d}', '02', {}],
  ['{s|default("unknown"):.3}', 'unk', {}],
  ['{p|default("-"):>8.2f}', fails('type', 'Field "p"'), { p: 'cheap' }],
  ['{p|default("-"):>8.2f}', fails('type', 'Field "p"'), { p: '-' }],
])
