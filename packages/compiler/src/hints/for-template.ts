// The hint for a template that does not parse.
import { Problem } from '../diagnostics/problem.ts'
import type { Options } from '../tree/options.ts'
import { Advice, delimitersOf, type Parse } from './advice.ts'
import { type Rewrite, rewriteTags } from './rewriter.ts'
import { tagsIn } from './tags.ts'

const BEYOND_HINT =
  'A template has paths, filters, #if and #each. Work this out in your code and pass it as a value, or add a filter with the filters option'
const LOCALE_HINT = 'Choose the language with the locale option'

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
  if (!isUnclosed && !advice.replacement(culprit)) {
    const isExpression = culprit.meant && hint?.startsWith('To print') && !/^\s/.test(culprit.tag.inside)
    const isBeyond = isExpression || (culprit.isBeyond && (code === 'syntax' || culprit.tag.inside.startsWith('#with')))
    return isBeyond ? new Problem(source, offset, code, message, BEYOND_HINT) : problem
  }
  // The tags of a block only work together. Other tags that parse may well mean what they say.
  const isForeign = ({ tag, isBlock, within }: Rewrite) =>
    isBlock || tag.inside[0] === '{' || (within && /\bthis\b|loop\./.test(tag.inside)) || !advice.parses(tag.typed)
  const lines = advice.lines(
    culprit.isBlock || culprit.within || culprit.tag.inside[0] === '%'
      ? rewrites.filter((rewrite) => rewrite === culprit || isForeign(rewrite))
      : [culprit],
  )
  if (lines.length === 0) return problem
  if (/toLocale\w+\(["']/.test(culprit.tag.inside)) lines.push(LOCALE_HINT)
  // Braces with a space inside may be those of code.
  if (hint?.startsWith('To print') && /^\s/.test(culprit.tag.inside)) lines.push(hint)
  // `#else` is no misspelt filter.
  const cause = culprit.isBlock ? message.replace(/^There is no filter (".*?").*/, 'There is no block $1') : message
  return new Problem(source, offset, code, cause, lines.join('\n'))
}
