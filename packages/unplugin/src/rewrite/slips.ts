// Templates that are valid, but probably not what was meant. Offsets here are into the template's text.

import { bodiesOf, NAMES, type Node, type Template } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import { BRACE_THAT_OPENS } from '@prefmt/compiler/entries/syntaxes.ts'
import type { TemplateLiteral } from 'acorn'
import type { Finding } from './report.ts'

export interface Usage {
  /** Whether the call passes values. */
  hasValues: boolean
  /** A tag that renders at once has no source of names. */
  isImmediateTag: boolean
}

const ANGLE_FIELD = /<[\p{L}_][\p{L}\p{N}_.]*:(?:.?[<^>=][-+#0 ]?\d+)?,?(?:\.\d+)?[dfx%]?(?<!:)>/u
const BRACE_FIELD = /\{[\w.]*(?::[^{}]*)?\}/
const CONVERSION = /%[-\d.]*[sdf]/
/** `<${host}:${port}>`, or with a number too large for a likely width. */
const HOST_AND_PORT = /^<\ufffc:(?:\ufffc|[1-9]\d{2,}|80)>$/

const flatten = (nodes: Node[]): Node[] => nodes.flatMap((node) => [node, ...bodiesOf(node).flatMap(flatten)])

export function slipsIn({ body, source }: Template, { syntax, delimiters, missing }: Options, usage: Usage): Finding[] {
  const nodes = flatten(body)
  const textOf = ({ start, end }: Node) => source.text.slice(start, end)
  const inText = (pattern: RegExp, message: string, hint: string) =>
    nodes.flatMap((node): Finding[] => {
      const found = node.type === 'Text' && pattern.exec(textOf(node))
      const start = node.start + (found ? found.index : 0)
      return found ? [{ start, end: start + found[0].length, message: `${found[0]} ${message}`, hint }] : []
    })

  const usesNoValue = usage.hasValues && nodes.every(({ type }) => type === 'Text')
  if (syntax?.name === 'printf' && usesNoValue)
    return inText(BRACE_FIELD, 'is plain text to printf', 'Use format, or %s')
  if (syntax?.name === 'html' && usage.isImmediateTag) return body.flatMap(nameWithoutValue)
  if (syntax || delimiters) return []
  return [
    BRACE_THAT_OPENS.test(source.text)
      ? inText(ANGLE_FIELD, 'is plain text, because this template has braces', 'A template uses one style of field')
      : [],
    usesNoValue ? inText(CONVERSION, 'is plain text here', 'Use sprintf, or {}') : [],
    nodes.filter((node) => node.type === 'Field' && HOST_AND_PORT.test(textOf(node))).map(padsInstead),
    usage.isImmediateTag && !missing ? body.flatMap(nameWithoutValue) : [],
  ].flat()
}

const padsInstead = ({ start, end }: Node): Finding => ({
  start,
  end,
  message: 'This is a field, which pads the value to the width after the colon',
  hint: "To print the colon, write ${':'}. To pad, put < or > after the colon",
  fix: { description: 'Print the colon', start: start + 2, end: start + 3, text: '${":"}' },
})

function nameWithoutValue(node: Node): Finding[] {
  if (node.type !== 'Field' || node.optional || node.value.type !== 'Member' || node.value.object !== NAMES) return []
  const { name, start, end } = node
  const text = `\${${name}}`
  const fix = /^[A-Za-z_$][\w$]*$/.test(name)
    ? { description: `Write {${text}}`, start: start + 1, end: start + 1 + name.length, text }
    : undefined
  return [
    { start, end, message: `This tag is given no value named "${name}"`, hint: `Write {${text}}, or use fmt`, fix },
  ]
}

/** Escapes that mean the same to whoever wrote the query as they do to JavaScript. */
const KEPT_ESCAPE = /[\\`$nrtxu\r\n]/

/** The backslashes of a `sql` tag that never reach the database. Offsets here are into the script. */
export function droppedBackslashes(code: string, { quasis }: TemplateLiteral): Finding[] {
  return quasis.flatMap((quasi) =>
    Array.from(code.slice(quasi.start, quasi.end).matchAll(/\\([\s\S])/g))
      .filter(([, letter]) => !KEPT_ESCAPE.test(letter!))
      .map(({ 0: written, index }) => {
        const start = quasi.start + index
        const fix = { description: `Write \\${written}`, start, end: start, text: '\\' }
        return {
          start,
          end: start + 2,
          message: `JavaScript takes the backslash of ${written}, so the database never sees it`,
          hint: fix.description,
          fix,
        }
      }),
  )
}
