import type { Node, Template, Variable } from '../tree/ast.ts'
import type { Reader } from './reader.ts'

/** A block whose end has not been read yet. */
export interface OpenBlock {
  keyword: string
  start: number
  /** Absent for a definition, which leaves nothing where it stands. */
  node: Node | undefined
  /** Where the next node goes. */
  nodes: Node[]
  variables: Variable[]
}

/** Builds a template of text and fields. `Tree` adds blocks, which printf does not have to ship. */
export class FlatTree {
  readonly reader: Reader
  readonly template: Template
  top: OpenBlock = { keyword: '', start: 0, node: undefined, nodes: [], variables: [] }

  constructor(reader: Reader) {
    this.reader = reader
    this.template = { source: reader.source, body: this.top.nodes }
  }

  add(node: Node): void {
    this.top.nodes.push(node)
  }

  /** Adds text that ends where the reader stands. */
  addText(text: string, start: number): void {
    const last = this.top.nodes.at(-1)
    const end = this.reader.position
    if (last?.type === 'Text' && !last.verbatim) {
      if (last.end < start) (last.gaps ??= new Map()).set(last.end, start)
      last.text += text
      last.end = end
    } else if (text) {
      this.reader.countParts(0.5)
      this.add({ type: 'Text', text, start, end })
    }
  }
}
