import { expect, test } from 'vitest'
import { COMMAND, prefmt, prints, withFaults } from '../support/command.ts'
import { node } from '../support/folder.ts'

const LONG = 'x'.repeat(200_000)

test.each([
  ['objects end to end', '{"n":1}{"n":2} {"n":3}'],
  ['objects end to end, below a line', '{"n":1}\n{"n":2}{"n":3}\n'],
  ['an array on each line', '[{"n":1},{"n":2}]\n[]\n[{"n":3}]\n'],
  ['arrays end to end', '[{"n":1}][{"n":2},{"n":3}]'],
  ['an empty page above indented ones', '[]\n[\n  {"n":1}\n]\n[\n  {"n":2},\n  {"n":3}\n]\n'],
  ['lines above an indented document', '{"n":1}\n{\n  "n": 2\n}\n{"n":3}'],
  ['an array that starts on its first line', '[{"n":1},\n{"n":2}\n,{"n":3}]'],
  ['a document that is not indented', '{"n":1,"x":[\n{"y":1}\n]}\n{"n":2}\n{"n":3}'],
  ['joined files of lines', '\ufeff{"n":1}\n\ufeff{"n":2}\ufeff{"n":3}\n'],
  ['joined arrays', '\ufeff[\n{"n":1}\n]\n\ufeff[{"n":2},\n{"n":3}]\n'],
  ['long pages', `[{"n":1,"s":"${LONG}\\"]"},{"n":2}]\n[{"s":"${LONG}","n":3}]`],
  ['long lines', `{"n":1,"s":"${LONG}"}\n{"s":"${LONG}","n":2}{"n":3}`],
  ['a long line in an array', `[\n{"n":1,"s":"${LONG}"},{"n":2},\n{"n":3}]`],
])('reads %s', (_, input) => expect(prefmt(['{n}'], input)).toEqual(prints('1\n2\n3\n')))

test('a line of objects is a page only where the template reads names', () => {
  const input = '[{"n":1},{"n":2}]\n[{"n":3},{"n":4}]\n'
  expect(prefmt(['--table'], input)).toEqual(prints('n\n1\n2\n3\n4\n'))
  expect(prefmt(['-s', 'go', '{{.n}}'], input)).toEqual(prints('1\n2\n3\n4\n'))
  expect(prefmt(['{0.n}{1.n}'], input)).toEqual(prints('12\n34\n'))
  expect(prefmt(['-s', 'go', '{{range .}}{{.n}}{{end}}'], input)).toEqual(prints('12\n34\n'))
  expect(prefmt(['-s', 'go', '{{range $}}{{.n}}{{end}}'], input)).toEqual(prints('12\n34\n'))
  expect(prefmt(['{1}'], `["${LONG}",1]\n["${LONG}",2]`)).toEqual(prints('1\n2\n'))
})

test('a first line that is cut anywhere costs no other record', () => {
  const whole = '{"n":0,"x":[{"y":"z"},[1]],"s":"a"}'
  const starts = [1, 3, 5, 7, 12, 13, 22, 23, 26].map((at) => whole.slice(0, at))
  const ends = [1, 11, 12, 22].map((at) => whole.slice(at))
  for (const cut of [...starts, ...ends, `{"s":"${LONG}`])
    expect(withFaults(prefmt(['{n}'], `${cut}\n{"n":1}\n{"n":2}\n`)), cut.slice(0, 40)).toEqual({
      stdout: '1\n2\n',
      lines: [1],
      status: 1,
    })
})

test.each([
  ['{0}', '[0,\n[1,2]\n[3,4]', '1\n3\n', [1]],
  ['{n}', '[{"n":1},{"n":\n[{"n":2}]\n[{"n":3}]', '1\n2\n3\n', [1]],
  ['{n}', '[info] started\n{"n":1}\n{\n{"n":2}\n{"n":[\n{"n":3}', '1\n2\n3\n', [1, 3, 5]],
  ['{n}', '{"n":0,\n{"n":\n{"n":1}', '1\n', [1, 2]],
])('%s reports the cut lines of %j', (template, input, stdout, lines) => {
  expect(withFaults(prefmt([template], input))).toEqual({ stdout, lines, status: 1 })
})

test('an array on one line is not held whole', () => {
  const input = `[${`{"n":1,"s":"${'x'.repeat(1000)}"},`.repeat(50_000)}{"n":2}]`
  expect(node(['--max-old-space-size=24', COMMAND, '{n}'], { input })).toEqual(prints(`${'1\n'.repeat(50_000)}2\n`))
})

test('keys that are numbers keep their order', () => {
  expect(prefmt(['--table'], '{"name":"a","2024":1,"2023":2}')).toEqual(prints('name  2024  2023\na        1     2\n'))
  expect(prefmt(['{y|json} {y.2023}'], '{"y":{"2024":1,"2023":2,"__proto__":3}}')).toEqual(
    prints('{"2024":1,"2023":2,"__proto__":3} 2\n'),
  )
})

test.each([
  [['{x}'], '12345678901234567.891'],
  [['{x:,.2f}'], '12,345,678,901,234,567.89'],
  [['{x:23}'], '  12345678901234567.891'],
  [['{y} {z} {#if y > 0.1}more{/if}'], '0.1234567890123456789 1.5 more'],
  [['-s', 'printf', '%(x).3f'], '12345678901234567.891'],
  [['-s', 'go', '{{.y}} {{printf "%.2f" .y}} {{gt .y 0.1}}'], '0.1234567890123456789 0.12 true'],
  [['--table'], `${'x'.padStart(21)}  ${'y'.padStart(21)}    z\n12345678901234567.891  0.1234567890123456789  1.5`],
])('long decimals keep their digits under %j', (args, text) => {
  const input = '{"x":12345678901234567.891,"y":0.1234567890123456789,"z":1.50000000000000000000}'
  expect(prefmt(args, input)).toEqual(prints(`${text}\n`))
})
