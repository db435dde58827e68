import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { repository } from './folder.ts'

// What `npm run` and Vitest put into the environment would point these programs back at the checkout.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(?:npm_(?:package|lifecycle|config_local_prefix)|VITEST|NODE_ENV$|NODE_PATH$|FORCE_COLOR$)/.test(name),
)
const env = {
  ...Object.fromEntries(inherited),
  NEXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
}

/** Runs a shell command, and gives all that it printed. */
export function sh(command, cwd) {
  try {
    return execFileSync('sh', ['-c', `{ ${command}\n} 2>&1`], { cwd, env, encoding: 'utf8' })
  } catch ({ stdout }) {
    throw new Error(`${command}\n${stdout}`)
  }
}

/** The package as `npm pack` makes it in a fresh clone. Its `file` is there once the tests run. */
export function packed() {
  const tarball = { file: '' }
  const clone = mkdtempSync(join(tmpdir(), 'prefmt-'))
  beforeAll(() => {
    cpSync(repository, clone, { recursive: true, filter: (path) => !/[\\/](?:node_modules|dist|\.git)$/.test(path) })
    tarball.file = join(clone, sh('npm pack --silent', clone).trim().split('\n').pop())
  }, 600_000)
  afterAll(() => rmSync(clone, { recursive: true }))
  return tarball
}
