import { MAX_NESTING } from '../../base/limits.ts'
import { BACKGROUND, colorByName, FOREGROUND, nameIn } from '../../styles/styles.ts'
import type { Expression, Node, Step } from '../../tree/ast.ts'
import { literal, textStep } from '../../tree/build.ts'
import { type Printf, parseConversion } from '../printf/conversion.ts'
import type { Markup } from '../printf/index.ts'

const EMPHASIS: Record<string, string> = { '**': 'bold', '*': 'italic', _: 'underline' }
const COLOR = /#?\w+|%(?:\d\$|\[\d\]|\([\w.]+\))?[sv]/y
const COLORS = /* @__PURE__ */ (() => new RegExp(`\\}\\((?!:?\\))(${COLOR.source})?(?::(${COLOR.source})?)?\\)`, 'y'))()
const ADDRESS = /\]\((?:%\([\w.]+\)|[^\s()]|\([^\s()]*\))+\)/y
const WORD = /[\p{L}\p{N}]/u

/** An opening mark. It stands in the body as text, and stays text unless its partner comes. */
interface Opener {
  mark: string
  index: number
  start: number
}

/** `**bold**`, `*italic*`, `_underline_`, `[label](url)`, `${text}(fg:bg)` */
export function clifmtMarkup(): Markup {
  const openers: Opener[] = []
  const depths = new WeakMap<Node, number>()

  function open({ reader, tree }: Printf, mark: string): true {
    const start = reader.position
    reader.position += mark.length
    // A mark is half of a span.
    reader.countParts(0.5)
    // The oldest mark gives way, so that a search of the open ones is always short.
    if (openers.push({ mark, index: tree.top.nodes.length, start }) > MAX_NESTING) openers.shift()
    tree.add({ type: 'Text', text: mark, verbatim: true, start, end: reader.position })
    return true
  }

  /** Turns all since the last such opener into a span. `readSteps` reads the closing mark. */
  function close({ reader, tree }: Printf, mark: string, readSteps: () => Step[]): boolean {
    const at = openers.findLastIndex((opener) => opener.mark === mark)
    if (at < 0) return false
    const { index, start } = openers.splice(at)[0]!
    const body = tree.top.nodes.splice(index).slice(1)
    const span: Node = { type: 'Span', steps: readSteps(), body, name: mark, start, end: reader.position }
    depths.set(span, body.reduce((depth, node) => Math.max(depth, depths.get(node) ?? 0), 0) + 1)
    reader.checkNesting(depths.get(span)!, start)
    tree.add(span)
    return true
  }

  function readEmphasis(printf: Printf): boolean {
    const { reader } = printf
    const { text, position } = reader
    // In `***both***` the inner, single star has to close first.
    const mark = reader.sees('**') && !(reader.sees('***') && openers.at(-1)?.mark === '*') ? '**' : text[position]!
    const before = text[position - 1] ?? ' '
    const after = text[position + mark.length] ?? ' '
    const steps = () => {
      reader.position += mark.length
      return [filter(EMPHASIS[mark]!, [], position)]
    }
    const isEmpty = openers.at(-1)?.mark === mark && openers.at(-1)!.start + mark.length === position
    if (/\S/.test(before) && !WORD.test(after) && !isEmpty && close(printf, mark, steps)) return true
    if (/\S/.test(after) && !WORD.test(before)) return open(printf, mark)
    reader.position += mark.length
    printf.tree.addText(mark, position)
    return true
  }

  return {
    plain: /[^%*_[\]$}]+/y,
    read(printf) {
      const { reader } = printf
      if (reader.sees('${')) return open(printf, '${')
      if (reader.sees('[')) return open(printf, '[')
      if (reader.sees('}')) return hasColors(printf) && close(printf, '${', () => readColors(printf))
      if (reader.sees(']')) {
        if (openers.some(({ mark }) => mark === '[') && reader.looksAt(ADDRESS))
          return close(printf, '[', () => readAddress(printf))
        const at = openers.findLastIndex(({ mark }) => mark === '[')
        if (at >= 0) openers.splice(at, 1)
        return false
      }
      return !reader.sees('$') && readEmphasis(printf)
    },
  }
}

const filter = (name: string, args: Expression[], start: number): Step => ({
  type: 'Filter',
  name,
  arguments: args,
  start,
})

function hasColors({ reader }: Printf): boolean {
  COLORS.lastIndex = reader.position
  const colors = COLORS.exec(reader.text)?.slice(1)
  return !!colors?.every((color) => !color || color[0] === '%' || typeof colorByName(FOREGROUND, color) !== 'string')
}

function readColors(printf: Printf): Step[] {
  const { reader } = printf
  const steps: Step[] = []
  reader.position += 2
  for (const layer of [FOREGROUND, BACKGROUND]) {
    const start = reader.position
    if (reader.sees('%')) {
      steps.push(
        textStep('clifmtColor', { type: 'Context', name: 'level' }, literal(layer), parseConversion(printf).value),
      )
    } else {
      const color = reader.match(COLOR)
      if (color?.[0] === '#') steps.push(filter(nameIn(layer, 'hex'), [literal(color)], start))
      else if (color) steps.push(filter(nameIn(layer, color), [], start))
    }
    if (layer === FOREGROUND) reader.eat(':')
  }
  reader.position++
  return steps
}

function readAddress(printf: Printf): Step[] {
  const { reader } = printf
  const start = reader.position
  const end = ADDRESS.lastIndex - 1
  const items: Expression[] = []
  for (reader.position += 2; reader.position < end; ) {
    if (reader.eat('%%')) items.push(literal('%'))
    else if (reader.sees('%')) {
      const { value, steps } = parseConversion(printf)
      items.push({ type: 'Piped', value, steps })
    } else {
      const rest = reader.text.slice(reader.position, end)
      const [plain] = rest.split('%', 1)
      reader.position += plain!.length
      items.push(literal(plain))
    }
    reader.checkNesting(items.length, start)
  }
  reader.position = end + 1
  return [filter('link', [{ type: 'List', joined: true, items }], start)]
}
