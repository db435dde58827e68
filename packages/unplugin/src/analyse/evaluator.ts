import type { AnyNode, MemberExpression, Property } from 'acorn'
import type { Project } from '../project.ts'
import { type Script, wordOf } from '../read/script.ts'
import type { Link } from '../result.ts'
import { entries } from './entries.ts'
import { exportsOf } from './exports.ts'
import { valueOfExpression } from './expressions.ts'
import type { Members, StaticValue } from './static-value.ts'

/** Works out, without running anything, what the expressions of one script are. Each answer is kept. */
export class Evaluator {
  readonly script: Script
  /** The listed modules that have been read for this script, which the build must watch. */
  readonly modules: Map<string, Members | undefined>
  readonly links: Link[]
  readonly #project: Project
  readonly #values = new Map<AnyNode, StaticValue | undefined>()

  constructor(script: Script, project: Project, modules = new Map<string, Members | undefined>(), links: Link[] = []) {
    this.script = script
    this.#project = project
    this.modules = modules
    this.links = links
  }

  /** Undefined where the expression could be anything. */
  evaluate(node: AnyNode): StaticValue | undefined {
    if (!this.#values.has(node)) {
      // An expression that depends on itself finds this, and so is unknown.
      this.assume(node, undefined)
      this.assume(node, valueOfExpression(this, node))
    }
    return this.#values.get(node)
  }

  /** Sets the answer for a node that is still being evaluated. */
  assume(node: AnyNode, value: StaticValue | undefined): void {
    this.#values.set(node, value)
  }

  /** The string that an expression is sure to be. */
  textOf(node: AnyNode | null | undefined): string | undefined {
    const value = node && this.evaluate(node)
    return value?.kind === 'constant' && typeof value.value === 'string' ? value.value : undefined
  }

  /** The key in `a.key`, `a['key']` or `{ key: … }`. */
  keyOf(node: MemberExpression | Property | Extract<AnyNode, { type: 'Property' }>): string | undefined {
    const key = node.type === 'Property' ? node.key : node.property
    if (node.computed) return this.textOf(key)
    return key.type === 'PrivateIdentifier' ? undefined : wordOf(key)
  }

  /** What a module exports, if it is prefmt's or a listed one. */
  module(specifier: string): Members | undefined {
    const file = this.#project.listed(specifier, this.script.file)
    if (!file) return entries.get(specifier)
    const importer = this.script.file
    if (!this.links.some((link) => link.importer === importer && link.specifier === specifier))
      this.links.push({ importer, specifier, file })
    if (!this.modules.has(file)) {
      // In an import cycle, the module finds itself unknown.
      this.modules.set(file, undefined)
      const script = this.#read(file)
      if (script) this.modules.set(file, exportsOf(new Evaluator(script, this.#project, this.modules, this.links)))
    }
    return this.modules.get(file)
  }

  /** A module that cannot be parsed is reported once, when its own turn comes. To its importers it is unknown. */
  #read(file: string): Script | undefined {
    try {
      return this.#project.read(file)
    } catch (error) {
      if (error instanceof SyntaxError) return undefined
      throw error
    }
  }

  /** What `require(specifier)` or `import(specifier)` gives. Listed modules are followed only through `import` statements. */
  loadedEntry(specifier: AnyNode | undefined): Members | undefined {
    return entries.get(this.textOf(specifier) ?? '')
  }
}
