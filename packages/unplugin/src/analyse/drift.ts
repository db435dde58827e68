// Importers are compiled against a listed module as it is on disk. Another plugin may give the bundler other text.
import { FormatError, SHAPING_OPTIONS } from '@prefmt/compiler/entries/shared.ts'
import type { AnyNode, CallExpression } from 'acorn'
import type { Project } from '../project.ts'
import { Script } from '../read/script.ts'
import { entries, productOf } from './entries.ts'
import { Evaluator } from './evaluator.ts'
import { exportsOf } from './exports.ts'
import { type Factory, type Members, memberOf, membersOf, type StaticValue, takesTemplates } from './static-value.ts'
import { constantOptions } from './template-options.ts'

type Value = StaticValue | undefined

/** Where the plugin has split a factory, these helpers take its arguments. */
const HOLDERS = membersOf({
  snapshot: memberOf(entries.get('prefmt'), 'createFormatter'),
  openOutput: memberOf(entries.get('prefmt/node'), 'createPrinter'),
})

/** Reads code that has been through the plugin, or has had counters put in for coverage. Nothing is compiled from it. */
class BuiltEvaluator extends Evaluator {
  override evaluate(node: AnyNode): Value {
    if (node.type === 'SequenceExpression') return this.evaluate(node.expressions.at(-1)!)
    return (node.type === 'CallExpression' && this.#product(node)) || super.evaluate(node)
  }

  override module(specifier: string): Members | undefined {
    return /(?:^prefmt\/helpers|\/runtime\/entries\/helpers\.js)$/.test(specifier) ? HOLDERS : super.module(specifier)
  }

  #product(call: CallExpression): Value {
    const callee = this.evaluate(call.callee)
    if (callee?.kind !== 'api' || callee.form !== 'factory') return undefined
    const isPrinter = callee.name === 'createPrinter'
    const given = call.arguments[Number(isPrinter)]
    const options = given ? this.evaluate(given) : membersOf({})
    return productOf({ file: this.script.file, call, statement: call, exportName: '', isPrinter, options })
  }
}

const isUnset = (value: Value) => value?.kind === 'constant' && value.value === undefined
const UNSET: Value = { kind: 'constant', value: undefined }

const optionOf = ({ members }: Members, name: string) => (members.has(name) ? members.get(name) : UNSET)

/** A value that is there but cannot be read, as after Babel's helpers, is taken to be the same. */
function isSame(written: Value, built: Value): boolean {
  if (!written || !built) return !isUnset(written) && !isUnset(built)
  if (written.kind === 'constant' && built.kind === 'constant')
    return JSON.stringify(written.value) === JSON.stringify(built.value)
  if (written.kind !== 'members' || built.kind !== 'members') return written.kind === built.kind
  const names = [...written.members.keys(), ...built.members.keys()]
  return names.every((name) => isSame(optionOf(written, name), optionOf(built, name)))
}

function changedOption(written: Value, built: Value): string | undefined {
  if (written?.kind !== 'members' || built?.kind !== 'members') return undefined
  return SHAPING_OPTIONS.find((name) => {
    // The plugin itself takes `syntax` out.
    const isDropped = name === 'syntax' && built.members.has(name) && isUnset(built.members.get(name))
    return !isDropped && !isSame(optionOf(written, name), optionOf(built, name))
  })
}

/** The factory that made a function, or a whole set of them. */
function factoryOf(value: Value): Factory | undefined {
  const first = value?.kind === 'members' ? [...value.members.values()][0] : value
  return first?.kind === 'api' ? first.factory : undefined
}

/** What has become of one export, if its calls would now compile to something else. */
function changeIn(written: Value, built: Value, exports: Members, file: string): string | undefined {
  const factory = factoryOf(written)
  if (!takesTemplates(written)) return changedOption(written, built) && 'has other options'
  // Options that are not known were never compiled in.
  if (factory && typeof constantOptions(factory.options, false) === 'string') return undefined
  const made = factoryOf(factory?.file === file ? memberOf(exports, factory.exportName) : undefined) ?? factoryOf(built)
  if (factory ? !made : made || !takesTemplates(built)) return 'is no longer the same formatter'
  const option = changedOption(factory?.options, made?.options)
  return option && `has another ${option} option`
}

export const driftFault = (label: string, cause: string): FormatError =>
  new FormatError(
    'option',
    `Templates were compiled against ${label} as it is on disk, but ${cause}. Take it out of the plugin's "modules", or make the change in the file itself`,
  )

/** The fault, if `code` is what the bundler has for a listed module, and its formatters are not those of the file. */
export function driftOf(code: string, file: string, project: Project): FormatError | undefined {
  let scripts: [onDisk: Script, built: Script]
  try {
    if (project.mocks || project.read(file).code === code) return undefined
    scripts = [project.read(file), new Script(code, file)]
  } catch (error) {
    if (error instanceof SyntaxError) return undefined
    throw error
  }
  // The exports of a module that has been turned into CommonJS cannot be read.
  if (!scripts[1].program.body.some(({ type }) => type.startsWith('Export')) && /\bprefmt\b/.test(code))
    return undefined
  const built = exportsOf(new BuiltEvaluator(scripts[1], project))
  for (const [name, written] of exportsOf(new Evaluator(scripts[0], project)).members) {
    const change = changeIn(written, memberOf(built, name), built, file)
    if (change) return driftFault(project.label(file), `after another plugin or loader, its export "${name}" ${change}`)
  }
  return undefined
}
