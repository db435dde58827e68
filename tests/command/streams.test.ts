import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished, test } from 'vitest'
import { COMMAND, prefmt, prefmtAmong, prints } from '../support/command.ts'
import { folderWith } from '../support/folder.ts'

function opened(path, flags) {
  const descriptor = openSync(path, flags)
  onTestFinished(() => closeSync(descriptor))
  return descriptor
}

test('a data file among the arguments is the input', () => {
  const files = { 'a.ndjson': '{"n":1}\n', log: '{"n":1}\n' }
  expect(prefmtAmong(files, '--table', 'a.ndjson')).toEqual(prints('n\n1\n'))
  expect(prefmtAmong(files, '--table', 'box', 'log').stdout).toContain('│ 1 │')
  expect(prefmtAmong(files, '{n}{m}', 'a.ndjson', 'm=2')).toEqual(prints('12\n'))
  expect(prefmtAmong({ 'a.csv': 'x\nn\n1' }, '--skip', '1', '{n}', 'a.csv')).toEqual(prints('1\n'))
  expect(prefmtAmong(files, '{}', 'a.ndjson')).toEqual(prints('a.ndjson\n'))
  expect(prefmtAmong(files, '{#if a}x{/if}.', 'a=1', 'no.json')).toEqual(prints('x.\n'))
  expect(prefmtAmong(files, '--table', 'b.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining('b.csv') })
  expect(prefmtAmong(files, '--table', 'a.ndjson', 'log')).toEqual(prints('n\n1\n1\n'))
})

test.each([
  [['--headings', 'Item,Cost', '--align', '<>', '{a}\\t{n:.2f}'], 'Item  Cost\ntea   3.00\n'],
  [['--headings', 'Item, kind\\tN', '{a}\\t{n}'], 'Item, kind  N\ntea         3\n'],
  [['--headings', 'Item'], 'Item  n\ntea   3\n'],
])('--table %j has headings', (args, table) => {
  expect(prefmt(['--table', ...args], '{"a":"tea","n":3}')).toEqual(prints(table))
})

test.each([
  [['{a|default(0)} {b}', 'b=2'], '{"a":5}\n{}', '5 2\n0 2\n'],
  [['{#if a}{a}{/if} {b}', 'b=2'], '[{"a":5}]', '5 2\n'],
  [['--missing=empty', '{a} {b}', 'b=2'], '{"a":5}', '5 2\n'],
  [['{a|default(0)} {b}', 'b=2'], '', '0 2\n'],
  [['{a|default(0)} {b}', 'a=1', 'b=2'], '{"a":5}', '1 2\n'],
  [['-n', '{a|default(0)} {b}', 'b=2'], '{"a":5}', '0 2\n'],
  [['--csv', '{a|default(0)} {b}', 'b=2'], 'a\n5', '5 2\n'],
])('%j with %j piped', (args, input, lines) => expect(prefmt(args, input)).toEqual(prints(lines)))

test.each([['{a|default(0)} {b}'], ['0 {b}']])('%s does not wait on a pipe that stays open', async (template) => {
  const child = spawn(process.execPath, [COMMAND, template, 'b=2'])
  expect(await Promise.all([text(child.stdout), once(child, 'exit')])).toEqual(['0 2\n', [0, null]])
})

test('a template with defaults leaves a file of other text to its next reader, and tells of a pipe', () => {
  const args = ['{a|default(0)} {b}', 'b=2']
  const list = opened(join(folderWith({ list: 'x\ny\n' }), 'list'), 'r')
  expect(prefmt(args, undefined, { stdio: [list, 'pipe', 'pipe'] })).toEqual(prints('0 2\n'))
  expect(readFileSync(list, 'utf8')).toBe('x\ny\n')
  expect(prefmt(args, '[x]\ny\n')).toEqual({
    stdout: '0 2\n',
    stderr: expect.stringContaining('-n to leave'),
    status: 0,
  })
})

test.runIf(process.platform === 'linux')("a template with defaults leaves a shell loop's input alone", () => {
  const script = `printf '{"a":1}\\n{}\\n' | while read x; do "$0" "$1" '{a|default(0)} {b}' b=2; done`
  const env = { PATH: process.env.PATH }
  expect(execFileSync('sh', ['-c', script, process.execPath, COMMAND], { env, encoding: 'utf8' })).toBe('0 2\n0 2\n')
})

test.runIf(spawnSync('lsof', ['-v']).status === 0)('without /proc, lsof tells whose input it is', () => {
  const elsewhere = "data:text/javascript,Object.defineProperty(process,'platform',{value:'darwin'})"
  const command = `"$0" --import "$2" "$1" '{a|default(0)} {b}' b=2`
  const script = `printf '{"a":1}\\n{}\\n' | while read x; do ${command}; done; echo '{"a":5}' | ${command}`
  const options = { env: { PATH: process.env.PATH }, encoding: 'utf8' } as const
  expect(execFileSync('sh', ['-c', script, process.execPath, COMMAND, elsewhere], options)).toBe('0 2\n0 2\n5 2\n')
})

test.skipIf(!existsSync('/dev/full')).each([['{n}'], ['{n}', 'n=1'], ['--table'], ['--help']])(
  'a full disk gets one line: %s',
  (...args) => {
    expect(prefmt(args, '{"n":1}', { stdio: ['pipe', opened('/dev/full', 'w'), 'pipe'] })).toMatchObject({
      stderr: 'prefmt: Cannot write the output: no space left on device\n',
      status: 1,
    })
  },
)
