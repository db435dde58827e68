import { f } from 'prefmt'
import { expect, test } from 'vitest'
import { cases, fails } from '../support/cases.ts'

cases('markup and prose stay text', [
  ['<title>Hi</title>', '<title>Hi</title>', { title: 'T' }],
  ['<B><name></b >', '<B>Ada</b >', { B: 1, name: 'Ada' }],
  ['<dc:title><name></dc:title>', '<dc:title>A</dc:title>', { name: 'A', dc: 'x' }],
  ['<svg:g>x</svg:g>', '<svg:g>x</svg:g>', {}],
  ['Hi <name> <1>x</1>', 'Hi Ada <1>x</1>', { name: 'Ada' }],
  ['<0>x</0>', '<0>x</0>', { secret: 1 }],
  ['<name> <3>', 'Ada <3>', { name: 'Ada' }],
  ['<name> <1>', 'Ada <1>', { name: 'Ada' }],
  ['<0> <1> <name>', 'a b c', 'a', 'b', { name: 'c' }],
  ['--out <text|json>', '--out <text|json>', {}],
  [
    '<string|number> <port:number> <file:json> <a|upper|trim>',
    '<string|number> <port:number> <file:json> <a|upper|trim>',
  ],
  ['<name|upper> <name:lower>', 'ADA ada', { name: 'Ada' }],
  ['<n:d>', fails('missing'), {}],
  ['<n:>5>', fails('missing'), {}],
  ['<n|default("-")>', '-', {}],
])

cases(
  'with the style pinned',
  [
    ['<title></title>', 'T</title>', { title: 'T' }],
    ['<text|json>', fails('missing'), {}],
  ],
  { delimiters: ['<', '>'] },
)

test('f has no names, so a named angle field is text', () => {
  expect(f`<dc:title>${'x'}</dc:title> <n:d> <a|upper> <${1}:>3>`).toBe('<dc:title>x</dc:title> <n:d> <a|upper>   1')
})
