import { positionOf, type Source } from '../diagnostics/source.ts'
import type { LocalName, Role } from '../program/locals.ts'
import type { ErrorMark, Place, Value } from '../program/program.ts'
import { assign, constant, local, property } from '../program/values.ts'
import type { Definition, Option, Variable } from '../tree/ast.ts'
import type { HelperTaking } from '../tree/helpers.ts'
import type { Options } from '../tree/options.ts'
import type { Rules } from './rules.ts'

/** What the routines of one program share. Lowering notes here what the program turns out to need. */
export interface Unit {
  readonly options: Options
  readonly rules: Rules
  readonly located: boolean
  /** The partials reached so far, in the order of their routines. */
  readonly partials: Definition[]
  positionals: number
  readonly tentative: Set<number>
  /** How many calls can make a long text. */
  growers: number
  /** How many fields have asked for a table of their texts. */
  tables: number
  readonly screen: HelperTaking<1> | undefined
  readonly asNames: HelperTaking<1> | undefined
  needsNames: boolean
  needsArguments: boolean
  needsOptions: boolean
  needsLevel: boolean
  needsBudget: boolean
}

/** The state of lowering one routine. */
export class Scope {
  readonly unit: Unit
  readonly source: Source
  readonly locals: LocalName[] = ['out']
  /** What each error mark means, where errors give a line and a column. */
  readonly places: Place[] = []
  /** The locals of loops. The first holds the name of a list while its loop runs. */
  readonly loops: [name: LocalName, index: LocalName][] = []
  /** The local that output goes to. */
  target: LocalName = 'out'
  /** How many locals are in use. Setting it back frees the later ones, so a long template needs few. */
  live = 0
  /** A measure of the code lowered so far, which prices loops and inclusions. */
  weight = 0
  /** Of the expression being lowered. */
  depth = 0
  /** The count of growers when the output's length was last checked. */
  checkedAt = 0
  /** How many spans are open. */
  spans = 0
  /** Whether what is being lowered runs only when a table has no text. */
  isInTable = false
  /** Whether it reads from `props`. */
  readsNames = false
  /** While set, a look-up does not fail: it adds its test for absence here. */
  guards: Value[] | undefined = undefined
  #variables: Map<Variable, LocalName> | undefined

  constructor(unit: Unit, source: Source) {
    this.unit = unit
    this.source = source
  }

  declare(role: Role): LocalName {
    const name = (role + ++this.live) as LocalName
    if (this.locals.lastIndexOf(name) < 0) this.locals.push(name)
    return name
  }

  nameOf(variable: Variable, role: Role = 'variable'): LocalName {
    this.#variables ??= new Map()
    const name = this.#variables.get(variable) ?? this.declare(role)
    this.#variables.set(variable, name)
    return name
  }

  /** A value that is needed more than once: what works it out, to be used first, and what reads it after that. */
  hold(value: Value, role: Role = 'value'): [first: Value, again: Value] {
    if (value.kind === 'local' || value.kind === 'constant') return [value, value]
    const name = this.declare(role)
    return [assign(name, value), local(name)]
  }

  level(): Value {
    this.unit.needsLevel = true
    return local('level')
  }

  option(name: Option['name'], key?: string): Value {
    if (this.unit.options[name] === undefined) return constant(undefined)
    this.unit.needsOptions = true
    const value = property(local('options'), name)
    return key === undefined ? value : property(value, key)
  }

  errorMark({ name, start }: { name: string; start: number }): ErrorMark {
    return this.unit.located ? this.places.push([name, ...positionOf(this.source, start)]) - 1 : name
  }
}
