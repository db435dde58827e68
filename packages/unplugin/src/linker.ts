import { type Code, emit, identifier, type Linker, type Program } from '@prefmt/compiler/entries/engine.ts'
import type * as helpers from '@prefmt/runtime/entries/helpers.ts'

/** What precompiled code can import. */
export type Importable = keyof typeof helpers

/** Names the helpers, functions and variables that are added to one module. All begin with a prefix that it lacks. */
export class ModuleLinker implements Linker {
  readonly #prefix: string
  readonly #specifier: string
  readonly #helpers = new Set<string>()
  readonly #stores: Code[] = []
  #count = 0

  /** `helpers` is the specifier by which this module reaches them. */
  constructor(helpers: string, code = '') {
    this.#specifier = JSON.stringify(helpers)
    // An identifier can be spelled with escapes too.
    const spelled = code.replace(/\\u\{?0*([0-7][\da-f])\}?/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    )
    let prefix = 'pf$'
    while (spelled.includes(prefix)) prefix += '_'
    this.#prefix = prefix
  }

  fresh(role: string): Code {
    return identifier(`${this.#prefix}${role}${++this.#count}`)
  }

  helper(name: Importable): Code {
    this.#helpers.add(name)
    return identifier(this.#prefix + name)
  }

  store(): Code {
    return this.#stores[this.#stores.push(this.fresh('data')) - 1]!
  }

  /** A program as a declaration that is hoisted, and so works before the module has run. */
  declare(program: Program, name: string): string {
    return emit(program, name, this)
  }

  /** The statements that bring in the helpers and declare the stores used so far. One list of stores packs best. */
  imports(style: 'import' | 'require'): string {
    const names = [...this.#helpers]
      .sort()
      .map((name) => name + (style === 'import' ? ' as ' : ': ') + this.#prefix + name)
    const stores = this.#stores.length > 0 ? `var ${this.#stores.join(', ')};` : ''
    if (names.length === 0) return stores
    return style === 'import'
      ? `import { ${names.join(', ')} } from ${this.#specifier};${stores}`
      : `var { ${names.join(', ')} } = require(${this.#specifier});${stores}`
  }
}
