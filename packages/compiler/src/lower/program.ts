// The lowered form. Every decision is already made here, so a back end only spells it out.
import type { Primitive } from '../ast.ts'

export interface Program {
  /** In order: `options` if the template reads one, a name for each `${}` value, and the values of the call. */
  parameters: string[]
  /** Whether the last parameter gathers all remaining arguments. */
  gathers: boolean
  /** The count of positional values before the source of names, `all` if it takes any, or undefined if it reads none. */
  reads: number | 'all' | undefined
  /** The template, and then each partial that it reaches. */
  routines: Routine[]
}

/** A partial gets its own `values`. It sees the template's parameters and locals, and assigns only its own. */
export interface Routine {
  locals: string[]
  body: Statement[]
  result: Value
  /** What to throw instead of the local `error`, given the `site` that was reached last as the local `at`. */
  rescue: Value
}

/** What errors call the part of the template that is running. Undefined keeps the last one. */
export type Site = string | undefined

export type Statement =
  | { kind: 'append'; site: Site; name: string; value: Value }
  | { kind: 'run'; site: Site; value: Value }
  | { kind: 'if'; branches: { site: Site; test: Value; body: Statement[] }[]; otherwise: Statement[] }
  /** Assigns each item to `item`, and counts in `index`, which is -1 until the first. */
  | { kind: 'loop'; site: Site; item: string; index: string | undefined; items: Value; body: Statement[] }
  | { kind: 'break' | 'continue' }

export type Value =
  | { kind: 'constant'; value: Primitive | object }
  | { kind: 'local'; name: string }
  | { kind: 'assign'; name: string; value: Value }
  | { kind: 'call'; helper: string; args: Value[]; isText: boolean }
  /** `helper(source?.[key], source, key)`: the read stays in the template's own code, where the engine can learn it. */
  | { kind: 'lookup'; helper: string; source: Value; key: string | number; nullable: boolean }
  /** A read from one of our own objects. */
  | { kind: 'property'; source: Value; key: string | number }
  | { kind: 'concat'; parts: Value[] }
  /** One of four texts, by the local `level`. */
  | { kind: 'leveled'; texts: string[] }
  | { kind: 'choose'; test: Value; consequent: Value; alternate: Value }
  | { kind: 'operator'; operator: '&&' | '||' | '??' | '==='; left: Value; right: Value }
  | { kind: 'list'; items: Value[] }
  | { kind: 'invoke'; routine: number; values: Value }
