import type { AnyNode } from 'acorn'
import MagicString from 'magic-string'
import type { Factory } from '../know/known.ts'
import { ModuleLinker } from '../linker.ts'
import { specifierOf } from '../paths.ts'
import type { Script } from '../read/script.ts'
import type { Result } from '../result.ts'

/** New text, or a node that stays. */
export type Part = string | AnyNode

export interface Range {
  start: number
  end: number
}

const WORD_PART = /[\p{ID_Continue}$\\]/u

export const callOf = (callee: Part, args: Part[][]): Part[] => [
  callee,
  '(',
  ...args.flatMap((arg, i) => (i > 0 ? [', ', ...arg] : arg)),
  ')',
]

/** The changes to one script. */
export class Editor {
  readonly linker: ModuleLinker
  readonly #script: Script
  readonly #text: MagicString
  /** 1 for each character that is no longer in the code. */
  readonly #gone: Uint8Array
  readonly #holders = new Map<Factory, string>()
  /** The places of the functions that go to the end of the file. */
  readonly #hoisted: number[] = []
  #tail = ''

  constructor(script: Script, helpers: string) {
    this.linker = new ModuleLinker(helpers, script.code)
    this.#script = script
    this.#text = new MagicString(script.code)
    this.#gone = new Uint8Array(script.code.length)
  }

  /** Whether no trace of the node's own syntax is left. */
  isGone({ start, end }: Range): boolean {
    return this.#gone[start] === 1 && this.#gone[end - 1] === 1
  }

  /** Replaces a range, but for the nodes among the parts. Those come in their own order, and can still be edited. */
  replace(range: Range, parts: Part[], hoisted?: { at: number; code: string }): void {
    const { code } = this.#script
    let from = range.start
    let text = WORD_PART.test(code[from - 1] ?? '') ? ' ' : ''
    const flush = (to: number) => {
      this.#gone.fill(1, from, to)
      // Every line keeps its number, for a later loader that drops the source map.
      // The breaks go inside parentheses, where none can end a statement.
      const breaks = code.slice(from, to).replace(/[^\n]/g, '')
      text = to === range.end ? text.replace(/(?=\)[^)]*$)|$/, breaks) : text + breaks
      const at = hoisted && hoisted.at >= from && hoisted.at < to ? hoisted.at : to
      if (at > from) this.#text.overwrite(from, at, text)
      else this.#text.appendLeft(from, text)
      if (at === to) return
      // Written over the template and then moved, so that the source map ties the function to the template's line.
      this.#text.overwrite(at, at + 1, `\n${hoisted!.code}\n`)
      if (at + 1 < to) this.#text.remove(at + 1, to)
      this.#hoisted.push(at)
    }
    for (const part of parts) {
      if (typeof part === 'string') {
        text += part
        continue
      }
      const isSequence = part.type === 'SequenceExpression'
      if (isSequence) text += '('
      flush(part.start)
      from = part.end
      text = isSequence ? ')' : ''
    }
    if (WORD_PART.test(code[range.end] ?? '')) text += ' '
    flush(range.end)
  }

  /** The variable that holds a factory's options, or its output. One from another module is imported. */
  holder(factory: Factory): string {
    if (!this.#holders.has(factory))
      this.#holders.set(factory, this.linker.fresh(factory.isPrinter ? 'output' : 'options'))
    return this.#holders.get(factory)!
  }

  append(statement: string): void {
    this.#tail += `\n${statement}\n`
  }

  insertAfter(node: Range, text: string): void {
    this.#text.appendLeft(node.end, text)
  }

  /** `usesRequire` says that the script reached prefmt through `require`. */
  finish(usesRequire: boolean, beforeTypeCheck: boolean): Pick<Result, 'code' | 'map'> {
    const { program, code, file, isModule } = this.#script
    const text = this.#text
    for (const [factory, holder] of this.#holders) {
      if (factory.file === file) continue
      const statement = `import { ${factory.exportName} as ${holder} } from ${JSON.stringify(specifierOf(factory.file, file))};`
      // After the user's imports, so that modules still run in the same order.
      this.insertAfter(program.body.findLast(({ type }) => type === 'ImportDeclaration')!, `;${statement}`)
    }
    if (!text.hasChanged() && !this.#tail) return {}
    const top = /^#!.*\n/.exec(code)?.[0].length ?? 0
    // The rewritten code has lost the types that calls of prefmt gave it, and would be full of false errors.
    if (beforeTypeCheck) text.appendLeft(top, '// @ts-nocheck\n')
    // Before the user's imports, so that a cycle finds the helpers ready; after a hashbang and directives.
    const imports = this.linker.imports(usesRequire && !isModule ? 'require' : 'import')
    const directive = program.body.findLast((statement) => 'directive' in statement && statement.directive)
    if (imports) text.appendLeft(directive?.end ?? program.body[0]!.start, directive ? `;${imports}` : imports)
    for (const at of this.#hoisted) if (at + 1 < code.length) text.move(at, at + 1, code.length)
    text.append(this.#tail)
    const map = text.generateMap({ source: file, includeContent: true, hires: 'boundary' })
    return { code: text.toString(), map: { ...map } }
  }
}
