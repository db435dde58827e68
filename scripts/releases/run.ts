// Runs the tests that a release came with, as its commit has them, against the current build.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Outcome } from './corrections.ts'

/** The tests of what a user sees. The rest look at the repository, or need a server. */
const SUITES = ['behaviour/', 'command/', 'plugin/', 'package/types', 'package/docs', 'package/misuse']

/** All that the tests get of the environment. Others change their results: where `CI` is set, Node gives a terminal no colours. */
const INHERITED = /^(?:PATH|PATHEXT|HOME|USERPROFILE|SYSTEMROOT|COMSPEC|TMPDIR|TEMP|TMP)$/i

export const hasCommit = (repository: string, commit: string): boolean =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: repository }).status === 0

/** The release's files, but with today's build and today's packages. */
function unpack(repository: string, commit: string, folder: string): void {
  const input = execFileSync('git', ['archive', commit], { cwd: repository, maxBuffer: 2 ** 28 })
  execFileSync('tar', ['-x'], { cwd: folder, input })
  for (const name of ['dist', 'packages', 'package.json', 'tsconfig.json', 'node_modules', 'tests/node_modules']) {
    rmSync(join(folder, name), { recursive: true, force: true })
    symlinkSync(join(repository, name), join(folder, name))
  }
}

/** `filters` are parts of file names, as vitest takes them. Without any, all the suites run. */
export function runRelease(repository: string, commit: string, filters: string[], mode?: string): Outcome[] {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'prefmt-release-')))
  try {
    unpack(repository, commit, folder)
    const cwd = join(folder, 'tests')
    const files = execFileSync('git', ['ls-tree', '-r', '--name-only', `${commit}:tests`], { cwd: repository })
      .toString()
      .split('\n')
      .filter((file) => file.endsWith('.test.ts') && SUITES.some((suite) => file.startsWith(suite)))
      .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
    if (files.length === 0) return []

    const report = join(folder, 'outcomes.json')
    const args = [
      'node_modules/vitest/vitest.mjs',
      'run',
      `--reporter=${join(import.meta.dirname, 'reporter.ts')}`,
      ...(mode ? [`--project=${mode}`] : []),
      ...files,
    ]
    const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name))
    const env = { ...Object.fromEntries(inherited), PREFMT_OUTCOMES: report }
    spawnSync(process.execPath, args, { cwd, env, stdio: ['ignore', 'inherit', 'inherit'] })
    if (!existsSync(report)) throw new Error(`vitest did not finish the tests of ${commit}`)
    return JSON.parse(readFileSync(report, 'utf8'))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
