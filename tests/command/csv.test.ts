import { expect, test } from 'vitest'
import { COMMAND, prefmt, prefmtAmong, prints, withFaults } from '../support/command.ts'
import { ENCODINGS, node } from '../support/folder.ts'

const CLEAN = 'name,zip,n\nthé,00501,3\n"a, ""b""",10001,12.50\n'
const TABLE = 'name    zip        n\nthé     00501      3\na, "b"  10001  12.50\n'
const dividedBy = (sign) => CLEAN.replace(/,(?! )/g, sign)

test.each([
  ['nothing odd', CLEAN],
  ...Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(CLEAN)]),
  ['semicolons', dividedBy(';')],
  ['tabs', dividedBy('\t')],
  ['bars', dividedBy('|')],
  ['spaces after the commas', dividedBy(', ')],
  ['a line that names the separator', `sep=:\n${dividedBy(':')}`],
  ['empty rows', `\n,,\n${CLEAN.replaceAll('\n', '\n\n,,\n')}`],
  ['empty columns', CLEAN.replace(/.+/g, ',$&,,')],
  ['a title', `Sales\n${CLEAN}`],
  ['a title as wide as the table', `Sales,,\n,,\n${CLEAN}`],
  ['a title with a comma, above semicolons', `Sales, by town\n${dividedBy(';')}`],
  ['notes above an empty row', `Sales\nExported,2024-03-05\n\n${CLEAN}`],
  ['spaces round a number', CLEAN.replace(',3', ', 3 ')],
  ['a code as a formula', CLEAN.replace('00501', '="00501"')],
  ['a second file joined on', `\ufeff${CLEAN.replace('3\n', '3\n\ufeffname,zip,n\n')}`],
  ['no last line break', CLEAN.trimEnd()],
])('reads a sheet with %s', (_, sheet) => {
  expect(prefmtAmong({ 'a.csv': sheet }, '--table', '-i', 'a.csv')).toEqual(prints(TABLE))
})

test.each([
  [['--csv', '{zip} {n:.1f} {n|plus(1)}'], 'zip,n\n00501,3', '00501 3.0 4'],
  [['--tsv', '{a}|{b}'], 'a\tb\n1,5\t5" disk', '1,5|5" disk'],
  [['--tsv', '{a}'], 'a\nx, y\nz, w', 'x, y\nz, w'],
  [['--csv', '{a}'], 'a\nx;y\nz', 'x;y\nz'],
  [['--csv', '{a}|{b}'], 'a;b\n1,5;2,5\n3,5;4,5', '1,5|2,5\n3,5|4,5'],
  [['--csv', '{#if a}yes{:else}no{/if} {b} {c}.'], 'a,b,c\nfalse,null', 'no null .'],
  [['--csv', '{a} {a_2} {column1}'], ',a,a\n0,1,2', '1 2 0'],
  [['--csv', '{a}'], 'a\n"\x1b[2J\nx"', '␛[2J\nx'],
  [['--csv', '--raw', '{a}'], 'a\n\x1b[2J', '\x1b[2J'],
  [['--separator', ':', '--no-header', '{1}{0}'], 'a:b\nc:d', 'ba\ndc'],
  [['--skip', '1', '{a}'], 'from,today\na,b\n1,2', '1'],
  [['--decimal-comma', '{a:.2f} {b}'], 'a;b\n1.234,5;1.2.2024', '1234.50 1.2.2024'],
  [['--csv', '--table'], 'x,2024,2023\na,"1,200.50",5%\nb,$3,', 'x      2024  2023\na  1,200.50    5%\nb        $3'],
])('%j reads %j', (args, input, text) => expect(prefmt(args, input)).toEqual(prints(`${text}\n`)))

test.each([
  ['a,b\n"1\n1",2\n\n3,4,5\n6,7', '2\n7\n', [5], 'has 3 cells, and the header on line 1 has 2'],
  ['Title\na,b,c\n1,2,3\nPrinted today', '2\n', [4], 'has 1 cell'],
  ['a,b\n1,2\n"3,4\n5,6', '2\n', [3], 'never closed'],
  ['a,b\n1,2\n"3,4\n"5",6\n7,8', '2\n8\n', [3], 'quote'],
  [Buffer.from('a,b\n\xe9,1\nx,2', 'latin1'), '2\n', [2], 'Save it as UTF-8'],
  ['PK\x03\x04\0\0', '', [], 'Save the sheet as CSV'],
])('reports what is wrong with %j', (input, stdout, lines, cause) => {
  const result = prefmt(['--csv', '{b}'], input)
  expect(withFaults(result)).toEqual({ stdout, lines, status: 1 })
  expect(result.stderr).toContain(cause)
})

test('the extension chooses the reader, unless the file holds JSON', () => {
  const files = { 'a.TSV': 'a\tb\n1\t2', 'b.csv': '{"b":2}', 'c.csv': '2\n3' }
  expect(prefmtAmong(files, '{b}', '-i', 'a.TSV')).toEqual(prints('2\n'))
  expect(prefmtAmong(files, '{b}', '-i', 'b.csv')).toEqual(prints('2\n'))
  expect(prefmtAmong(files, '{:02d}', '-i', 'c.csv')).toEqual(prints('02\n03\n'))
})

test('a large sheet is not held whole', () => {
  const input = `n,s\n${`1,"é😀\n${'x'.repeat(1000)}"\n`.repeat(30_000)}`
  expect(node(['--max-old-space-size=24', COMMAND, '--csv', '{n}'], { input })).toEqual(prints('1\n'.repeat(30_000)))
})

test.each([
  ['--csv', '--tsv'],
  ['--separator', 'ab'],
  ['--skip', 'x'],
  ['--csv', '-n'],
])('%s %s is refused', (...args) => {
  expect(prefmt([...args, '{a}'], 'a\n1')).toMatchObject({ stdout: '', status: 2 })
})

test.each([
  ['{Name} {0["Unit Price"]:.2f}', 'Tea 4.50'],
  ['{["Unit Price"]|default("-")}', '4.5'],
  ['{#if Name}{0.Name}{/if}', 'Tea'],
  ['{0.length}', '5'],
  ['{0[0]}', 's'],
  ['{0} {0.Name|default("-")}', 's.csv -'],
])('%s takes s.csv for the input only if it reads nothing but keys of it', (template, line) =>
  expect(prefmtAmong({ 's.csv': 'Name,Unit Price\nTea,4.5' }, template, 's.csv')).toEqual(prints(`${line}\n`)),
)

test.each([
  [['{a}', '-i', 'a.csv', '-i', 'b.csv', '-i', 'c.json'], '1\n2\n3\n'],
  [['{a}', '-i', 'a.csv', 'b.csv'], '1\n2\n'],
  [['{a}', 'b.csv', 'a.csv'], '2\n1\n'],
  [['--table', 'a.csv', 'b.csv'], 'a  b\n1  x\n2  y\n'],
])('%j reads each file in turn, by its own header', (args, output) => {
  const files = { 'a.csv': 'a,b\n1,x', 'b.csv': 'b;a\ny;2\n', 'c.json': '[{"a":3}]' }
  expect(prefmtAmong(files, ...args)).toEqual(prints(output))
})

test('a bad record is reported with its own file, and its line there', () => {
  const { stdout, stderr } = prefmtAmong(
    { 'a.csv': 'n,m\n1,1\n', 'b.csv': 'n,m\nx,1\n2,1\n' },
    '{n:d}',
    'a.csv',
    'b.csv',
  )
  expect([stdout, stderr]).toEqual(['1\n2\n', expect.stringContaining('b.csv, line 2:')])
})

test('standard input cannot be named twice', () => {
  expect(prefmt(['{a}', '-i', '-', '-i', '-'], '{"a":1}')).toMatchObject({ stdout: '', status: 2 })
})

test('a misspelt column is reported once, and a bad cell each time', () => {
  const sheet = 'name,n\na,1\nb,2\nc,3\n'
  expect(prefmt(['--csv', '{nmae}'], sheet)).toEqual({
    stdout: '',
    stderr:
      'prefmt: standard input, line 2: Field "nmae": "nmae" is missing. Did you mean "name"?\n' +
      'prefmt: standard input: the same in 2 more rows\n',
    status: 1,
  })
  expect(withFaults(prefmt(['--csv', '{name:d}'], sheet)).lines).toEqual([2, 3, 4])
  expect(withFaults(prefmt(['{a}'], '{"b":1}\n{"b":1}\n')).lines).toEqual([1, 2])
})
