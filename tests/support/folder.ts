import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'

export const repository = join(import.meta.dirname, '../..')

export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
}

/** A folder that lasts for one test. */
export function folderWith(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'prefmt-')))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  write(root, files)
  return root
}

/** A folder in which prefmt and the named packages are installed. */
export function projectWith(files, packages = []) {
  const root = folderWith({ 'package.json': '{ "type": "module" }', ...files })
  for (const name of ['prefmt', ...packages]) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    symlinkSync(
      realpathSync(join(repository, 'tests/node_modules', name)),
      join(root, 'node_modules', name),
      'junction',
    )
  }
  return root
}

/** Runs Node with a bare environment. */
export function node(args, { env = {}, ...options } = {}) {
  const settings = {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { PATH: process.env.PATH, TZ: 'UTC', ...env },
    ...options,
  }
  const { stdout, stderr, status } = spawnSync(process.execPath, args, settings)
  return { stdout, stderr, status }
}

/** The same text as other editors would save it. */
export const ENCODINGS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
}
