// Builds dist/: a declaration file for each source file, and the code in chunks that the entries share.
// Chunks, because Node takes three times as long to import the same code as a hundred small files.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, isAbsolute, join, posix } from 'node:path'
import { rollup } from 'rollup'
import ts from 'typescript'

const root = join(import.meta.dirname, '..')
const dist = join(root, 'dist')
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** Points a file's imports at their built twins: sibling packages are not published, so they become relative. */
function relink(code: string, file: string): string {
  return code.replace(/((?:from|import)[ (]['"])(@prefmt\/|\.)([^'"]*)\.ts(?=['"])/g, (_, lead, start, path) => {
    const target = start === '.' ? `.${path}` : posix.relative(posix.dirname(file), path).replace(/^(?!\.)/, './')
    return `${lead}${target}.js`
  })
}

/** Writes the declarations, and gives each file's JavaScript by its path in dist/. */
function compile(): Map<string, string> {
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
  const modules = new Map<string, string>()
  const { diagnostics } = program.emit(undefined, (emitted, code) => {
    const file = emitted.slice(dist.length + 1).replace('/src/', '/')
    mkdirSync(dirname(join(dist, file)), { recursive: true })
    if (file.endsWith('.js')) modules.set(join(dist, file), relink(code, file))
    else writeFileSync(join(dist, file), relink(code, file))
  })
  const [fault] = diagnostics
  if (fault) throw new Error(`${fault.file?.fileName}: ${ts.flattenDiagnosticMessageText(fault.messageText, '\n')}`)
  return modules
}

async function link(modules: Map<string, string>): Promise<void> {
  const entries = [...Object.values(manifest.exports), manifest.bin.prefmt]
    .filter((path) => typeof path === 'string' && path.endsWith('.js'))
    .map((path) => [posix.relative('dist', path).slice(0, -3), join(root, path)])
  const build = await rollup({
    input: Object.fromEntries(entries),
    external: (id) => id[0] !== '.' && !isAbsolute(id),
    // Recursive rules call each other across files.
    onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
    treeshake: { moduleSideEffects: false },
    plugins: [
      {
        name: 'compiled',
        resolveId: (id, from) => (from ? join(dirname(from), id) : id),
        load: (id) => modules.get(id),
      },
    ],
  })
  await build.write({
    dir: dist,
    chunkFileNames: 'chunks/[name].js',
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  })
}

rmSync(dist, { recursive: true, force: true })
await link(compile())
chmodSync(join(root, manifest.bin.prefmt), 0o755)
// The compiler emits nothing for a file that is a declaration already.
copyFileSync(join(root, 'packages/unplugin/src/files.d.ts'), join(dist, 'unplugin/files.d.ts'))
