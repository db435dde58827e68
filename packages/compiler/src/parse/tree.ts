import { MAX_BRANCHES } from '../base/limits.ts'
import type { Definition, Each, Expression, If, Node, Template, Variable } from '../tree/ast.ts'
import type { OpenBlock } from './flat-tree.ts'
import { FlatTree } from './flat-tree.ts'

/** Builds a template's nodes from a flat run of text and tags, for every front end. */
export class Tree extends FlatTree {
  readonly blocks: OpenBlock[] = [this.top]

  open(keyword: string, start: number, node: Node | undefined, nodes: Node[], variables: Variable[] = []): void {
    if (node) this.add(node)
    this.top = { keyword, start, node, nodes, variables }
    this.reader.checkNesting(this.blocks.push(this.top) - 1, start)
  }

  /** Opens a named template. */
  define(name: string, start: number): Definition {
    const definition: Definition = { source: this.reader.source, body: [], isBlock: true }
    this.template.definitions ??= new Map()
    if (this.template.definitions.has(name)) this.reader.fail('partial', `"${name}" is defined twice`, start)
    this.template.definitions.set(name, definition)
    this.open('define', start, undefined, definition.body)
    return definition
  }

  /** Moves on to the open block's `else`, or with a test to its `else if`. */
  branch(start: number, test?: Expression, name = ''): void {
    const { top, reader } = this
    const node = top.node as If | Each | undefined
    const fits = node?.type === 'If' || (node?.type === 'Each' && !test)
    if (!fits || top.nodes === node.otherwise) reader.fail('syntax', 'This "else" has no block to belong to', start)
    top.nodes = test ? [] : node!.otherwise
    if (test && (node as If).branches.push({ test, name, start, body: top.nodes }) > MAX_BRANCHES) {
      reader.fail('limit', `An "if" may have ${MAX_BRANCHES} branches`, start)
    }
  }

  close(): void {
    const { node } = this.blocks.pop()!
    if (node) node.end = this.reader.position
    this.top = this.blocks.at(-1)!
  }

  /** The variables in scope, outermost first. A definition sees none from outside. */
  variables(): Variable[] {
    const from = this.blocks.findLastIndex((block) => !block.node)
    return this.blocks.slice(from).flatMap((block) => block.variables)
  }

  variable(name: string): Variable | undefined {
    for (let i = this.blocks.length - 1; ; i--) {
      const { variables, node } = this.blocks[i]!
      const found = variables.findLast((variable) => variable.name === name)
      if (found || !node) return found
    }
  }

  finish(closer: (keyword: string) => string): Template {
    const { keyword, start } = this.top
    if (this.blocks.length > 1) {
      this.reader.fail('syntax', `This ${keyword || 'span'} is never closed`, start, `End it with ${closer(keyword)}`)
    }
    return this.template
  }
}
