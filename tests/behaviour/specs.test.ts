import { printf } from 'prefmt/syntaxes'
import { cases, fails } from '../support/cases.ts'

cases('layout', [
  ['{:5}|{:5}|{:^5}|{:*>5}|{:.2}', 'a    |    1| ab  |****a|ab', 'a', 1, 'ab', 'a', 'abc'],
  ['{:=+6d}|{:06d}|{:<05d}|{: d}|{:05}', '+   12|-00012|12000| 12|ab000', 12, -12, 12, 12, 'ab'],
  ['{:010,d}|{:09_x}|{:011,.1f}', '00,001,234|0001_e240|0,001,234.5', 1234, 123456, 1234.5],
  ['{:{}}|{x:{w}.{p}f}|{x:{spec}}', 'a  |  1.50|+1.5', 'a', 3, { x: 1.5, w: 6, p: 2, spec: '+' }],
  ['{:{}}', fails('spec'), 1, 'nonsense'],
])

cases('integers', [
  ['{0:d} {0:#b} {0:#o} {0:#x} {0:#X} {0:c}', '74 0b1001010 0o112 0x4a 0X4A J', 74],
  ['{0:#010x} {0:x} {0:#06b}', '-0x00000ff -ff -0b11111111', -255],
  ['{:,d} {:d}', '18,446,744,073,709,551,617 1000000000000000000000', 2n ** 64n + 1n, 1e21],
  ['{:d}', fails('type', 'a fraction'), 1.5],
  ['{:d}', fails('type', 'a boolean'), true],
  ['{:.2d}', fails('spec')],
  ['{:,x}', fails('spec')],
  ['{:c}', fails('type'), 0x110000],
])

cases('floats round their binary value, ties to even', [
  ['{:.0f} {:.0f} {:.1f} {:.2f} {:.2f} {:.2f}', '2 4 0.2 1.00 2.67 0.12', 2.5, 3.5, 0.25, 1.005, 2.675, 0.125],
  ['{:.25f}', '0.1000000000000000055511151', 0.1],
  ['{:,.0f}', '99,999,999,999,999,991,611,392', 1e23],
  ['{0:e} {0:.0E} {0:#.0e} {1:.2e}', '1.234500e+03 1E+03 1.e+03 4.94e-324', 1234.5, 5e-324],
  ['{:g} {:g} {:g} {:#g} {:.3} {:.3}', '100000 1e+06 1e-05 1.00000 1.0 1.23e+03', 1e5, 1e6, 1e-5, 1, 1, 1234],
  ['{:.1%} {:.1f} {:z.1f} {:.0f}', '12.3% -0.0 0.0 -0', 0.1234, -0.01, -0.01, -0],
  ['{:f} {:+F} {:06.2f} {}', 'nan +INF -00inf Infinity', Number.NaN, Infinity, -Infinity, Infinity],
])

cases('decimal strings and bigints are exact', [
  ['{:,.2f} {:.2f} {:.1f}', '12,345,678,901,234,567,890.12 2.68 0.2', '12345678901234567890.125', '2.675', '0.25'],
  ['{:d} {:x} {:.1%} {:.3e}', '12 ff 12.5% 9.007e+15', '12.00', '255', '0.125', 9007199254740993n],
  ['{:.1f}', '9007199254740993.0', 9007199254740993n],
  ['{:f}', fails('type', 'a string'), '12 apples'],
])

cases('n', [['{:n} {:>10n}', '1.234.567    1.234,5', 1234567, 1234.5]], { locale: 'de-DE' })
cases('a bad locale', [['{:n}', fails('option'), 1]], { locale: 'no such' })

cases('columns', [
  ['{:<6}|{:>4}|{:^4}|', '東京  |  👩‍👩‍👧| e\u0301  |', '東京', '👩‍👩‍👧', 'e\u0301'],
  ['{:>4}', '  \x1b[1mab\x1b[22m', '\x1b[1mab\x1b[22m'],
  ['{:.3}|{:.1}|{:.1}', '東||\x1b[1ma\x1b[22m', '東京', '🇯🇵', '\x1b[1mab\x1b[22m'],
  ['{:＊>6}', '＊＊ a', 'a'],
])
cases('code points', [['{:<4}|{:.1}', '東京  |😀', '東京', '😀😀']], { width: 'codepoints' })

const moment = new Date('2021-01-03T04:05:06.078Z')
cases('dates', [
  ['{:%Y-%m-%d %H:%M:%S.%f}', '2021-01-03 04:05:06.078000', moment],
  ['{:%a %A %b %B %-d %e %j %I%p %%}', 'Sun Sunday Jan January 3  3 003 04AM %', moment],
  ['{:%G-W%V-%u %U %W %s}', '2020-W53-7 01 00 1609646706', moment],
  ['{:%F}', '2021-01-03', '2021-01-03T04:05:06Z'],
  ['{:%F}', fails('type'), new Date(Number.NaN)],
])
cases(
  'a time zone',
  [['{0:%F %T %z %Z} {1:%H %Z}', '2021-01-02 23:05:06 -0500 EST 08 EDT', moment, new Date('2021-07-01T12:00Z')]],
  {
    timeZone: 'America/New_York',
  },
)

cases('more specs', [
  ['{0:B} {0:B8} {0:X4} {1:F2} {1:E2}', '1011 00001011 000B 191.05 1.91e+02', 11, 191.0478],
  ['{:P100} {:P3}', '12% 33.33%', 12, 1],
  ['{0:L} {0:L-} {0:L, }', '1,2 1-2 1, 2', [1, 2]],
  [
    '{0:c:snake} {0:c:Snake} {0:c:SNAKE} {0:c:kebab} {0:c:camel} {0:c:Camel}',
    'my_url My_Url MY_URL my-url myUrl MyUrl',
    'myURL',
  ],
  ['{0:upper} {0:q}', 'A "a"', 'a'],
  ['{:?empty?(none):(some)} {:?nonzero?(on):(off)} {:?length?(y):(n)}', 'none off y', [], 0, 'a'],
])

cases('s does not cut a number', [
  ['{:.3s}', fails('type', 'cut this number'), 1234567],
  ['{:.{}s}', fails('type', 'cut this number'), 1234567n, 3],
  ['{:{}}', fails('type', 'cut this number'), 1234567, '.3s'],
  ['{:s} {:.3s}', '12 123', 12, '1234567'],
  ['{:.3s}', fails('type', 'cut this number'), -123],
  ['{:.3s}', fails('type', 'cut this number'), 1.25],
  ['{:.4s}', fails('type', 'cut this number'), 1e21],
  ['{:.0s}', fails('type', 'cut this number'), 0],
  ['{0:.10s}|{0:.2s}|{0:>4.3s}|{0:*^6.2s}', '42|42|  42|**42**', 42],
  ['{:.4s} {:.4s} {:.2s} {:.1s}', '-123 1.25 42 0', -123, 1.25, 42n, -0],
  ['{0:.{1}s}|{0:{1}.{1}s}|{0:{2}}', '42|42 |42', 42, 3, '.2s'],
  ['{:.3s} {:.2s} {:.1s}', 'Inf Na t', Infinity, NaN, true],
])
cases('but printf cuts any text', [['%-8.8s|%.3s|%.*s', '42      |123|12', 42, 1234567, 2, 1234]], { syntax: printf })

cases('a nested value that is no size is read as a part of the spec', [['{0:{1}}|{0:{2}f}', '  7|7.00000', 7, -3, 1.5]])
