import type { Tags } from '../../parse/tags.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Expression } from '../../tree/ast.ts'
import { field, NAMES } from '../../tree/build.ts'
import { member } from '../native/values.ts'
import type { Dialect } from './dialects.ts'
import { MARKS, markComment } from './marks.ts'
import { OtherTools, PGTYPED_NAME } from './other-tools.ts'
import type { OwnPlaceholder } from './placeholders.ts'
import { ANY_PLACEHOLDER, isOwn, readPlaceholder } from './placeholders.ts'
import { skipOpaque } from './tokens.ts'

const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_$]*|::+|@@+|\s+/uy
const PARAMETER = /[:@][\p{L}_][\p{L}\p{M}\p{N}_]*(?:\.[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*)*/uy
const OPERAND_END = /[\p{L}\p{M}\p{N}_$)\]'"`]/u
/** Reads SQL into the tree: text, comments, parameters and tags. Gives the placeholders that are written by hand. */
export function lexSql(tree: Tree, tags: Tags, dialect: Dialect, readsOtherTools = true): OwnPlaceholder[] {
  const { reader } = tree
  const { text } = reader
  const mark = text.slice(reader.position).search(MARKS)
  if (mark >= 0) reader.fail('syntax', 'SQL cannot hold this control character', reader.position + mark)
  /** For each open square bracket, whether it is a subscript rather than an ARRAY. */
  const brackets: boolean[] = []
  let parentheses = 0
  let previous = ''
  const placeholders: OwnPlaceholder[] = []
  // pgtyped marks a parameter that cannot be null.
  const hasMarks = PGTYPED_NAME.test(text)
  const others = readsOtherTools && !reader.source.captures ? new OtherTools(tree, dialect) : undefined

  function startsParameter(): boolean {
    const before = text[reader.position - 1] ?? ' '
    if (OPERAND_END.test(before) || !reader.looksAt(PARAMETER)) return false
    // After an operand in a subscript, a colon makes a slice.
    if (reader.sees(':')) return !(brackets.at(-1) && OPERAND_END.test(previous.at(-1)!))
    return dialect === 'postgres' ? before !== '<' && before !== '^' : dialect === 'sqlite' || dialect === 'oracle'
  }

  while (!reader.done) {
    const start = reader.position
    const capture = reader.capture()
    if (capture) tree.add(field(capture, [], `\${${capture.index + 1}}`, start, start + 1))
    else if (reader.eat(tags.open)) tags.read(start, parentheses)
    else if (readOpaque(tree, tags, dialect)) {
      others?.noteComment(text.slice(start, reader.position))
      continue
    } else if (startsParameter()) {
      const name = reader.match(PARAMETER)!.slice(1)
      reader.countParts(name.split('.').length)
      if (hasMarks) reader.match(/!(?![=~<>])/y)
      const value = pathOf(tree, name)
      if (!others?.expand(name, value, start)) tree.add(field(value, [], name, start, reader.position))
    } else if (reader.looksAt(ANY_PLACEHOLDER) && readPlaceholder(tree, dialect, placeholders)) continue
    else if (!others?.readMacro()) {
      const token = reader.match(WORD) ?? (tags.open === '{' && reader.eat('}}') ? '}' : text[reader.position++]!)
      if (token === '[') brackets.push(previous.toLowerCase() !== 'array' && OPERAND_END.test(previous.at(-1) ?? ''))
      else if (token === ']') brackets.pop()
      else if (token === '(' || token === ')') parentheses += token === '(' ? 1 : -1
      tree.addText(token, start)
      if (token.trim()) previous = token
      continue
    }
    previous = ')'
  }
  const own = placeholders.find(isOwn)
  return own && others?.refusesPlaceholder(own.start) ? [] : placeholders
}

function pathOf(tree: Tree, name: string): Expression {
  const [root, ...keys] = name.split('.')
  tree.reader.checkNesting(keys.length)
  return keys.reduce<Expression>(member, tree.variable(root!) ?? member(NAMES, root!))
}

function readOpaque(tree: Tree, tags: Tags, dialect: Dialect): boolean {
  const { reader } = tree
  const start = reader.position
  const kind = skipOpaque(reader, dialect)
  if (!kind) return false
  const end = reader.position
  const text = reader.text.slice(start, end)
  const refuse = (what: string, offset: number) =>
    reader.fail(
      'syntax',
      `${what} inside ${kind === 'quoted text' ? 'SQL quotes' : 'a comment'} cannot be a parameter`,
      offset,
      kind === 'quoted text'
        ? 'Drop the quotes: the value is bound, not pasted'
        : 'Take it out of the comment, or delete the line: JavaScript evaluates it all the same',
    )
  for (let offset = start; offset < end && reader.source.captures; offset++) {
    if (reader.source.captures.has(offset)) refuse('A ${}', offset)
  }
  if (kind === 'quoted text') {
    // An array constant such as '{{1,2},{3,4}}' is no action.
    const opened = tags.opensInQuotes ? text.indexOf(tags.open) : -1
    if (opened >= 0 && /^\s*[-.$(a-z]/i.test(text.slice(opened + tags.open.length))) refuse('An action', start + opened)
    tree.addText(text, start)
  } else {
    reader.countParts()
    tree.add({
      type: 'Text',
      text: markComment(text, kind === 'line comment' && !/[\r\n]$/.test(text)),
      verbatim: true,
      start,
      end,
    })
  }
  return true
}
