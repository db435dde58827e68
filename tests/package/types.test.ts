import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { projectWith, repository } from '../support/folder.ts'

/** Checks a program as a user's would be: strictly, our declarations too, and without Node's types. */
function check(source) {
  const root = projectWith({ 'main.ts': source })
  const options = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [] }
  const program = ts.createProgram([join(root, 'main.ts')], ts.convertCompilerOptionsFromJson(options, root).options)
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line]
    return `${line?.trim()}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`
  })
  return { faults, instantiations: program.getInstantiationCount() }
}

test('values are inferred from templates', () => {
  expect(check(readFileSync(join(import.meta.dirname, 'types.fixture.txt'), 'utf8')).faults).toEqual([])
})

test('60 fields cost the checker little', () => {
  const names = Array.from({ length: 60 }, (_, i) => `field${i}`)
  const call = (given) =>
    `compile('${names.map((name) => `{${name}:>8.2f}`).join(', ')}')({ ${given.map((name) => `${name}: 1`)} })`
  const program = (body) => check(`import { compile } from 'prefmt'\n${body}`)
  const { faults, instantiations } = program(`${call(names)}\n// @ts-expect-error\n${call(names.slice(1))}`)
  expect(faults).toEqual([])
  expect(instantiations - program('').instantiations).toBeLessThan(100_000)
})

test('the compiler cannot call a helper that does not exist, nor with the wrong count of arguments', () => {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, repository)
  const builders = join(repository, 'packages/compiler/src/lower/values.ts').replaceAll('\\', '/')
  const calls = [
    "call('sign', x, x)",
    "call('sing', x)",
    "call('sign')",
    "call('sign', x, x, x)",
    "textCall('truthy', x)",
  ]
  const root = projectWith({
    'main.ts': `import { call, constant, textCall } from '${builders}'; const x = constant(1)\n${calls.join('\n')}`,
  })
  const program = ts.createProgram([join(root, 'main.ts')], { ...options, types: [] })
  const main = program.getSourceFile(join(root, 'main.ts'))
  const refused = program
    .getSemanticDiagnostics(main)
    .map(({ start }) => calls[main.getLineAndCharacterOfPosition(start).line - 1])
  expect(refused).toEqual(calls.slice(1))
})
