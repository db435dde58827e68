import { parseSource, partialFinder } from '@prefmt/compiler/entries/engine.ts'
import type { AnyNode } from 'acorn'
import type { Shape, Values } from '../declare/shape.ts'
import { valuesOf } from '../declare/shape.ts'
import type { Spelling } from '../declare/type-text.ts'
import { memberText, namesText, typeText } from '../declare/type-text.ts'
import { COMPONENT } from '../paths.ts'
import { wordOf } from '../read/script.ts'
import type { FormatterTag } from '../rewrite/context.ts'
import type { Fixer, RuleContext } from './analysis.ts'
import { analysisOf, locationOf } from './analysis.ts'

/** Plain types, which need no import and are easy to narrow by hand. */
const SPELLING: Spelling = { numeric: 'number | bigint | string', source: (members) => members }

/** What this rule reads of TypeScript's nodes. */
interface TypeNode {
  type: string
  start: number
  end: number
  params?: TypeNode[]
  members?: TypeNode[]
  elementTypes?: TypeNode[]
  key?: AnyNode
  optional?: boolean
  typeAnnotation?: TypeNode
}

/** An object type with exactly the template's names. What the author wrote stays, comments too, as far as it is still true. */
function updatedNames(shape: Shape, written: TypeNode | undefined, code: string): string {
  if (!written?.members?.length) return namesText(shape, SPELLING)
  const lacking = new Map(shape.members)
  let text = '{'
  let end = written.start + 1
  for (const member of written.members) {
    const name = member.key ? wordOf(member.key) : ''
    const inner = lacking.get(name)
    if (inner) text += code.slice(end, member.start) + updatedMember(inner, member, code)
    lacking.delete(name)
    end = member.end
  }
  const indent = /\n[ \t]*$/.exec(code.slice(written.start, written.members[0]!.start))?.[0]
  const [, comments = '', closing] = /^([\s\S]*?)(\s*\})$/.exec(code.slice(end, written.end))!
  const added = Array.from(lacking, ([name, inner]) => memberText(name, inner, SPELLING))
  if (indent) return text + comments + added.map((member) => indent + member).join('') + closing
  const members = [text.slice(1).replace(/[;,]$/, '').trim(), ...added].filter(Boolean)
  const isCurrent = added.length === 0 && text === code.slice(written.start, end)
  return isCurrent ? text + comments + closing : `{ ${members.join('; ')}${comments} }`
}

function updatedMember(shape: Shape, member: TypeNode, code: string): string {
  const type = member.typeAnnotation?.typeAnnotation
  if (!type) return code.slice(member.start, member.end)
  const head = code.slice(member.start, type.start)
  return (
    (shape.isRequired ? head.replace(/\?(?=\s*:\s*$)/, '') : head) +
    updatedType(shape, type, code) +
    code.slice(type.end, member.end)
  )
}

function updatedType(shape: Shape | undefined, written: TypeNode | undefined, code: string): string {
  const inferred = typeText(shape, SPELLING)
  if (!written) return inferred
  if (written.members && inferred[0] === '{') return updatedNames(shape!, written, code)
  const text = code.slice(written.start, written.end)
  const isOurs = text === 'unknown' || text === SPELLING.numeric
  return isOurs ? inferred : text
}

/** Undefined where the tag needs none. */
function typeArgumentFor(values: Values, written: TypeNode | undefined, code: string): string | undefined {
  const { positional, names } = values
  if (positional.length === 0) return names.members.size > 0 ? updatedNames(names, written, code) : undefined
  const old = written?.elementTypes ?? []
  const items = Array.from(positional, (shape, i) =>
    updatedType(shape, old[i]?.members && !shape?.members.size ? undefined : old[i], code),
  )
  if (names.members.size > 0) items.push(updatedNames(names, old.at(-1), code))
  const isCurrent = old.length === items.length && old.every(({ start, end }, i) => code.slice(start, end) === items[i])
  return isCurrent ? code.slice(written!.start, written!.end) : `[${items.join(', ')}]`
}

function checkTag(context: RuleContext, { node, template, options }: FormatterTag): void {
  const code = context.sourceCode.text
  const { typeArguments, typeParameters = typeArguments } = node as {
    typeArguments?: TypeNode
    typeParameters?: TypeNode
  }
  const written = typeParameters?.params?.[0]
  // A type with a name, as in fmt<User>, is the author's to keep.
  if ((written && !written.members && !written.elementTypes) || options.syntax?.name.startsWith('go')) return
  const findPartial = partialFinder(template, options, (source) => parseSource(source, options, true))
  const type = typeArgumentFor(
    valuesOf(template, options, ({ name, start }, from) => findPartial(name, from, start)),
    written,
    code,
  )
  if (type === (written && code.slice(written.start, written.end))) return
  const range: [number, number] = [typeParameters?.start ?? node.quasi.start, node.quasi.start]
  context.report({
    loc: locationOf(context, node.start, node.quasi.start),
    message: written
      ? "This type argument does not match the template's fields"
      : 'This tag has no type argument for its fields',
    fix: (fixer: Fixer) => fixer.replaceTextRange(range, type ? `<${type}>` : ''),
  })
}

export const typedTag = {
  meta: {
    type: 'suggestion',
    docs: { description: "Write a tag's type argument from its fields" },
    fixable: 'code',
    schema: [],
  },
  create: (context: RuleContext) => ({
    Program() {
      const isTypeScript =
        /\.[cm]?tsx?$/.test(context.filename) ||
        (COMPONENT.test(context.filename) && /<script[^>]*\blang=["']ts/.test(context.sourceCode.text))
      if (!isTypeScript) return
      const { findings, tags } = analysisOf(context)
      const isSound = ({ node }: FormatterTag) => !findings.some(({ start }) => start >= node.start && start < node.end)
      for (const tag of tags.filter(isSound)) checkTag(context, tag)
    },
  }),
}
