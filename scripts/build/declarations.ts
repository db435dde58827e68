import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import ts from 'typescript'
import { dist, root, sourcePath } from './project.ts'

/** Points a file's imports at their built twins: sibling packages are not published, so they become relative. */
function relink(code: string, file: string): string {
  return code.replace(/((?:from|import)[ (]['"])(@prefmt\/|\.)([^'"]*)\.ts(?=['"])/g, (_, lead, start, path) => {
    const target = start === '.' ? `.${path}` : posix.relative(posix.dirname(file), path).replace(/^(?!\.)/, './')
    return `${lead}${target}.js`
  })
}

/** A project whose `target` is old has neither private names nor the library that our types mention. */
const forAnyTarget = (code: string) => `/// <reference lib="es2022" />\n${code.replace(/^#!.*\n|^ *#private;\n/gm, '')}`

export function writeDeclarations(): void {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent({ ...config, include: ['packages/*/src'] }, ts.sys, root)
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    // The type checker has its own script; an install from git should not pay for it.
    noCheck: true,
    rootDir: join(root, 'packages'),
    outDir: dist,
  })
  const { diagnostics } = program.emit(undefined, (emitted, code) => {
    const file = emitted.slice(dist.length + 1).replace('/src/', '/')
    // The folder decides whether TypeScript reads a declaration as CommonJS.
    for (const folder of /^(?:runtime|compiler)\//.test(file) ? [dist, join(dist, 'cjs')] : [dist]) {
      mkdirSync(dirname(join(folder, file)), { recursive: true })
      writeFileSync(join(folder, file), forAnyTarget(relink(code, file)))
    }
  })
  const [fault] = diagnostics
  if (fault) throw new Error(`${fault.file?.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`)
  // The compiler emits nothing for a file that is a declaration already.
  copyFileSync(sourcePath('unplugin/files.d.ts'), join(dist, 'unplugin/files.d.ts'))
}
