// A piece of another language's expression, as the native syntax writes it in each place where it can stand.

/** These stand for the delimiters until a rewrite is finished, so that they are told from braces in its text. */
export const OPEN = '\x01'
export const CLOSE = '\x02'

export const tag = (inside: string): string => OPEN + inside + CLOSE

export interface Term {
  /** As a constant, or as a path with its filters. */
  chain?: string
  /** As the test of an `#if`, where that is not the chain. */
  test?: string
  constant?: string | number
  /** It is surely a text, so `+` joins it. */
  isText?: boolean
  /** It prints as one `#if`, which can go on from another as its `else if`. */
  isChoice?: boolean
  /** The name of a function's parameter, or of a keyword argument. */
  parameter?: string
  keyword?: string
  /** For a list that is written out, as in `[1, 2]`. */
  items?: Term[]
  /** For a list that only a loop can make: that loop, with a separator. */
  joined?(separator: string): string
  /** As a piece of template, with further filters and specs applied. */
  print(steps: string): string
}

/** Thrown for an expression that is well formed, but that no template can say. */
export const BEYOND = 'beyond'

export function beyond(): never {
  throw BEYOND
}

/** `:.2f` and then `:>8` are one spec. */
const merged = (steps: string) => steps.replace(/:(,?\.\d+f):(.?[<>^]\d+)/, ':$2$1')

export const chain = (text: string): Term => ({ chain: text, print: (steps) => tag(merged(text + steps)) })

export const template = (text: string): Term => ({
  isText: true,
  print: (steps) => (steps ? tag(`#${steps.replace(/^\|/, '')}`) + text + tag('/') : text),
})

export const constant = (value: string | number, typed = JSON.stringify(value)): Term => ({
  ...template(`${value}`),
  chain: typed,
  constant: value,
  isText: typeof value === 'string',
})

export const testOf = (term: Term): string => term.test ?? term.chain ?? beyond()

/** Whether it can be a filter's argument. */
export const isOperand = (term: Term): boolean => term.constant !== undefined || /^[^|:]+$/.test(term.chain ?? '')

export const choice = (test: Term, yes: Term, no?: Term): Term => ({
  isText: yes.isText,
  print(steps) {
    const other = no?.print(steps) ?? ''
    const rest = no?.isChoice ? other.replace('#if', ':else if') : (other && tag(':else')) + other + tag('/if')
    return tag(`#if ${testOf(test)}`) + yes.print(steps) + rest
  },
  isChoice: true,
})

export const condition = (test: string): Term => ({
  ...choice(chain(test), template('true'), template('false')),
  isText: false,
  test,
})

export const negated = (term: Term): Term => condition(term.test ? `!(${term.test})` : `!${testOf(term)}`)

export const withStep = (term: Term, step: string): Term =>
  term.chain && term.constant === undefined
    ? chain(term.chain + step)
    : { print: (steps) => term.print(step + steps), isText: term.isText }

export const filtered = (term: Term, name: string, ...args: Term[]): Term =>
  args.every(isOperand)
    ? withStep(term, args.length > 0 ? `|${name}(${args.map((arg) => arg.chain).join(', ')})` : `|${name}`)
    : beyond()
