import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import ts from 'typescript'
import { APPLICATION_ENTRIES, FILE_TYPES, TOOL_ENTRIES } from './entries.ts'
import { dist, root, sourcePath } from './project.ts'

const IMPORTS = /((?:from|import)[ (]['"])(@prefmt\/|\.)([^'"]*)\.ts(?=['"])/g

/** An ES module can import CommonJS types, and not the other way round. So those of an application are kept only in `cjs/`. */
const homeOf = (file: string) => (/^(?:runtime|compiler)\//.test(file) ? `cjs/${file}` : file)

const specifierOf = (file: string, importer: string) =>
  `${posix.relative(posix.dirname(importer), homeOf(file)).replace(/^(?!\.)/, './')}.js`

/** A project whose `target` is old has neither private names nor the library that our types mention. */
const forAnyTarget = (code: string) => `/// <reference lib="es2022" />\n${code.replace(/^#!.*\n|^ *#private;\n/gm, '')}`

/** The declarations of each source file, by its path below `dist/` without the extension. */
function emitAll(): Map<string, string> {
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
  const emitted = new Map<string, string>()
  const { diagnostics } = program.emit(undefined, (path, code) =>
    emitted.set(path.slice(dist.length + 1, -'.d.ts'.length).replace('/src/', '/'), code),
  )
  const [fault] = diagnostics
  if (fault) throw new Error(`${fault.file?.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`)
  return emitted
}

function write(file: string, code: string): void {
  mkdirSync(dirname(join(dist, file)), { recursive: true })
  writeFileSync(join(dist, `${file}.d.ts`), forAnyTarget(code))
}

/** Writes the declarations that an entry reaches. Sibling packages are not published, so imports of those become relative. */
export function writeDeclarations(): void {
  const emitted = emitAll()
  const reached = new Set(Object.values({ ...APPLICATION_ENTRIES, ...TOOL_ENTRIES }))
  for (const file of reached) {
    const relinked = emitted.get(file)!.replace(IMPORTS, (_, lead, start, path) => {
      const imported = start === '.' ? posix.join(posix.dirname(file), `.${path}`) : path
      reached.add(imported)
      return lead + specifierOf(imported, homeOf(file))
    })
    write(homeOf(file), relinked)
  }
  for (const file of Object.values(APPLICATION_ENTRIES)) write(file, `export * from '${specifierOf(file, file)}'\n`)
  // The compiler emits nothing for a file that is a declaration already.
  copyFileSync(sourcePath(`${FILE_TYPES}.d.ts`), join(dist, `${FILE_TYPES}.d.ts`))
}
