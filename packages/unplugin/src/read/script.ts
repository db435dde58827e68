import type { AnyNode, Program } from 'acorn'
import { type Names, resolveNames } from './names.ts'
import { parse } from './parse.ts'

const TYPE_WRAPPER = /^(?:TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion|ChainExpression)$/

/** Whether a node's value is just that of its `expression`. */
export const isWrapper = (node: AnyNode): node is AnyNode & { expression: AnyNode; type: 'ChainExpression' } =>
  TYPE_WRAPPER.test(node.type)

/** The name that an identifier or a string stands for, where either may. */
export const wordOf = (node: AnyNode): string =>
  node.type === 'Identifier' ? node.name : String((node as { value: unknown }).value)

/** Where a statement begins. The parsers leave out the decorators before an `export`. */
export function startOf(statement: AnyNode): number {
  const { declaration } = statement as { declaration?: { decorators?: AnyNode[] } }
  return Math.min(statement.start, declaration?.decorators?.[0]?.start ?? Infinity)
}

/** A parsed file, with each name tied to its declaration. */
export class Script {
  readonly code: string
  readonly file: string
  readonly program: Program
  readonly names: Names
  readonly isModule: boolean
  /** A direct `eval` can reach any name. */
  readonly hasEval: boolean

  constructor(code: string, file: string) {
    this.code = code
    this.file = file
    this.program = parse(code, file)
    this.isModule = /\.m[jt]s$/.test(file) || this.program.body.some(({ type }) => /^(?:Import|Export)/.test(type))
    this.names = resolveNames(this.program, !this.isModule)
    this.hasEval =
      code.includes('eval') &&
      [...this.names.parents.keys()].some((node) => node.type === 'Identifier' && node.name === 'eval')
  }

  parent(node: AnyNode): AnyNode {
    return this.names.parents.get(node)!
  }

  /** The node with all the wrappers around it. */
  wrapped(node: AnyNode): AnyNode {
    return isWrapper(this.parent(node)) ? this.wrapped(this.parent(node)) : node
  }

  /** Whether a declared name is exported by its own declaration. */
  isExported(name: AnyNode): boolean {
    let declaration = name
    while (declaration && !declaration.type.endsWith('Declaration')) declaration = this.parent(declaration)
    return !!declaration && this.parent(declaration).type === 'ExportNamedDeclaration'
  }

  /** Whether a name or a member is assigned to or deleted. */
  isWritten(node: AnyNode): boolean {
    const target = this.wrapped(node)
    const parent = this.parent(target)
    if (/^(?:Assignment|ForIn|ForOf)/.test(parent.type)) return (parent as { left: AnyNode }).left === target
    if (parent.type === 'Property') return parent.value === target && this.parent(parent).type === 'ObjectPattern'
    return (
      /^(?:Update|ArrayPattern|Rest)/.test(parent.type) ||
      (parent.type === 'UnaryExpression' && parent.operator === 'delete')
    )
  }
}
