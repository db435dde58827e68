// One reader for the expressions of JavaScript, Python, Jinja, Liquid and Handlebars, which seldom disagree.
import { builtInFilters, filterKnownAs } from '../filters/index.ts'
import { Reader } from '../parse/reader.ts'
import { parseString } from '../syntaxes/native/values.ts'
import type { Options } from '../tree/options.ts'
import { apply, inPattern, isKnown, itemAt } from './calls.ts'
import { COMPARISON, levelOf, operate, SPELLINGS, SUM } from './operators.ts'
import { beyond, chain, choice, constant, filtered, isOperand, negated, type Term, template, withStep } from './term.ts'

/** What the place of an expression adds to its meaning. */
export interface Surroundings {
  readonly options: Options
  /** The names that are filters after a dot, as `size` is in Liquid. */
  readonly dottedFilters: readonly string[]
  /** What a name such as `this` or `loop.index` stands for in the enclosing loop. */
  ofLoop?(name: string): Term | undefined
}

const NAME = /[@A-Za-z_$\x80-\uffff][\w$\x80-\uffff]*/y
const OPERATOR =
  /[=!]==?|<>|[<>]=?|=(?!\s*$)|&&|\|\||\?[?:]|\*\*|\/\/|[-+*/%~]|(?:and|or|is|in|contains|eq|ne|[gl]te?)\b/y
/** After a space, the start of an argument that has no parentheses. */
const BARE_ARGUMENT =
  /\s+(?!(?:and|or|not|is|in|if|else|for|as|sep|contains|reversed|limit|eq|ne|[gl]te?)\b)(?=[\w"'(@])/y
const LIQUID_ARGUMENT = /[:=]\s*(?=["']|-?(?:[\d.]*\d|[a-z_][\w.]+)\s*(?:[,|]|$))/iy
const WORDS: Record<string, string> = {
  True: 'true',
  False: 'false',
  None: 'null',
  none: 'null',
  nil: 'null',
  undefined: 'null',
}
const NAMESPACE = /(?:new\s+|(?:Math|JSON|Object|math|json)\.(?=\w+\()|(?:moment|dayjs)(?=\())/y
/** `(a, b) => a.n - b.n`, and the same with the sides changed. */
const COMPARATOR = /\((\w+),\s*\w+\)\s*=>\s*(\w+)([\w.]*)\s*-\s*\w+\3(?=\))/y
/** The arguments of a `reduce` that adds the items, or one key of each. */
const ADDER = /\(\((\w+),\s*(\w+)\)\s*=>\s*\1\s*\+\s*\2(?:\.([\w.]+))?(?:,\s*0)?\)/y
/** A regular expression that stands for each match of a plain text. */
const PLAIN_PATTERN = /\/((?:[\w ,:;@#%&=<>'"-]|\\[^\w\s])+)\/g\b/y

export class Expressions extends Reader {
  readonly #around: Surroundings

  constructor(text: string, around: Surroundings) {
    super({ text })
    this.#around = around
  }

  /** Takes what a pattern matches after any white space. Without a match it stays where it is. */
  take(pattern: RegExp): string | undefined {
    const start = this.position
    this.skipSpace()
    const found = this.match(pattern)
    if (found === undefined) this.position = start
    return found
  }

  need(pattern: RegExp): string {
    return this.take(pattern) ?? this.unexpected('more')
  }

  expression(): Term {
    const parameter = this.take(/lambda \w+:|(?:\w+|\(\w+\))\s*=>/y)?.match(/\w+(?=\W*$)/)?.[0]
    if (parameter) return { ...this.expression(), parameter }
    const term = this.#operation(1)
    if (this.take(/\?/y)) {
      const yes = this.expression()
      this.need(/:/y)
      return choice(term, yes, this.expression())
    }
    if (this.take(/if\b/y))
      return choice(this.#operation(1), term, this.take(/else\b/y) ? this.expression() : undefined)
    const item = this.take(/for \w+ in\b/y)?.split(' ')[1]
    return item ? this.#apply('map', this.#operation(1), [{ ...term, parameter: item }]) : term
  }

  /** An expression, and the specs and filters after it. */
  field(): Term {
    let term = this.expression()
    for (;;) {
      const word = /^:(\w{2,})(?:\(|\s*(?:\||$))/.exec(this.text.slice(this.position))?.[1]
      const isFilter = word && isKnown(this.#around.options, word)
      const step = !isFilter && this.take(/![rsa]\b|(?::|\|(?=[.,<>^\d]))(?:[^|]|\|(?!\s*[a-z]))*/iy)
      if (step) term = step[0] === '!' ? withStep(term, step) : inPattern(term, constant(step.slice(1).trimEnd()))
      else if (this.take(/[|:]/y)) term = this.#filter(term)
      else return term
    }
  }

  #operation(least: number): Term {
    let left = this.take(/not\b/y) ? negated(this.#operation(COMPARISON)) : this.#operand()
    let middle: Term | undefined
    for (;;) {
      // In `a * b|round` the filter is meant for the product.
      if (least <= SUM && this.take(/\|(?![|.,<>^\d])/y)) {
        left = this.#filter(left)
        continue
      }
      if (least <= COMPARISON && this.take(/not in\b/y)) {
        left = negated(operate(left, 'in', this.#operand()))
        continue
      }
      const start = this.position
      const typed = this.take(OPERATOR) ?? ''
      const operator = SPELLINGS[typed] ?? typed
      const level = levelOf(operator)
      if (level < least) {
        this.position = start
        return left
      }
      if (/^[<>]/.test(operator)) {
        // Python's `0 < n < 5`.
        const right = this.#operation(level + 1)
        left = middle ? operate(left, '&&', operate(middle, operator, right)) : operate(left, operator, right)
        middle = right
      } else {
        left = typed === 'is' ? this.#isTest(left) : this.#compared(left, operator, level)
        middle = undefined
      }
    }
  }

  #compared(left: Term, operator: string, level: number): Term {
    const isEmpty = /^[=!]=$/.test(operator) && this.take(/(?:empty|blank)\b/y)
    if (isEmpty) return operator === '==' ? negated(left) : left
    return operate(left, operator, this.#operation(level + 1))
  }

  #isTest(value: Term): Term {
    const isNegated = !!this.take(/not\b/y)
    const word = this.take(/(?:defined|even|odd|divisibleby)\b/y)
    const divisor = word === 'divisibleby' ? this.#operand() : constant(2)
    const subject = word && word !== 'defined' ? operate(value, '%', divisor) : value
    const other = word ? (subject === value ? chain('null') : constant(0)) : this.#operand()
    return operate(subject, isNegated === (word === 'defined' || word === 'odd') ? '==' : '!=', other)
  }

  #filter(value: Term): Term {
    const name = this.looksAt(/\s*["']/y) ? undefined : this.need(NAME)
    if (!name) return operate(value, '??', this.#operand())
    // Jinja's `list` only gathers what the next filter needs. Here it would make a text.
    if (name === 'list' && this.looksAt(/\s*\|\s*(?:length|count|join|first|last|sort|sum|reverse)\b/y)) return value
    if (this.eat('(')) return this.#apply(name, value, this.#arguments())
    const args: Term[] = []
    const lead = this.match(LIQUID_ARGUMENT) ?? this.match(BARE_ARGUMENT)
    if (lead)
      do args.push(this.#operand(false))
      while (this.take(/,/y) ?? this.match(BARE_ARGUMENT))
    // Liquid's `slice: 2, 3` takes a length, which is 1 if it is left out. Angular's has neither space nor comma.
    if (name === 'slice' && lead?.[0] === ':' && !args[0]!.isText && (lead !== ':' || args[1]))
      return this.#apply('substr', value, [args[0]!, args[1] ?? constant(1)])
    return this.#apply(name, value, args)
  }

  #apply(name: string, value: Term | undefined, args: Term[]): Term {
    return apply(this.#around.options, name, value ?? beyond(), args)
  }

  #arguments(): Term[] {
    const [, first, minuend, path] = this.groups(COMPARATOR) ?? []
    const args: Term[] = path ? [constant(path.slice(1))] : []
    if (first !== minuend) args.push({ ...chain('true'), keyword: 'reverse' })
    while (!this.take(/\)/y)) {
      if (args.length > 0) this.need(/,/y)
      const plain = this.take(PLAIN_PATTERN)
      if (plain) {
        args.push(constant(plain.slice(1, -2).replace(/\\(.)/g, '$1')))
        continue
      }
      if (this.take(/\{(?=\s*\w+:)/y)) {
        // An object of options is read as keyword arguments.
        do {
          const keyword = this.need(/\w+:/y).slice(0, -1)
          args.push({ ...this.expression(), keyword })
        } while (this.take(/,/y))
        this.need(/\}/y)
        continue
      }
      if (this.take(/[{[/]|\(\w+,/y)) beyond()
      const keyword = this.take(/\w+=(?![=>])/y)?.slice(0, -1)
      this.take(/\.\.\./y)
      args.push({ ...this.expression(), keyword })
    }
    return args
  }

  /** Not `isWhole` for an argument without parentheses, to which neither a word nor a filter after it belongs. */
  #operand(isWhole = true): Term {
    if (this.take(/!/y)) return negated(this.#operand())
    if (this.take(/-(?!\d)/y)) return operate(this.#operand(), '*', constant(-1))
    let term = this.#primary(isWhole)
    for (;;) {
      if (this.match(/(?:\??\.)?\[/y)) term = this.#subscript(term)
      else if (this.match(/[?!]?\.(?=[\w$\x80-\uffff])/y)) term = this.#member(term, this.need(/[\w$\x80-\uffff]+/y))
      else if (isWhole && this.#seesFilterOfList()) term = this.#filter(term)
      else return term
    }
  }

  /** In `a + xs|length` the filter is meant for the list. */
  #seesFilterOfList(): boolean {
    const start = this.position
    const name = this.take(/\|(?=\s*\w)/y) && /\w+/.exec(this.text.slice(this.position))![0]
    const takes = name && builtInFilters().get(filterKnownAs(name)!)?.takes
    if (takes === 'part' || takes === 'records') return true
    this.position = start
    return false
  }

  #member(object: Term, name: string): Term {
    const [adds, , , key] = (name === 'reduce' && this.groups(ADDER)) || []
    if (adds) return filtered(object, 'sum', ...(key ? [constant(key)] : []))
    if (this.eat('(')) return this.#apply(name, object, this.#arguments())
    const isPath = isOperand(object)
    if (this.#around.dottedFilters.includes(name) || (!isPath && name === 'length'))
      return this.#apply(name, object, [])
    return isPath ? chain(`${object.chain}.${name}`) : filtered(object, 'get', constant(name))
  }

  #subscript(list: Term): Term {
    if (this.take(/::-1]/y)) return filtered(list, 'reverse')
    const start = this.looksAt(/\s*:/y) ? constant(0) : this.expression()
    const bounds = this.take(/:/y) && (this.looksAt(/\s*]/y) ? [start] : [start, this.expression()])
    this.need(/]/y)
    return bounds ? filtered(list, 'slice', ...bounds) : itemAt(list, start)
  }

  #primary(mayCall: boolean): Term {
    this.skipSpace()
    const start = this.position
    const text = parseString(this)
    if (text !== undefined) return constant(text, this.text.slice(start, this.position))
    const number = this.match(/-?\d+(?:\.\d+)?/y)
    if (number) return constant(Number(number))
    const literal = this.match(/`[^`]*`/y)
    if (literal) {
      const field = (_: string, inner: string) => new Expressions(inner, this.#around).expression().print('')
      return template(literal.slice(1, -1).replace(/\$\{(.*?)\}/g, field))
    }
    const isWrapped = this.match(NAMESPACE)
    // At the start, a lone text in brackets is a key.
    const bracket = this.match(start > 0 ? /[([]/y : /\(|\[(?=[^\]]*,)/y)
    if (bracket) {
      if (this.looksAt(/\w+\.\./y)) beyond()
      const items = [this.expression()]
      while (this.take(/,/y)) items.push(this.expression())
      this.need(/[)\]]/y)
      return bracket === '(' && items.length === 1 ? items[0]! : { items, print: beyond }
    }
    // Handlebars' ways out of a loop. Here the outer names stay in sight.
    this.match(/(?:\.\.\/)+|@root\./y)
    const name = this.match(/(?:for)?loop\.\w+/y) ?? this.need(NAME)
    if (this.eat('(')) {
      const [value, ...args] = this.#arguments()
      // A field calls a function by itself.
      return value || isWrapped ? this.#apply(name, value, args) : chain(name)
    }
    const operator = Object.hasOwn(SPELLINGS, name) && SPELLINGS[name]
    if (mayCall && (operator || isKnown(this.#around.options, name)) && this.match(BARE_ARGUMENT)) {
      const [value, args] = [this.#operand(false), [] as Term[]]
      while (this.match(BARE_ARGUMENT)) args.push(this.#operand(false))
      return operator
        ? args.reduce((left, right) => operate(left, operator, right), value)
        : this.#apply(name, value, args)
    }
    // What a tag prints or loops over is a name, even if it is `none`.
    const isSubject = /^\s*$|\s(?:in|of)\s+$/.test(this.text.slice(0, start)) && !this.looksAt(/\s*[=!]=/y)
    const word = !isSubject && Object.hasOwn(WORDS, name) ? WORDS[name]! : name
    return this.#around.ofLoop?.(name) ?? chain(word)
  }
}
