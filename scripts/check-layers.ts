// Fails when an import in the runtime or the compiler runs upward or sideways, or goes round the compiler's entries.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

/** A folder imports only from itself and from the lines below its own. That holds for types too. */
const LAYERS: Record<string, string[][]> = {
  runtime: [
    ['entries'],
    ['retired'],
    ['sql', 'html', 'errors'],
    ['node'],
    ['terminal', 'go', 'markups'],
    ['native', 'printf'],
    ['engine'],
    ['filters'],
    ['numbers', 'dates', 'styles'],
    ['text'],
    ['values'],
    ['base', 'types'],
  ],
  compiler: [
    ['index.ts', 'entries'],
    ['pipeline.ts'],
    ['emit', 'lower', 'hints'],
    ['passes'],
    ['syntaxes'],
    ['parse'],
    ['filters'],
    ['program', 'styles'],
    ['tree'],
    ['diagnostics'],
    ['base'],
  ],
}

const folderOf = (file: string) => file.split(sep)[0]!

/** Each file of a package, by its path below src/, with what it imports. */
function importsIn(name: string): [file: string, imports: string[]][] {
  const root = join(import.meta.dirname, '../packages', name, 'src')
  const importsOf = (file: string) =>
    readFileSync(join(root, file), 'utf8').match(/(?<=(?:from |import[ (])')[.@][^']*/g)
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, importsOf(file) ?? []])
}

function* faultsIn(name: string): Generator<string> {
  const layers = LAYERS[name]
  const layerOf = (file: string) => layers!.findIndex((folders) => folders.includes(folderOf(file)))
  for (const [file, imports] of importsIn(name)) {
    if (layers && layerOf(file) < 0) yield `${name}: ${file} is in no layer`
    for (const path of imports) {
      const target = join(dirname(file), path)
      if (path[0] === '.' && layers && folderOf(target) !== folderOf(file) && layerOf(target) <= layerOf(file))
        yield `${name}: ${file} imports ${target}, which is not below it`
      if (name === 'compiler' && path[0] === '@') yield `${name}: ${file} imports ${path}, which is another package`
      if (/^@prefmt\/compiler\/(?!entries\/)/.test(path)) yield `${name}: ${file} imports ${path}, which is no entry`
    }
  }
}

const faults = ['compiler', 'runtime', 'unplugin', 'cli'].flatMap((name) => [...faultsIn(name)])
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
