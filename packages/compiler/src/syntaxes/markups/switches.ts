import type { FlatTree } from '../../parse/flat-tree.ts'
import { fixedStyle, openers, type Style } from '../../styles/styles.ts'
import type { Expression } from '../../tree/ast.ts'
import { field } from '../../tree/build.ts'

/** A bare SGR code, as a style that nothing closes. */
export const code = (on: number): Style => fixedStyle(on, 0)

export const RESET = /* @__PURE__ */ code(0)

/** Adds the template's own escape sequences, which the reader has just passed. */
export function addSequence(tree: FlatTree, value: Expression, start: number): true {
  tree.reader.countParts()
  const { position, text } = tree.reader
  tree.add({ ...field(value, [], text.slice(start, position), start, position), trusted: true })
  return true
}

/** Switches styles on from here. Unlike a span, a switch lasts until another one undoes it. */
export function addSwitch(tree: FlatTree, styles: Style[], start: number): true {
  const sequences = styles.map(openers)
  const texts = [0, 1, 2, 3].map((level) => sequences.map((sequence) => sequence[level]).join(''))
  return addSequence(tree, { type: 'Leveled', texts }, start)
}
