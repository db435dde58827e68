// The hint for a template that does not parse.
import { Problem } from '../diagnostics/problem.ts'
import type { Options } from '../tree/options.ts'
import { Advice, delimitersOf, type Parse } from './advice.ts'
import { type Rewrite, rewriteTags } from './rewriter.ts'
import { tagsIn } from './tags.ts'
import { tag } from './term.ts'

const BEYOND_HINT =
  'A template has paths, filters, #if and #each. Work this out in your code and pass it as a value, or add a filter with the filters option'

/** What a rewrite leaves out. */
const NOTES: [RegExp, string][] = [
  [/toLocale\w+\(["']/, 'Choose the language with the locale option'],
  [
    /\b(?:int|parseInt|trunc)\(|\|\s*(?:int|trunc)\b/,
    'floor makes -1.5 into -2. For the nearest whole number, use round',
  ],
]

const WITH = /^[#%]\s*with\s+([\w.]+)\s*%?$/
const MEMBERSHIP =
  /^[#:%]?\s*(?:else |el)?if\s+(?:("[^"]*"|'[^']*'|[\w.]+) in ([\w.]+)|([\w.]+)(?: contains |\.includes\()("[^"]*"|'[^']*'|[\w.]+)\)?)\s*%?$/

/** A heading such as `Unit Price` or `Weight (kg)`, and any steps after it. */
const HEADING = /^("?)(\p{L}[\p{L}\p{N}_.]*(?: [\p{L}\p{N}_.()%#/]+)+)\1(\s*[:|].*)?$/u

/** The same problem, with the user's own tag rewritten in its hint, where that tag is in a language known here. */
export function withHint(problem: Problem, options: Options, parse: Parse): Problem {
  const { source, offset, code, message, hint } = problem
  const delimiters = code === 'limit' ? undefined : delimitersOf(source, options)
  if (!delimiters) return problem
  const advice = new Advice(options, parse, delimiters)
  const rewrites = rewriteTags(tagsIn(source.text, delimiters, source.start, source.text.includes('{%')), options)
  const culprit = rewrites.find(({ tag }) => tag.start <= offset && offset < tag.end)
  // A declaration of CSS or an entry of JSON is no field.
  if (!culprit || /^\s+[\w-]+:\s|^\s*(?:"[^"]*"|'[^']*')\s*:/.test(culprit.tag.inside)) return problem

  const isUnclosed = message.endsWith('never closed')
  const [, , heading, steps = ''] = (!culprit.isBlock && HEADING.exec(culprit.tag.inside)) || []
  const asKey = heading
    ? advice.lines([{ ...culprit, meant: tag(`0["${heading}"]${steps}`) }], `"${heading}" is a key`)
    : []
  if (!isUnclosed && !advice.replacement(culprit)) {
    const isExpression = culprit.meant && hint?.startsWith('To print') && !/^\s/.test(culprit.tag.inside)
    const isBeyond = isExpression || (culprit.isBeyond && (code === 'syntax' || culprit.tag.inside.startsWith('#with')))
    const lines = isBeyond ? [otherWay(culprit.tag.inside, advice)] : [...asKey, hint ?? '']
    return isBeyond || asKey[0] ? new Problem(source, offset, code, message, lines.join('\n').trim()) : problem
  }
  // A tag that parses may well mean what it says, unless it only passes for a field, as `else` does, or ends a block.
  const isForeign = ({ tag, isBlock, isNeeded, within }: Rewrite) =>
    isNeeded ||
    (isBlock && !/^~?[#:]/.test(tag.inside)) ||
    tag.inside[0] === '{' ||
    (within && /\bthis\b|loop\./.test(tag.inside)) ||
    !advice.parses(tag.typed)
  const lines = advice.lines(
    culprit.isBlock || culprit.within || culprit.tag.inside[0] === '%'
      ? rewrites.filter((rewrite) => (rewrite === culprit && !isUnclosed) || isForeign(rewrite))
      : [culprit],
  )
  if (lines.length === 0) return problem
  // `first name` may be a helper's call or a key. More words are an expression.
  if (heading?.split(' ').length === 2) lines.push(...asKey)
  for (const [habit, note] of NOTES) if (habit.test(culprit.tag.inside)) lines.push(note)
  // Braces with a space inside may be those of code.
  if (hint?.startsWith('To print') && /^\s/.test(culprit.tag.inside)) lines.push(hint)
  // `#else` is no misspelt filter.
  const cause = culprit.isBlock ? message.replace(/^There is no filter (".*?").*/, 'There is no block $1') : message
  return new Problem(source, offset, code, cause, lines.join('\n'))
}

/** For a tag that no other one can replace. */
function otherWay(inside: string, advice: Advice): string {
  const owner = WITH.exec(inside)?.[1]
  if (owner)
    return advice.spelt(`Leave this block's tags out, and write each path in full, as in ${tag(`${owner}.name`)}`)
  const [found, first, second, list = second, item = first] = MEMBERSHIP.exec(inside) ?? []
  if (!found) return BEYOND_HINT
  const loop = `${tag(`#each ${list} as item`) + tag(`#if item == ${item}`)}…${tag('/if')}${tag('/each')}`
  return advice.spelt(`To look in a list, write ${loop}. Or test this in your code and pass it as a value`)
}
