// Compiles packages/*/src into one dist/, file for file, so that entries share state and bundlers drop unused files.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import ts from 'typescript'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')

/** Points a file's imports at their built twins: sibling packages are not published, so they become relative. */
function relink(code: string, file: string): string {
  return code.replace(/((?:from|import)[ (]['"])(@prefmt\/|\.)([^'"]*)\.ts(?=['"])/g, (_, lead, start, path) => {
    const target = start === '.' ? `.${path}` : posix.relative(posix.dirname(file), path).replace(/^(?!\.)/, './')
    return `${lead}${target}.js`
  })
}

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ['packages/*/src'] }, ts.sys, root)
const program = ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  declaration: true,
  stripInternal: true,
  // The type checker has its own script; an install from git should not pay for it.
  noCheck: true,
  rootDir: join(root, 'packages'),
  outDir: dist,
})

rmSync(dist, { recursive: true, force: true })
const { diagnostics } = program.emit(undefined, (emitted, code) => {
  const file = emitted.slice(dist.length + 1).replace('/src/', '/')
  mkdirSync(dirname(join(dist, file)), { recursive: true })
  writeFileSync(join(dist, file), relink(code, file), { mode: code.startsWith('#!') ? 0o755 : 0o644 })
})
// The compiler emits nothing for a file that is a declaration already.
copyFileSync(join(root, 'packages/unplugin/src/files.d.ts'), join(dist, 'unplugin/files.d.ts'))
for (const { messageText } of diagnostics) console.error(ts.flattenDiagnosticMessageText(messageText, '\n'))
process.exitCode = diagnostics.length > 0 ? 1 : 0
