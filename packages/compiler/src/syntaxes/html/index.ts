// The front end of `prefmt/html`: native fields in braces, where a style or a script keeps its own braces.
import { CAPTURE, type Source } from '../../diagnostics/source.ts'
import { Reader } from '../../parse/reader.ts'
import { Tree } from '../../parse/tree.ts'
import type { Template } from '../../tree/ast.ts'
import { call } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { parseNative, parseWith } from '../native/index.ts'
import { parserFor } from '../native/parser.ts'

/** A comment is matched only so that a tag in it is skipped. */
const CODE_ELEMENT = /<!--.*?(?:-->|$)|(<(script|style)(?=[\s>{\ufffc])[^>]*>)(.*?)(?=<\/\2|$)/gis

const BLOCK_TAG = /\{(?:#(?:if|each|include|define)\s|#[a-z]+[(}]|# |:else\b|\/(?:if|each|define)?\})/y
/** Only specs that no CSS declaration and no object's entry looks like. */
const CHAIN = '(?:\\|[A-Za-z_\\ufffc]|:(?:[<>^]?\\+?\\d*,?(?:\\.\\d+[fe]|d)|0\\d[xX])[|}])'
const NAME = '[A-Za-z_$\\x80-\\ufffb][\\w$\\x80-\\ufffb]*'
const PATH = `(?:\\.[\\w$\\x80-\\ufffb]+|\\[[^\\]{}\\n]*\\])*`

/** Where a field can start in such an element. A tag that renders at once has no names, and `${}` needs no braces. */
const fieldStart = ({ nameless }: Source) =>
  RegExp(
    nameless
      ? `\\{(?:${CAPTURE}|${NAME})${PATH}${CHAIN}`
      : `\\{(?:${NAME}${PATH}(?:\\}|${CHAIN})|\\d*${CHAIN.replace('|:', '|(?<=\\d):')})`,
    'y',
  )

/** The offsets of the braces that are part of a style or a script. */
function ownBraces(source: Source): Set<number> {
  const { text } = source
  const starts = [BLOCK_TAG, fieldStart(source)]
  // In a tag, the variable of a loop is a name too.
  const variables = new Set(
    Array.from(text.matchAll(/\{#each\s[^}]*?\sas\s+([\w$]+)(?:\s*,\s*([\w$]+))?/g), (found) => found.slice(1)).flat(),
  )
  const variable = RegExp(`\\{(${NAME})${PATH}\\}`, 'y')
  const matchAt = (pattern: RegExp, offset: number) => Object.assign(pattern, { lastIndex: offset }).exec(text)
  const braces = new Set<number>()
  for (const { 1: tag, 3: code, index } of text.matchAll(CODE_ELEMENT)) {
    let isInTemplate = false
    for (const { 0: sign, index: at } of code?.matchAll(/\\`|[`{}]/g) ?? []) {
      const offset = index + tag!.length + at
      if (sign.endsWith('`')) isInTemplate = isInTemplate !== (sign === '`')
      else {
        const isField = () =>
          starts.some((start) => matchAt(start, offset)) || variables.has(matchAt(variable, offset)?.[1] ?? '')
        if ((isInTemplate && text[offset - 1] === '$') || !isField()) braces.add(offset)
      }
    }
  }
  return braces
}

export const parseHtml = (source: Source, options: Options): Template =>
  options.delimiters
    ? parseNative(source, options)
    : parseWith({ ...parserFor(new Tree(new Reader(source)), options, '{', '}'), ownBraces: ownBraces(source) })

/** The same template, whose calls return a fragment. */
export const asFragment = (template: Template): Template => ({
  ...template,
  result: call('htmlFragment', template.result ?? { type: 'Context', name: 'output' }),
})
