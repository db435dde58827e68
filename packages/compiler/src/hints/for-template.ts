// The hint for a template that does not parse.
import { Problem } from '../diagnostics/problem.ts'
import type { Options } from '../tree/options.ts'
import { Advice, delimitersOf, MOST_LINES, type Parse } from './advice.ts'
import { type Rewrite, rewriteTags } from './rewriter.ts'
import { tagsIn } from './tags.ts'
import { tag } from './term.ts'

const BEYOND_HINT =
  'A template has paths, filters, #if and #each. Work this out in your code and pass it as a value, or add a filter with the filters option'

/** What a rewrite leaves out. */
const NOTES: [RegExp, string][] = [
  [/^\{(?:-\s|\{-)[^-+*/]*$/, 'If the - skips the escape, as in i18next, add |raw. If it is a minus, add |times(-1)'],
  [/toLocale\w+\(["']/, 'Choose the language with the locale option'],
  [
    /\b(?:int|parseInt|trunc)\(|\|\s*(?:int|trunc)\b/,
    'floor makes -1.5 into -2. For the nearest whole number, use round',
  ],
]

const WITH = /^[#%]\s*with\s+([\w.]+)(?:\s+as\s+\|?\w+\|?)?\s*%?$/
const VARIABLE = /^[#%@]-?\s*(?:set|assign|const|let|with)\s+(\w+)\s*=/
const RANGE = /\brange\(|\(\w+\.\.\w/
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
  if (!culprit || /^\s+[\w-]+:\s|^\s*(?:"[^"]*"|'[^']*')\s*:(?!.?[<>^]\d+$)/.test(culprit.tag.inside)) return problem

  const isUnclosed = message.endsWith('never closed')
  const [, , heading, steps = ''] = (!culprit.isBlock && HEADING.exec(culprit.tag.inside)) || []
  const asKey = heading
    ? advice.lines([{ ...culprit, meant: tag(`0["${heading}"]${steps}`) }], `"${heading}" is a key`)
    : []
  if (!isUnclosed && culprit.meant !== '' && !advice.replacement(culprit)) {
    const isExpression = culprit.meant && hint?.startsWith('To print') && !/^\s/.test(culprit.tag.inside)
    const isBeyond = isExpression || (culprit.isBeyond && (code === 'syntax' || /^#\w+\s/.test(culprit.tag.inside)))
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
  // Such a name would otherwise be read from outside the loop, without an error if it is there too.
  for (const rewrite of rewrites) {
    const { within, tag: found } = rewrite
    if (within?.opener !== culprit || !within.loop!.isImplicit || isForeign(rewrite)) continue
    const [, lead, name] = /^(#if !?|)(\p{L}[\p{L}\d_]*)/u.exec(found.inside) ?? []
    const meant = tag(`${lead}${within.loop!.item}.${found.inside.slice(lead?.length)}`)
    if (name && name !== within.loop!.item && lines.length < MOST_LINES)
      lines.push(...advice.lines([{ ...rewrite, meant }], `${name} belongs to the item`))
  }
  // `first name` may be a helper's call or a key. More words are an expression.
  if (/^[^ (]+ [^ .]+$/.test(heading ?? '')) lines.push(...asKey)
  for (const [habit, note] of NOTES) if (habit.test(culprit.tag.typed)) lines.push(note)
  // Braces with a space inside may be those of code.
  if (hint?.startsWith('To print') && /^\s/.test(culprit.tag.inside)) lines.push(hint)
  // `#else` is no misspelt filter.
  const cause = culprit.isBlock ? message.replace(/^There is no filter (".*?").*/, 'There is no block $1') : message
  return new Problem(source, offset, code, cause, [...new Set(lines)].join('\n'))
}

/** For a tag that no other one can replace. */
function otherWay(inside: string, advice: Advice): string {
  const owner = WITH.exec(inside)?.[1]
  if (owner)
    return advice.spelt(`Leave this block's tags out, and write each path in full, as in ${tag(`${owner}.name`)}`)
  const variable = VARIABLE.exec(inside)?.[1]
  if (variable)
    return `A template has no variables. Write the value in each place that reads ${variable}, or work it out in your code and pass it as a value`
  if (/(?:loop\.|@)(?:first|last|index|counter)/.test(inside))
    return advice.spelt(
      `Put text between items with ${tag('#each … sep ", "')}. To count an object's entries, loop with ${tag('#each …|entries as entry, i')}`,
    )
  if (RANGE.test(inside))
    return advice.spelt(
      `Make the list in your code and pass it as a value. To repeat a text, write ${tag('#repeat(3)')}…${tag('/')}`,
    )
  if (/^%-?\s*comment\b/.test(inside)) return advice.spelt(`Write a comment as one tag: ${tag('# …')}`)
  if (/^%-?\s*(?:raw|verbatim)\b/.test(inside)) return 'Leave these tags out, and double each brace between them'
  const [found, first, second, list = second, item = first] = MEMBERSHIP.exec(inside) ?? []
  if (!found) return BEYOND_HINT
  const loop = `${tag(`#each ${list} as item`) + tag(`#if item == ${item}`)}…${tag('/if')}${tag('/each')}`
  const inText = tag(`#if ${list}|split(${item})|length > 1`)
  return advice.spelt(
    `To look in a list, write ${loop}. In a text, write ${inText}. Or test this in your code and pass it as a value`,
  )
}
