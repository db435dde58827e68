// Runs tests with one mutant switched on. It is a process of its own, so that it can be stopped when a mutant hangs.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { root } from '../build/project.ts'
import type { Bundle } from './bundle.ts'
import { Suite } from './suite.ts'

/** A test that passes without mutants, and the mutants that it reaches. */
export interface Coverage {
  file: number
  test: number
  milliseconds: number
  mutants: string[]
}

/** Without a mutant, it asks for the coverage of every test. */
export type Request = { mutant?: undefined } | { mutant: string; tests: Omit<Coverage, 'mutants'>[] }

/** How instrumented code learns of its mutant, and tells what it has reached. */
interface Switchboard {
  activeMutant?: string
  mutantCoverage?: { static: object; perTest: Record<string, object> }
}

const board: Switchboard = {}
Object.assign(globalThis, { __stryker__: board })

const vitest = await import(pathToFileURL(join(root, 'tests/node_modules/vitest/dist/index.js')).href)
const bundles: Bundle[] = JSON.parse(readFileSync(process.argv[2]!, 'utf8'))
const modules: Record<string, unknown> = {}
for (const path of bundles.flatMap(({ imports }) => imports)) if (path !== 'vitest') modules[path] = await import(path)

const AsyncFunction = (async () => {}).constructor as FunctionConstructor
const files = bundles.map(({ code }) => new AsyncFunction('modules', code))

/** A test is timed from here. A file that is slow to load would otherwise lose all of its tests. */
let loadedAt = 0

async function load(file: number): Promise<Suite> {
  const suite = new Suite()
  await files[file]!({
    ...modules,
    vitest: { expect: vitest.expect, ...suite.api, vi: { ...vitest.vi, ...suite.api.vi } },
  })
  loadedAt = performance.now()
  return suite
}

const passes = (task: Promise<unknown>) =>
  task.then(
    () => true,
    () => false,
  )

/** Each test runs alone, so one that needs an earlier test is left out, and cannot pass for a kill. */
async function coverage(): Promise<Coverage[]> {
  const found: Coverage[] = []
  for (const file of files.keys()) {
    for (const [test, { name }] of (await load(file)).tests.entries()) {
      board.mutantCoverage = { static: {}, perTest: {} }
      if (await passes(runAll([{ file, test }])))
        found.push({
          file,
          test,
          milliseconds: performance.now() - loadedAt,
          mutants: Object.keys(board.mutantCoverage.static),
        })
      else console.error(`Left out, since it fails here without a mutant: ${name}`)
    }
  }
  return found
}

async function runAll(tests: Pick<Coverage, 'file' | 'test'>[]): Promise<void> {
  for (const file of new Set(tests.map((test) => test.file))) {
    const suite = await load(file)
    try {
      for (const { test } of tests.filter((test) => test.file === file)) await suite.run(suite.tests[test]!)
    } finally {
      await suite.enter([])
    }
  }
}

process.on('message', async (request: Request) => {
  board.activeMutant = request.mutant
  process.send!(request.mutant === undefined ? await coverage() : await passes(runAll(request.tests)))
})
process.on('disconnect', () => process.exit())
process.send!('ready')
