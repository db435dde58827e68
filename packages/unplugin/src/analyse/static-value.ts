import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { AnyNode, CallExpression, Literal, TemplateLiteral } from 'acorn'
import type { Importable } from '../linker.ts'

/** What an expression is sure to be when the program runs. Undefined is "could be anything". */
export type StaticValue = Constant | Members | Api | { kind: 'function'; usesThis?: boolean } | { kind: 'identity' }

export interface Constant {
  kind: 'constant'
  value: unknown
  /** Where a string was written in one piece. */
  literal?: Literal | TemplateLiteral
  /** An array that is frozen. */
  isFixed?: boolean
}

/** An object or a module, with all of its keys. */
export interface Members {
  kind: 'members'
  members: Map<string, StaticValue | undefined>
  /** One of prefmt's own entries, which can be left unloaded. */
  isEntry?: boolean
  /** Frozen, or a module's namespace. */
  isFixed?: boolean
}

/** A function of prefmt that takes templates. */
export interface Api {
  kind: 'api'
  name: string
  /** What a call does with its template. Each form is rewritten in its own way. */
  form: 'formatter' | 'render' | 'output' | 'error' | 'live' | 'bulk' | 'located' | 'bell' | 'factory' | 'runtime'
  /** How it takes a template. */
  takes?: ('tag' | 'string')[]
  /** Options that it always applies. */
  fixed?: Options
  /** The kind of options that follow the template in a call. */
  accepts?: 'options' | 'sql' | 'html'
  /** The helper that gives its output, and the method to call on that. */
  output?: [helper: Importable | undefined, method: string]
  members?: Map<string, StaticValue | undefined>
  factory?: Factory
}

/** A call of `createFormatter` or `createPrinter` that has a `const` statement to itself. */
export interface Factory {
  file: string
  call: CallExpression
  statement: AnyNode
  isPrinter: boolean
  options: StaticValue | undefined
  /** The name under which a listed module exports its options or its output. */
  exportName: string
}

export const membersOf = (entries: Record<string, StaticValue | undefined>): Members => ({
  kind: 'members',
  members: new Map(Object.entries(entries)),
})

export const memberOf = (resolved: StaticValue | undefined, key: string | undefined): StaticValue | undefined =>
  resolved && 'members' in resolved && key !== undefined ? resolved.members?.get(key) : undefined

/** Whether a template could reach the run-time compiler through this value. */
export const takesTemplates = (resolved: StaticValue | undefined): boolean =>
  resolved?.kind === 'api' || (resolved?.kind === 'members' && [...resolved.members.values()].some(takesTemplates))
