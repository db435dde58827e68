import type { Node, Template } from '@prefmt/compiler/ast.ts'
import type { Options } from '@prefmt/compiler/options.ts'
import { NAMES } from '@prefmt/compiler/parse/build.ts'
import { bodiesOf } from '@prefmt/compiler/parse/tree.ts'
import { BRACE_THAT_OPENS } from '@prefmt/compiler/syntaxes/native/index.ts'

/** A template that is valid, but probably not what was meant. */
export type Slip = [offset: number, message: string, hint: string]

export interface Use {
  /** Whether the call passes values. */
  hasValues: boolean
  /** A tag that renders at once has no source of names. */
  isImmediateTag: boolean
}

const ANGLE_FIELD = /<[\p{L}_][\p{L}\p{N}_.]*:(?:.?[<^>=][-+#0 ]?\d+)?,?(?:\.\d+)?[dfx%]?(?<!:)>/u

const flatten = (nodes: Node[]): Node[] => nodes.flatMap((node) => [node, ...bodiesOf(node).flatMap(flatten)])

export function slipsIn({ body, source }: Template, { syntax, delimiters, missing }: Options, use: Use): Slip[] {
  const nodes = flatten(body)
  const inText = (pattern: RegExp, message: string, hint: string) =>
    nodes.flatMap(({ type, start, end }): Slip[] => {
      const found = type === 'Text' && pattern.exec(source.text.slice(start, end))
      return found ? [[start + found.index, `${found[0]} ${message}`, hint]] : []
    })
  const usesNoValue = use.hasValues && nodes.every(({ type }) => type === 'Text')
  if (syntax?.name === 'printf' && usesNoValue)
    return inText(/\{[\w.]*(?::[^{}]*)?\}/, 'is plain text to printf', 'Use format, or %s')
  if (syntax || delimiters) return []
  const slips = !BRACE_THAT_OPENS.test(source.text)
    ? []
    : inText(ANGLE_FIELD, 'is plain text, because this template has braces', 'A template uses one style of field')
  if (usesNoValue) slips.push(...inText(/%[-\d.]*[sdf]/, 'is plain text here', 'Use sprintf, or {}'))
  for (const node of use.isImmediateTag && !missing ? body : []) {
    if (node.type !== 'Field' || node.optional || node.value.type !== 'Member' || node.value.object !== NAMES) continue
    slips.push([node.start, `This tag is given no value named "${node.name}"`, `Write {\${${node.name}}}, or use fmt`])
  }
  return slips
}
