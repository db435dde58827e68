import {
  type AnyHelper,
  type Digits,
  type ErrorMark,
  type Program,
  parametersOf,
  type Routine,
  type Statement,
  type Value,
} from '@prefmt/compiler/entries/engine.ts'
import type { Render } from '../base/configure.ts'
import { paddedDigits } from '../base/digits.ts'
import { radixDigits } from '../numbers/integers.ts'
import { padBetween } from '../numbers/layout.ts'
import { recall, retain, type Table } from '../numbers/shortcuts.ts'

export type HelperSource = (name: AnyHelper) => (...args: unknown[]) => unknown

// biome-ignore lint/suspicious/noExplicitAny: lowering has checked what each slot holds
type Slot = any
/** The locals of one running routine. */
type Frame = Slot[]
type Evaluate = (frame: Frame) => Slot
type Execute = (frame: Frame) => 'break' | 'continue' | undefined

const AT = 0
const ERROR = 1
const OUT = 2
const PARAMETERS = 3

/** The program as a tree of closures: the back end that needs no code generation, and next to no time to build. */
export function closureRender(program: Program, helper: HelperSource): Render {
  const { gathers } = program
  const parameters = parametersOf(program)
  const builder = new Builder(program.routines, parameters, helper)
  const [main] = builder.routines
  const last = parameters.length - 1
  const { size } = builder
  return (...args) => {
    const frame: Frame = new Array(size)
    for (let i = 0; i < last; i++) frame[PARAMETERS + i] = args[i]
    frame[PARAMETERS + last] = gathers ? (last > 0 ? args.slice(last) : args) : args[last]
    return main!(frame)
  }
}

class Builder {
  readonly routines: Evaluate[]
  readonly size: number
  readonly #names: string[]
  readonly #helper: HelperSource

  constructor(routines: Routine[], parameters: string[], helper: HelperSource) {
    this.#helper = helper
    this.#names = ['at', 'error', 'out', ...parameters]
    this.routines = routines.map((routine) => this.#routine(routine))
    this.size = this.#names.length
  }

  #slot(name: string): number {
    const index = this.#names.indexOf(name)
    return index < 0 ? this.#names.push(name) - 1 : index
  }

  #routine(routine: Routine): Evaluate {
    const body = this.#body(routine.body)
    const result = this.#value(routine.result)
    return (frame) => {
      frame[AT] = undefined
      frame[OUT] = ''
      try {
        body(frame)
        return result(frame)
      } catch (error) {
        frame[ERROR] = error
        throw this.#value(routine.rescue)(frame)
      }
    }
  }

  #body(statements: Statement[]): Execute {
    const steps = statements.map((statement) => this.#statement(statement))
    return (frame) => {
      for (let i = 0; i < steps.length; i++) {
        const jump = steps[i]!(frame)
        if (jump) return jump
      }
      return undefined
    }
  }

  /** A value that first notes where the template has got to. */
  #marked(errorMark: ErrorMark, value: Value): Evaluate {
    const evaluate = this.#value(value)
    if (errorMark === undefined) return evaluate
    return (frame) => {
      frame[AT] = errorMark
      return evaluate(frame)
    }
  }

  #statement(statement: Statement): Execute {
    switch (statement.kind) {
      case 'append': {
        const slot = this.#slot(statement.name)
        const { errorMark } = statement
        const value = this.#value(statement.value)
        return (frame) => {
          if (errorMark !== undefined) frame[AT] = errorMark
          frame[slot] += value(frame)
          return undefined
        }
      }
      case 'run': {
        const value = this.#marked(statement.errorMark, statement.value)
        return (frame) => void value(frame)
      }
      case 'if': {
        const tests = statement.branches.map(({ errorMark, test }) => this.#marked(errorMark, test))
        const bodies = [...statement.branches.map(({ body }) => body), statement.otherwise].map((body) =>
          this.#body(body),
        )
        return (frame) => {
          let i = 0
          while (i < tests.length && !tests[i]!(frame)) i++
          return bodies[i]!(frame)
        }
      }
      case 'loop': {
        const items = this.#marked(statement.errorMark, statement.items)
        const item = this.#slot(statement.item)
        const index = this.#slot(statement.index ?? statement.item + 'Count')
        const body = this.#body(statement.body)
        return (frame) => {
          frame[index] = -1
          for (frame[item] of items(frame)) {
            frame[index]++
            if (body(frame) === 'break') break
          }
          return undefined
        }
      }
      default:
        return () => statement.kind
    }
  }

  #value(value: Value): Evaluate {
    switch (value.kind) {
      case 'constant': {
        const constant = value.value
        return () => constant
      }
      case 'local': {
        const slot = this.#slot(value.name)
        return (frame) => frame[slot]
      }
      case 'assign': {
        const slot = this.#slot(value.name)
        const inner = this.#value(value.value)
        return (frame) => (frame[slot] = inner(frame))
      }
      case 'call':
        return callOf(this.#helper(value.helper), this.#values(value.args))
      case 'lookup': {
        const helper = this.#helper(value.helper)
        const source = this.#value(value.source)
        const { key } = value
        const from = value.from && this.#slot(value.from)
        if (from) return (frame) => helper(frame[from][key], source(frame), key)
        return (frame) => {
          const object = source(frame)
          return helper(object?.[key], object, key)
        }
      }
      case 'reader': {
        const read = (item: Slot) => item?.[value.key]
        return () => read
      }
      case 'property': {
        const source = this.#value(value.source)
        return (frame) => source(frame)[value.key]
      }
      case 'concat':
        return concatOf(this.#values(value.parts))
      case 'tabled': {
        const [first, general] = this.#values([value.first, value.value])
        const table: Table = []
        return (frame) => {
          const key = first!(frame)
          return recall(table, key) ?? retain(table, key, general!(frame))
        }
      }
      case 'digits':
        return concatOf(value.parts.map((part) => this.#digits(part)))
      case 'leveled': {
        const level = this.#slot('level')
        return (frame) => value.texts[frame[level]]
      }
      case 'choose': {
        const [test, consequent, alternate] = this.#values([value.test, value.consequent, value.alternate])
        return (frame) => (test!(frame) ? consequent!(frame) : alternate!(frame))
      }
      case 'operator':
        return OPERATORS[value.operator](this.#value(value.left), this.#value(value.right))
      case 'list': {
        const items = this.#values(value.items)
        return (frame) => items.map((item) => item(frame))
      }
      case 'invoke': {
        const values = this.#value(value.values)
        const slot = this.#slot('values')
        return (frame) => {
          const names = values(frame)
          const inner = frame.slice()
          inner[slot] = names
          return this.routines[value.routine]!(inner)
        }
      }
    }
  }

  #digits(part: string | Digits): Evaluate {
    if (typeof part === 'string') return () => part
    const { count, base } = part
    const whole = this.#value(part.first)
    return (frame) =>
      base === 10 ? paddedDigits(whole(frame), count) : padBetween('', radixDigits(whole(frame), base), count, '0')
  }

  #values(values: Value[]): Evaluate[] {
    return values.map((value) => this.#value(value))
  }
}

const OPERATORS: Record<'&&' | '||' | '??' | '===', (left: Evaluate, right: Evaluate) => Evaluate> = {
  '&&': (left, right) => (frame) => left(frame) && right(frame),
  '||': (left, right) => (frame) => left(frame) || right(frame),
  '??': (left, right) => (frame) => left(frame) ?? right(frame),
  '===': (left, right) => (frame) => left(frame) === right(frame),
}

const concatOf =
  (parts: Evaluate[]): Evaluate =>
  (frame) => {
    let text = parts[0]!(frame)
    for (let i = 1; i < parts.length; i++) text += parts[i]!(frame)
    return text
  }

/** Short calls, which are nearly all, build no array of arguments. */
function callOf(helper: (...args: unknown[]) => unknown, args: Evaluate[]): Evaluate {
  const [a, b, c] = args as [Evaluate, Evaluate, Evaluate]
  if (args.length === 1) return (frame) => helper(a(frame))
  if (args.length === 2) return (frame) => helper(a(frame), b(frame))
  if (args.length === 3) return (frame) => helper(a(frame), b(frame), c(frame))
  return (frame) => helper(...args.map((arg) => arg(frame)))
}
