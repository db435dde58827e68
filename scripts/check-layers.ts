// Fails when an import in the runtime runs upward or sideways, or when the compiler takes code from the runtime.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, sep } from 'node:path'

/** A folder imports only from itself and from the lines below its own. */
const LAYERS = [
  ['entries'],
  ['retired'],
  ['sql', 'errors'],
  ['node'],
  ['terminal', 'go', 'markups'],
  ['native', 'printf'],
  ['engine'],
  ['filters'],
  ['numbers', 'dates', 'styles'],
  ['text'],
  ['values'],
  ['base', 'types'],
]

const folderOf = (file: string) => file.split(sep)[0]!
const layerOf = (file: string) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)))

/** Each file of a package, by its path below src/, with its text. */
function sourcesOf(name: string): [file: string, text: string][] {
  const root = join(import.meta.dirname, '../packages', name, 'src')
  return readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => [file, readFileSync(join(root, file), 'utf8')])
}

const faults: string[] = []
for (const [file, text] of sourcesOf('runtime')) {
  if (layerOf(file) < 0) faults.push(`runtime: ${file} is in no layer`)
  for (const [, path] of text.matchAll(/(?:from |import[ (])'(\.[^']*)'/g)) {
    const target = join(dirname(file), path!)
    if (folderOf(target) !== folderOf(file) && layerOf(target) <= layerOf(file)) {
      faults.push(`runtime: ${file} imports ${target}, which is not below it`)
    }
  }
}
for (const [file, text] of sourcesOf('compiler')) {
  if (/^(?:im|ex)port (?!type )[^']*'@prefmt\//m.test(text)) faults.push(`compiler: ${file} imports code from above`)
}
for (const fault of faults) console.error(fault)
process.exitCode = faults.length > 0 ? 1 : 0
