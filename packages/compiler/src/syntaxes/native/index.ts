import { CAPTURE, type Source } from '../../diagnostics/source.ts'
import { Reader } from '../../parse/reader.ts'
import { Tree } from '../../parse/tree.ts'
import type { Template } from '../../tree/ast.ts'
import { field } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { tryAngleField } from './angles.ts'
import { parseField } from './field.ts'
import { isAngle, type Parser, parserFor } from './parser.ts'
import { parseTag } from './tags.ts'
import { parsePath } from './values.ts'

export const BRACE_THAT_OPENS = /\{(?!["'\s])/

export function parseNative(source: Source, options: Options): Template {
  const parserWith = (open: string, close: string) => parserFor(new Tree(new Reader(source)), options, open, close)
  if (options.delimiters) return parseWith(parserWith(...options.delimiters))
  if (source.text.includes('<') && !BRACE_THAT_OPENS.test(source.text)) {
    const parser = parserWith('<', '>')
    const template = parseWith(parser)
    if (parser.hasAngleField) return template
  }
  return parseWith(parserWith('{', '}'))
}

export function parseWith(parser: Parser): Template {
  const { reader, tree, open, close } = parser
  const { text } = reader
  const braces = open === '{' && close === '}'
  while (!reader.done) {
    const start = reader.position
    const capture = reader.capture()
    if (capture) tree.add(field(capture, [], '${…}', start, start + 1))
    else if (parser.ownBraces?.has(start)) tree.addText(text[reader.position++]!, start)
    else if (reader.eat(open)) parseOpened(parser, start)
    else if (braces && reader.eat('}')) {
      if (!reader.eat('}')) reader.fail('syntax', 'This "}" closes nothing', start, 'To print "}" itself, write }}')
      tree.addText('}', start)
    } else {
      reader.position = endOfText(text, start + 1, open.charCodeAt(0))
      tree.addText(text.slice(start, reader.position), start)
    }
  }
  return tree.finish((keyword) => `${open}/${keyword}${close}`)
}

const CLOSING_BRACE = 0x7d
const CAPTURE_CODE = /* @__PURE__ */ CAPTURE.charCodeAt(0)

function endOfText(text: string, from: number, opening: number): number {
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i)
    if (code === opening || code === CLOSING_BRACE || code === CAPTURE_CODE) return i
  }
  return text.length
}

/** Reads whatever the opening delimiter at `start` begins. */
function parseOpened(parser: Parser, start: number): void {
  const { reader, tree, open, close } = parser
  if (isAngle(parser)) {
    const found = tryAngleField(parser, start, !!parser.options.delimiters)
    if (found) tree.add(found)
    else tree.addText(open, start)
  } else if (open !== close && reader.eat(open)) tree.addText(open, start)
  else if (!close) {
    const path = parsePath(parser)
    reader.countParts(path ? 1 : 0)
    if (path) tree.add(field(path, [], reader.text.slice(start + open.length, reader.position), start, reader.position))
    else tree.addText(open, start)
  } else {
    const siblings = tree.top.nodes
    const before = siblings.at(-1)
    if (parser.spaced) reader.skipSpace()
    if (!parseTag(parser, start)) tree.add(parseField(parser, start))
    else {
      const indent = takeLine(reader, start)
      if (indent && before?.type === 'Text') before.text = before.text.slice(0, -indent)
      const node = siblings.at(-1)
      if (indent !== undefined && node?.start === start && (node.type === 'Include' || node.type === 'Span'))
        node.ownLine = true
    }
  }
}

/** If the tag just read is alone on its line, skips the rest of the line and gives the length of its indent. */
function takeLine(reader: Reader, start: number): number | undefined {
  let from = start
  while (reader.text[from - 1] === ' ' || reader.text[from - 1] === '\t') from--
  const alone = (from === 0 || reader.text[from - 1] === '\n') && reader.match(/[ \t]*(?:\r?\n|$)/y) !== undefined
  return alone ? start - from : undefined
}
