// Runs each release's own tests against the current build. CONTRIBUTING.md says how to use it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { root } from './build/project.ts'
import { type Correction, faultsOf } from './releases/corrections.ts'
import { hasCommit, runRelease } from './releases/run.ts'

const LIST = 'tests/corrections.json'

const { values, positionals: files } = parseArgs({
  options: { release: { type: 'string' }, mode: { type: 'string' } },
  allowPositionals: true,
})
const releases: Record<string, Correction[]> = JSON.parse(readFileSync(join(root, LIST), 'utf8'))
const isPartial = files.length > 0 || !!values.mode
let [ran, skipped, failed] = [0, 0, 0]

for (const [commit, corrections] of Object.entries(releases)) {
  if (values.release && !commit.startsWith(values.release)) continue
  if (!hasCommit(root, commit)) {
    console.log(`SKIPPED: this clone lacks commit ${commit}, so that release's tests are not run.`)
    skipped++
    continue
  }
  const outcomes = runRelease(root, commit, files, values.mode)
  const faults = faultsOf(outcomes, corrections, isPartial)
  for (const fault of faults) console.error(`\n${commit}: ${fault}`)
  const differing = outcomes.filter(({ failure }) => failure).length
  console.log(`${commit}: ${outcomes.length} tests, of which ${differing} differ. Faults: ${faults.length}.`)
  ran += outcomes.length
  failed += faults.length
}

if (failed > 0) console.error(`\nMend each break. List a deliberate correction in ${LIST}, with its reason.`)
if (ran + skipped === 0) console.error('No test of any release matches.')
process.exitCode = failed > 0 || ran + skipped === 0 ? 1 : 0
