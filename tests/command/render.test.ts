import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMMAND, prefmt, prints } from '../support/command.ts'
import { ENCODINGS, folderWith, node, repository } from '../support/folder.ts'

test.each([
  [['{name:<10}{n:>8,}', 'name=tea', 'n=1200'], 'tea          1,200'],
  [
    ['- {} {:.1f} {} {a.b} {#if no}x{/if}', '007', '-2.25', '18446744073709551617', 'a.b=c=d', 'no=false'],
    '- 007 -2.2 18446744073709551617 c=d ',
  ],
  [['--syntax', 'printf', '%05d %(a)s', '42', 'a=b'], '00042 b'],
  [['-s', 'go-template', '{{.a | printf "%q"}}', 'a=b'], '"b"'],
  [['-s', 'goFormatter', '{p1} {a}', 'x', 'y', 'a=b'], 'y b x'],
  [['{|red}', 'a'], 'a'],
  [['--color', '{|red}', 'a'], '\x1b[31ma\x1b[39m'],
  [['--color', '2', '{|hex("#ff8700")}', 'a'], '\x1b[38;5;208ma\x1b[39m'],
  [['--escape=csv', '--missing=empty', '{},{b}', 'a,b'], '"a,b",'],
])('%j', (args, line) => expect(prefmt(args)).toEqual(prints(`${line}\n`)))

test.each([
  [[], 2, 'There is no template'],
  [['--nope', 'a'], 2, '--nope'],
  [['-s', 'perl', 'a'], 2, 'must be one of native'],
  [['{a'], 1, 'line 1, column 3'],
  [['{a}'], 1, '"a" is missing'],
  [['{} {}', '1', 'a=2'], 1, 'Field "1"'],
  [['{a}', '-i', 'no.json'], 1, 'Cannot read no.json: no such file'],
])('%j fails', (args, status, text) => {
  expect(prefmt(args)).toEqual({ stdout: '', status, stderr: expect.stringContaining(text) })
})

test('--help, --version and --explain', () => {
  expect(prefmt(['--help']).stdout).toMatch(/^Usage: prefmt/)
  expect(prefmt(['--version'])).toEqual(
    prints(`${JSON.parse(readFileSync(join(repository, 'package.json'))).version}\n`),
  )
  expect(prefmt(['--explain', '{n:,.2f}']).stdout).toContain('fixedDigits(value1, 2, "f", ",")')
})

describe('records', () => {
  test.each([
    ['JSON Lines', '\n{"a":1}\n  \n{"a":"]}"}'],
    ['an array', '[{"a":1},{"a":"]}"}]\n'],
    ['an array on several lines', '[\n{"a":1},\n{\n  "a": "]}"\n}\n]'],
    ['several documents', '{\n  "a": 1\n}\n{\n  "a": "]}"\n}\n'],
  ])('in %s', (_, input) => expect(prefmt(['{a}'], input)).toEqual(prints('1\n]}\n')))

  test('can be arrays or plain values, and the command can add names', () => {
    expect(prefmt(['{1}{0}'], '[1,2]\n[3,4]')).toEqual(prints('21\n43\n'))
    expect(prefmt(['{:>2}'], '1\n"a"')).toEqual(prints(' 1\n a\n'))
    expect(prefmt(['{a}{b}', 'b=!'], '{"a":1}\n{"a":2,"b":"?"}')).toEqual(prints('1!\n2?\n'))
    expect(prefmt(['{a}'], '')).toEqual(prints(''))
  })

  test('keep long integers exact', () => {
    expect(prefmt(['{id} {s} {x}'], '{"id":12345678901234567891,"s":"n1","x":0.12345678901234568}')).toEqual(
      prints('12345678901234567891 n1 0.12345678901234568\n'),
    )
  })

  test('have their control sequences disarmed, unless --raw', () => {
    const input = JSON.stringify({ a: '\x1b[2J\x1b[31m\x9b\r', b: { '\x07': 1 } })
    expect(prefmt(['{a}{b}'], input)).toEqual(prints('␛[2J␛[31m\ufffd␍{␇: 1}\n'))
    expect(prefmt(['--raw', '{a}'], input)).toEqual(prints('\x1b[2J\x1b[31m\x9b\r\n'))
  })

  test.each([
    ['{"a":1,\n{"a":2}\n\n{"b":3}\n{"a":4}', '2\n4\n', ['1', '4']],
    ['[\n{"a":1},\n{"a":\n oops},\n{"a":2}', '1\n2\n', ['3', '1']],
    [Buffer.from('{"a":1}\n{"a":"\xe9"}\n{"a":3}', 'latin1'), '1\n3\n', ['2']],
  ])('that are bad are reported by line: %j', (input, stdout, lines) => {
    const result = prefmt(['{a}'], input)
    expect({ ...result, stderr: result.stderr.match(/(?<=input(?:, line |:))\d+/g) }).toEqual({
      stdout,
      stderr: lines,
      status: 1,
    })
  })

  test.each(Object.entries(ENCODINGS))('and templates with %s are read like clean ones', (_, encode) => {
    // Long enough for characters and line breaks to straddle the chunks in which a file is read.
    const cwd = folderWith({ 'a.jsonl': encode('{"a":"é😀"}\n'.repeat(20_000)), 'a.fmt': encode('<\n{a}\n') })
    expect(prefmt(['-f', 'a.fmt', '-i', 'a.jsonl'], undefined, { cwd })).toEqual(prints('<\né😀\n'.repeat(20_000)))
  })

  test.each([
    ['a,b\n1,2\n3,4\n', 'CSV. Add --csv to read it'],
    ['a\tb\n1\t2\n', 'tab-separated values. Add --tsv to read it'],
    ['a: 1\nb: 2\n', 'YAML, and prefmt reads JSON or JSON Lines. Convert it first'],
  ])('in another format get one message: %j', (input, format) => {
    const stderr = `prefmt: standard input looks like ${format}\n`
    expect(prefmt(['{a}'], input)).toEqual({ stdout: '', stderr, status: 1 })
  })

  test('are printed as they come', async () => {
    const child = spawn(process.execPath, [COMMAND, '{a}'])
    child.stdin.write('{"a":1}\n')
    expect(String(await once(child.stdout, 'data'))).toBe('1\n')
    child.stdin.end()
    await once(child, 'exit')
  })
})

describe.skipIf(process.platform === 'win32')('a process', () => {
  const script = (code) => ['--input-type=module', '-e', `import { live, println } from 'prefmt/node'\n${code}`]

  test.each([
    ['yes \'{"a":1}\' | "$@" | head -1', [COMMAND, '{a}']],
    ['"$@" | head -1', script('for (;;) println("{}", 1)')],
  ])('ends quietly when its pipe is closed: %s', (line, args) => {
    expect(
      execFileSync('sh', ['-c', `(${line}) 2>&1`, 'sh', process.execPath, ...args], {
        encoding: 'utf8',
        timeout: 60_000,
      }),
    ).toBe('1\n')
  })

  test.each([
    ['', 0],
    ['throw 1', 1],
    ['process.kill(process.pid, "SIGINT"); for (;;);', null],
    ['process.kill(process.pid, "SIGTERM"); for (;;);', null],
    ['const a = Promise.reject(new Error()); a.catch(() => {}); view.update({ a })', 0],
    ['view.update({ a: (async function* () { throw new Error() })() })', 1],
  ])('ends as it would without live, and shows the cursor, after %j', (ending, status) => {
    const code = `process.stdout.isTTY = true; const view = live('{n}', { n: 1 }); view.update({ n: 2 }); ${ending}`
    const result = node(script(code), { timeout: 30_000, killSignal: 'SIGKILL' })
    expect([result.stdout.match(/\x1b\[\?25./g).at(-1), result.status]).toEqual(['\x1b[?25h', status])
  })
})

test('--table lays all records out as one table', () => {
  const input = '{"name":"tea\\tbag","qty":3}\nbroken\n{"name":"東京","qty":120}\n'
  const table = (...args) => node([join(repository, 'dist/cli/main.js'), ...args], { input })
  expect(table('--table')).toMatchObject({ stdout: 'name     qty\ntea bag    3\n東京     120\n', status: 1 })
  expect(table('--table', '--align', '<>', '{name|upper}\\t{qty:.1f}').stdout).toBe('TEA BAG    3.0\n東京     120.0\n')
  expect(table('--table', 'markdown').stdout).toMatch(/^\| name +\| qty \|\n\| -+ \| --: \|\n/)
  expect(table('--table=box', '--max-width', '14').stdout).toContain('│ tea  │   3 │\n│ bag  │     │')
  expect(table('--table', '-s', 'go', '{{.name}}\t{{.qty}}').stdout).toBe('tea bag  3\n東京     120\n')
  expect([table('--table=grid').status, table('--align', '<', '{}').status]).toEqual([2, 2])
})
