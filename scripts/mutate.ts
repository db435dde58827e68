// Plants small faults in the guards, one at a time, and lists those that no test notices. CONTRIBUTING.md says how to use it.
import { type ChildProcess, fork } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { Instrumenter } from '@stryker-mutator/instrumenter'
import { root } from './build/project.ts'
import { AREAS } from './mutation/areas.ts'
import { bundleOf } from './mutation/bundle.ts'
import type { Coverage, Request } from './mutation/worker.ts'

/** The other kinds mostly empty a message or a whole function, or leave a pattern that matches the same texts. */
const EXCLUDED = ['StringLiteral', 'ObjectLiteral', 'ArrayDeclaration', 'ArrowFunction', 'BlockStatement', 'Regex']

const [name = '', ...parts] = process.argv.slice(2)
const area = AREAS[name]
if (!area) throw new Error(`Name an area: ${Object.keys(AREAS).join(', ')}`)

const filesIn = (folder: string) =>
  readdirSync(join(root, folder), { recursive: true }).map((path) => `${folder}/${path}`)
const below = (path: string) => path.slice(path.indexOf('/') + 1)

const sources = ['compiler', 'runtime', 'unplugin']
  .flatMap((folder) => filesIn(`packages/${folder}/src`))
  .filter((path) => path.endsWith('.ts') && area.sources.test(below(path)))
  .filter((path) => parts.length === 0 || parts.some((part) => path.includes(part)))
  .map((path) => ({ name: join(root, path), content: readFileSync(join(root, path), 'utf8'), mutate: true }))
const silent = new Proxy({}, { get: () => () => false }) as ConstructorParameters<typeof Instrumenter>[0]
const instrumented = await new Instrumenter(silent).instrument(sources, {
  plugins: null,
  excludedMutations: EXCLUDED,
  ignorers: [],
})
const mutated = new Map(instrumented.files.map(({ name, content }) => [name, content]))

const candidates = ['behaviour', 'plugin', 'system'].flatMap((folder) => filesIn(`tests/${folder}`))
const testFiles = area.tests.flatMap((pattern) => candidates.filter((path) => pattern.test(below(path))))
const folder = mkdtempSync(join(tmpdir(), 'prefmt-mutants-'))
const bundles = join(folder, 'bundles.json')
writeFileSync(
  bundles,
  JSON.stringify(await Promise.all(testFiles.map((path) => bundleOf(join(root, path), mutated, area.entries)))),
)

let worker: ChildProcess | undefined

/** The worker's next message. Undefined if it ends first. */
function answerOf(child: ChildProcess): Promise<unknown> {
  return new Promise((resolve) => child.once('message', resolve).once('exit', () => resolve(undefined))).finally(() =>
    child.removeAllListeners(),
  )
}

async function ask(request: Request, patience?: number): Promise<unknown> {
  if (!worker) {
    const env = { ...process.env, TZ: 'UTC', FORCE_COLOR: '3' }
    const errors = request.mutant === undefined ? 'inherit' : 'ignore'
    worker = fork(join(import.meta.dirname, 'mutation/worker.ts'), [bundles], {
      cwd: join(root, 'tests'),
      env,
      stdio: ['ignore', 'ignore', errors, 'ipc'],
    })
    if (!(await answerOf(worker))) throw new Error('The tests could not be loaded')
  }
  const timer = patience && setTimeout(() => worker!.kill('SIGKILL'), patience)
  worker.send(request)
  const answer = await answerOf(worker)
  clearTimeout(timer)
  if (answer === undefined) worker = undefined
  return answer
}

const coverage = ((await ask({})) as Coverage[]).filter(({ milliseconds }) => milliseconds <= area.slowest)
const reaching = coverage.map(({ mutants, ...test }) => ({ test, mutants: new Set(mutants) }))
const counts = { killed: 0, 'hung or crashed': 0, survived: 0, 'not reached': 0 }

for (const { id, status, fileName, location, replacement } of instrumented.mutants) {
  if (status === 'Ignored') continue
  const tests = reaching.filter(({ mutants }) => mutants.has(id)).map(({ test }) => test)
  const patience = tests.reduce((sum, { milliseconds }) => sum + 4 * milliseconds, 4000)
  const passes = tests.length > 0 ? await ask({ mutant: id, tests }, patience) : null
  const verdict =
    passes === null ? 'not reached' : passes === undefined ? 'hung or crashed' : passes ? 'survived' : 'killed'
  counts[verdict]++
  if (passes !== null && !passes) continue
  const { start, end } = location
  const lines = sources
    .find(({ name }) => name === fileName)!
    .content.split('\n')
    .slice(start.line, end.line + 1)
  const original = [...lines.slice(0, -1), lines.at(-1)!.slice(0, end.column)].join(' ').slice(start.column)
  const brief = (code: string) => code.replace(/\s+/g, ' ').slice(0, 90)
  console.log(`${relative(root, fileName)}:${start.line + 1} ${verdict}: ${brief(original)}  →  ${brief(replacement)}`)
}

console.log(
  `\n${name}: ${Object.entries(counts)
    .map(([verdict, count]) => `${count} ${verdict}`)
    .join(', ')}`,
)
worker?.kill()
rmSync(folder, { recursive: true })
