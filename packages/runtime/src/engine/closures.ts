import {
  type AnyHelper,
  type ErrorMark,
  type Program,
  parametersOf,
  type Routine,
  type Statement,
  type Value,
} from '@prefmt/compiler/entries/engine.ts'
import type { Render } from '../base/configure.ts'
import { ownFormat } from '../values/text.ts'
import {
  AT,
  ERROR,
  type Evaluate,
  execute,
  FIXED_LOCALS,
  type Frame,
  JUMP,
  NONE,
  type Operand,
  OUT,
  operand,
  read,
  type Slot,
  type Step,
  UNUSED,
} from './frame.ts'
import { callOf, concatOf, digitsOf, type Helper, OPERATORS, tabledOf } from './operations.ts'

export type HelperSource = (name: AnyHelper) => Helper

/** The program as a tree of closures: the back end that needs no code generation, and next to no time to build. */
export function closureRender(program: Program, helper: HelperSource): Render {
  const { gathers } = program
  const { routines, parameters, size } = new Builder(program, helper)
  const main = routines[0]!
  const last = parameters.length - 1
  const lastSlot = parameters[last]!
  // Most templates have the values, and at most the options before them, and so need no array of arguments.
  if (!gathers && last < 2)
    return (first, second) => {
      const frame: Frame = new Array(size)
      if (last > 0) frame[parameters[0]!] = first
      frame[lastSlot] = last > 0 ? second : first
      return main(frame)
    }
  return (...args) => {
    const frame: Frame = new Array(size)
    for (let i = 0; i < last; i++) frame[parameters[i]!] = args[i]
    frame[lastSlot] = gathers ? (last > 0 ? args.slice(last) : args) : args[last]
    return main(frame)
  }
}

class Builder {
  readonly routines: Evaluate[]
  /** Their slots. */
  readonly parameters: number[]
  readonly size: number
  readonly #names = [...FIXED_LOCALS]
  readonly #helper: HelperSource

  constructor(program: Program, helper: HelperSource) {
    this.#helper = helper
    this.parameters = parametersOf(program).map((name) => this.#slot(name))
    this.routines = program.routines.map((routine) => this.#routine(routine))
    this.size = this.#names.length
  }

  #slot(name: string): number {
    const index = this.#names.indexOf(name)
    return index < 0 ? this.#names.push(name) - 1 : index
  }

  #routine(routine: Routine): Evaluate {
    const body = this.#steps(routine.body)
    const result = this.#operand(routine.result)
    return (frame) => {
      frame[AT] = undefined
      frame[OUT] = ''
      try {
        execute(body, frame)
        return read(result, frame)
      } catch (error) {
        frame[ERROR] = error
        throw read(this.#operand(routine.rescue), frame)
      }
    }
  }

  /** Each part of a statement's text is a step of its own, so a line without blocks is one loop. */
  #steps(statements: Statement[]): Step[] {
    const steps: Step[] = []
    const add = (value: Operand, target: number, continues: boolean, errorMark?: ErrorMark) =>
      steps.push({ errorMark, value, continues, target })
    for (const statement of statements) {
      if (statement.kind !== 'append' && statement.kind !== 'run') {
        add(operand(this.#control(statement)), JUMP, false, statement.kind === 'loop' ? statement.errorMark : undefined)
        continue
      }
      const appends = statement.kind === 'append'
      const assignment = appends ? statement : statement.value.kind === 'assign' && statement.value
      const target = assignment ? this.#slot(assignment.name) : UNUSED
      // After a step with the same target, its text is at hand.
      if (appends && steps.at(-1)?.target !== target) add(operand(undefined, target), NONE, false)
      const { value } = assignment || statement
      const parts = value.kind === 'concat' ? value.parts : [value]
      for (let i = 0; i < parts.length; i++) {
        const errorMark = i === 0 ? statement.errorMark : undefined
        add(this.#operand(parts[i]!), i < parts.length - 1 ? NONE : target, appends || i > 0, errorMark)
      }
    }
    return steps
  }

  #control(statement: Exclude<Statement, { value: Value }>): Evaluate {
    switch (statement.kind) {
      case 'if': {
        const branches = statement.branches.map(({ errorMark, test, body }) => ({
          errorMark,
          test: this.#operand(test),
          body: this.#steps(body),
        }))
        const otherwise = this.#steps(statement.otherwise)
        return (frame) => {
          for (const { errorMark, test, body } of branches) {
            if (errorMark !== undefined) frame[AT] = errorMark
            if (read(test, frame)) return execute(body, frame)
          }
          return execute(otherwise, frame)
        }
      }
      case 'loop': {
        const items = this.#operand(statement.items)
        const item = this.#slot(statement.item)
        const index = this.#slot(statement.index ?? statement.item + 'Count')
        const body = this.#steps(statement.body)
        return (frame) => {
          frame[index] = -1
          for (frame[item] of read(items, frame)) {
            frame[index]++
            if (execute(body, frame) === 'break') break
          }
        }
      }
      default:
        return () => statement.kind
    }
  }

  #operands(values: Value[]): Operand[] {
    return values.map((value) => this.#operand(value))
  }

  #operand(value: Value): Operand {
    if (value.kind === 'constant') return operand(undefined, NONE, value.value)
    if (value.kind === 'local') return operand(undefined, this.#slot(value.name))
    const inner = value.kind === 'assign' ? value.value : value
    // Lowering calls `named` only for a read from `props`, with `values` as its source.
    if (inner.kind === 'lookup' && inner.helper === 'named')
      return operand(undefined, value.kind === 'assign' ? this.#slot(value.name) : UNUSED, inner.key)
    return operand(this.#closure(value))
  }

  #closure(value: Exclude<Value, { kind: 'constant' | 'local' }>): Evaluate {
    switch (value.kind) {
      case 'assign': {
        const slot = this.#slot(value.name)
        const inner = this.#operand(value.value)
        return (frame) => (frame[slot] = read(inner, frame))
      }
      case 'call':
        return callOf(this.#helper(value.helper), this.#operands(value.args))
      case 'lookup': {
        const helper = this.#helper(value.helper)
        const source = this.#operand(value.source)
        const { key } = value
        const from = value.from && this.#slot(value.from)
        return (frame) => {
          const object = read(source, frame)
          return helper((from ? frame[from] : object)?.[key], object, key)
        }
      }
      case 'reader': {
        const reader = (item: Slot) => item?.[value.key]
        return () => reader
      }
      case 'property': {
        const source = this.#operand(value.source)
        const { key } = value
        return (frame) => read(source, frame)[key]
      }
      case 'concat':
        return concatOf(this.#operands(value.parts))
      case 'tabled':
        return tabledOf(value, (inner) => this.#operand(inner), this.#slot('level'))
      case 'digits':
        return digitsOf(value.parts, (whole) => this.#operand(whole))
      case 'leveled': {
        const level = this.#slot('level')
        const { texts } = value
        return (frame) => texts[frame[level]]
      }
      case 'choose': {
        const [test, consequent, alternate] = this.#operands([value.test, value.consequent, value.alternate])
        return (frame) => read(read(test!, frame) ? consequent! : alternate!, frame)
      }
      case 'operator': {
        const { left, operator } = value
        const right = this.#operand(value.right)
        if (operator !== '??' || left.kind !== 'call' || left.helper !== 'ownFormat')
          return OPERATORS[operator](this.#operand(left), right)
        // Nearly every spec starts so, and one closure does for the two.
        const [subject, spec] = this.#operands(left.args)
        return (frame) => ownFormat(read(subject!, frame), read(spec!, frame)) ?? read(right, frame)
      }
      case 'list': {
        const items = this.#operands(value.items)
        return (frame) => items.map((item) => read(item, frame))
      }
      case 'invoke': {
        const values = this.#operand(value.values)
        const slot = this.#slot('values')
        return (frame) => {
          const names = read(values, frame)
          const inner = frame.slice()
          inner[slot] = names
          return this.routines[value.routine]!(inner)
        }
      }
    }
  }
}
