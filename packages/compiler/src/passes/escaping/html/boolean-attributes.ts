// `disabled={a}` disables whatever its value is. So in a fragment, such an attribute is left out when the value is false.
import type { Definition, Expression, Field, Node, Template, Text } from '../../../tree/ast.ts'
import { call } from '../../../tree/build.ts'
import { mapBodies } from '../../../tree/walk.ts'
import { isNotGoText } from '../fields.ts'
import { advance, type Position, START } from './markup.ts'
import { normalized } from './signs.ts'

const NAMES =
  'allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|formnovalidate|hidden|inert|ismap|' +
  'itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected'

const OPENING = /* @__PURE__ */ RegExp(`(?<=\\s|^)(?:${NAMES})\\s*=\\s*(["']?)$`, 'i')

/** This runs before the escape pass, which judges its result. So one way through the blocks is enough to follow. */
export function withBooleanAttributes(template: Template): Template {
  let at = START
  const read = (text: string) => (at = advance(at, normalized(text)))

  function rewrite(body: Node[], from: Position): Node[] {
    at = from
    const rest = body.toReversed()
    const done: Node[] = []
    for (let node = rest.pop(); node; node = rest.pop()) {
      if (node.type !== 'Text') {
        if (node.type === 'Field') read('x')
        const before = at
        done.push(mapBodies(node, (inner) => rewrite(inner, before)))
        continue
      }
      const [opening = '', quote = ''] = OPENING.exec(node.text) ?? []
      const index = node.text.length - opening.length
      const [field, next] = [rest.at(-1), rest.at(-2)]
      read(node.text.slice(0, index))
      const startsName = at.mode === 'tag' && /^(?:[^=]* )?$/.test(at.rest)
      const isWhole = next ? next.type === 'Text' && RegExp(`^${quote || '(?:[\\s>]|/>)'}`).test(next.text) : !quote
      if (!opening || !startsName || !isWhole || field?.type !== 'Field') {
        read(opening)
        done.push(node)
        continue
      }
      rest.splice(-2)
      const [head, name] = split(node, index)
      const [closing, tail] = next ? split(next as Text, quote.length) : []
      const branch = {
        name: field.name,
        start: field.start,
        test: testOf(field),
        body: [name, field, ...(closing?.text ? [closing] : [])],
      }
      done.push(head, { type: 'If', start: name.start, end: field.end, branches: [branch], otherwise: [] })
      if (tail) rest.push(tail)
    }
    return done
  }
  const rewritten = <Kind extends Definition>(part: Kind): Kind => ({ ...part, body: rewrite(part.body, START) })
  const definitions =
    template.definitions && new Map([...template.definitions].map(([name, part]) => [name, rewritten(part)]))
  return rewritten({ ...template, definitions })
}

const split = (node: Text, at: number): [Text, Text] => [
  { ...node, text: node.text.slice(0, at), end: node.start + at },
  { ...node, text: node.text.slice(at), start: node.start + at },
]

function testOf({ value, steps }: Field): Expression {
  return call('truthy', { type: 'Piped', value, steps: steps.filter(isNotGoText) })
}
