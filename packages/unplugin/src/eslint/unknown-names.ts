// The names that a tag reads, and that its type argument does not have.
import {
  argumentsOf,
  bodiesOf,
  type Expression,
  type Node,
  operandsOf,
  type Step,
} from '@prefmt/compiler/entries/engine.ts'
import { suggest } from '@prefmt/compiler/entries/shared.ts'
import { valuesOf } from '../declare/shape.ts'
import type { FormatterTag } from '../rewrite/context.ts'
import type { Finding } from '../rewrite/report.ts'
import type { Typed } from './checker.ts'

export function unknownNames({ template, options, offsetOf }: FormatterTag, given: Typed): Finding[] {
  // Other syntaxes have their own rules for looking a name up.
  if (options.syntax) return []
  const { text } = template.source
  const findings: Finding[] = []
  const variables = new Map<Expression, Typed | undefined>()
  const argumentAt = (index: number) => (given.isList() ? given.member(index) : index === 0 ? given : undefined)
  const names = argumentAt(valuesOf(template, options).positional.length)
  /** Names are met in the order of the text, so each is looked for after the last. */
  let place = 0

  function find(key: string): number {
    const word = RegExp(`(?<![\\w$#/-])${key.replace(/[^\p{L}\p{N}_]/gu, '[^]')}(?![\\w$])`, 'gu')
    word.lastIndex = place
    const start = word.exec(text)?.index ?? place
    place = start + key.length
    return start
  }

  function typeOf(node: Expression): Typed | undefined {
    if (node.type === 'Context') return node.name === 'names' ? names : undefined
    if (node.type === 'Argument') return argumentAt(node.index)
    if (node.type === 'Variable') return variables.get(node)
    if (node.type === 'Optional') return typeOf(node.value)
    if (node.type === 'Piped') return afterSteps(typeOf(node.value), node.steps)
    if (node.type === 'Member' && typeof node.key !== 'object') return memberOf(typeOf(node.object), node.key)
    operandsOf(node).forEach(typeOf)
    return undefined
  }

  function memberOf(owner: Typed | undefined, key: string | number): Typed | undefined {
    if (typeof key === 'number') return owner?.member(key)
    const start = find(key)
    const known = owner?.names()
    if (!known || known.includes(key)) return owner?.member(key)
    const range = { start: offsetOf(start), end: offsetOf(start + key.length) }
    const advice = suggest(key, known)
    const meant = /"(.*)"/.exec(advice)?.[1]
    const fix = meant ? { ...range, description: `Write "${meant}"`, text: meant } : undefined
    findings.push({ ...range, message: `"${key}" is not in ${owner}${advice}`, fix })
    return undefined
  }

  function afterSteps(value: Typed | undefined, steps: Step[]): Typed | undefined {
    steps.flatMap(argumentsOf).forEach(typeOf)
    return steps.every((step) => step.type === 'Call' && step.helper === 'uncallable') ? value : undefined
  }

  function read(node: Node): void {
    place = node.start
    // Such a field, as `<b>`, stays text when there is no value for it.
    if (node.type === 'Field' && !node.optional) afterSteps(typeOf(node.value), node.steps)
    if (node.type === 'Span') afterSteps(undefined, node.steps)
    if (node.type === 'Effect' || node.type === 'Include') typeOf(node.value)
    if (node.type === 'Each') variables.set(node.item, typeOf(node.collection)?.item())
    for (const { start, test } of node.type === 'If' ? node.branches : []) {
      place = start
      typeOf(test)
    }
    bodiesOf(node).flat().forEach(read)
  }

  template.body.forEach(read)
  return findings
}
