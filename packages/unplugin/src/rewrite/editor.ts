import type { Factory } from '../analyse/static-value.ts'
import { ModuleLinker } from '../linker.ts'
import { specifierOf } from '../paths.ts'
import { type Script, startOf } from '../read/script.ts'
import type { Result } from '../result.ts'
import type { Part } from './edited-text.ts'
import { EditedText } from './edited-text.ts'

export const callOf = (callee: Part, args: Part[][]): Part[] => [
  callee,
  '(',
  ...args.flatMap((arg, i) => (i > 0 ? [', ', ...arg] : arg)),
  ')',
]

export interface Finish {
  /** The script reached prefmt through `require`. */
  usesRequire: boolean
  /** A later loader checks the types of what the plugin writes. */
  isTypeCheckedLater: boolean
}

/** The changes to one script, and the imports and declarations that they need. */
export class Editor extends EditedText {
  readonly linker: ModuleLinker
  readonly #script: Script
  readonly #holders = new Map<Factory, string>()
  #appended = ''

  /** `helpers` is the specifier by which the script reaches them. */
  constructor(script: Script, helpers: string) {
    super(script.code)
    this.linker = new ModuleLinker(helpers, script.code)
    this.#script = script
  }

  /** The variable that holds a formatter's options, or a printer's output. */
  holder(factory: Factory): string {
    if (!this.#holders.has(factory))
      this.#holders.set(factory, this.linker.fresh(factory.isPrinter ? 'output' : 'options'))
    return this.#holders.get(factory)!
  }

  /** Adds a statement to the end of the file. */
  append(statement: string): void {
    this.#appended += `\n${statement}\n`
  }

  /** The new code and its source map, or nothing if the script stays as it is. */
  finish({ usesRequire, isTypeCheckedLater }: Finish): Pick<Result, 'code' | 'map'> {
    this.#importHolders()
    if (!this.magic.hasChanged() && !this.#appended) return {}
    if (isTypeCheckedLater) this.#switchOffTypeCheck()
    this.#importHelpers(usesRequire && !this.#script.isModule ? 'require' : 'import')
    this.moveHoistedToEnd()
    this.magic.append(this.#appended)
    const map = this.magic.generateMap({ source: this.#script.file, includeContent: true, hires: 'boundary' })
    return { code: this.magic.toString(), map: { ...map } }
  }

  /** Those of other modules. After the user's imports, so that modules still run in the same order. */
  #importHolders(): void {
    const { program, file } = this.#script
    const lastImport = program.body.findLast(({ type }) => type === 'ImportDeclaration')
    for (const [factory, holder] of this.#holders) {
      if (factory.file === file) continue
      const specifier = JSON.stringify(specifierOf(factory.file, file))
      this.magic.appendLeft(lastImport!.end, `;import { ${factory.exportName} as ${holder} } from ${specifier};`)
    }
  }

  /** The rewritten code has lost the types that calls of prefmt gave it, and would be full of false errors. */
  #switchOffTypeCheck(): void {
    const afterHashbang = /^#!.*\n/.exec(this.#script.code)?.[0].length ?? 0
    this.magic.appendLeft(afterHashbang, '// @ts-nocheck\n')
  }

  /** Before the user's imports, so that an import cycle finds the helpers ready. After directives such as 'use client'. */
  #importHelpers(style: 'import' | 'require'): void {
    const statement = this.linker.imports(style)
    if (!statement) return
    const { body } = this.#script.program
    const lastDirective = body.findLast((node) => 'directive' in node && node.directive)
    if (lastDirective) this.magic.appendLeft(lastDirective.end, `;${statement}`)
    else this.magic.appendLeft(startOf(body[0]!), statement)
  }
}
