// The operators of JavaScript, Python, Jinja and Liquid.
import { specFor } from './specs.ts'
import { beyond, chain, choice, condition, constant, filtered, isOperand, type Term, template, testOf } from './term.ts'

/** Other words for an operator. Those of two letters are also the names of Handlebars' helpers. */
export const SPELLINGS: Record<string, string> = {
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  '=': '==',
  is: '==',
  and: '&&',
  or: '||',
  '?:': '||',
  eq: '==',
  ne: '!=',
  gt: '>',
  gte: '>=',
  lt: '<',
  lte: '<=',
}

/** From the loosest to the tightest. */
const LEVELS = [
  ['||', '??'],
  ['&&'],
  ['==', '!=', '<', '<=', '>', '>=', 'in', 'contains'],
  ['+', '-', '~'],
  ['*', '/', '//', '%', '**'],
]

export const COMPARISON = 3
export const SUM = 4

/** How tightly an operator binds, from 1. */
export const levelOf = (operator: string): number => LEVELS.findIndex((level) => level.includes(operator)) + 1

const ARITHMETIC: Record<string, string> = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'dividedBy', '%': 'modulo' }

/** Beside `&&`, an `||` needs its parentheses. */
const conjunct = (term: Term) => (term.test?.includes('||') ? `(${term.test})` : testOf(term))

/** Python's `"%d of %d" % (a, b)`. */
function inPrintf(pattern: string, values: Term[]): Term {
  const rest = [...values]
  const field = (found: string) =>
    found === '%%' ? '%' : (rest.shift() ?? beyond()).print(found === '%s' ? '' : specFor(found))
  return template(pattern.replace(/%%|%[-\d.+,]*[dfsxe]/g, field))
}

export function operate(left: Term, operator: string, right: Term): Term {
  const both = (write: (term: Term) => string) => `${write(left)} ${operator} ${write(right)}`
  const isTest = (right.test ?? right.chain) !== undefined
  switch (operator) {
    case '??':
      return isOperand(right)
        ? filtered(left, 'default', right)
        : choice(condition(`${testOf(left)} != null`), left, right)
    // `default` would keep an empty text or a zero.
    case '||':
      return { ...choice(left, left, right), test: isTest ? both(testOf) : undefined }
    case '&&':
      return { ...choice(left, right), test: isTest ? both(conjunct) : undefined }
    case '//':
      return filtered(operate(left, '/', right), 'floor')
    case 'in':
      return condition((right.items ?? beyond()).map((item) => operate(left, '==', item).test).join(' || '))
  }
  if (operator === '%' && left.isText) return inPrintf(`${left.constant ?? beyond()}`, right.items ?? [right])
  if (/^[=!<>]/.test(operator)) return condition(both((term) => term.chain ?? beyond()))
  if (operator === '~' || (operator === '+' && (left.isText || right.isText)))
    return template(left.print('') + right.print(''))
  if (operator === '*' && left.isText) return filtered(left, 'repeat', right)
  const name = ARITHMETIC[operator] ?? beyond()
  // As in `d.getMonth() + 1`.
  if (operator === '+' && right.constant === 1 && left.chain?.endsWith('|minus(1)'))
    return chain(left.chain.slice(0, -9))
  if (left.constant === undefined && isOperand(right)) return filtered(left, name, right)
  // A field starts with a name, and an argument has no filters, so the sides change places.
  if (right.constant !== undefined || !/[-+*]/.test(operator)) beyond()
  return operator === '-' ? operate(filtered(right, 'times', constant(-1)), '+', left) : filtered(right, name, left)
}
