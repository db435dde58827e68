// The types that check each call of a helper against the helper itself: its name, and its count of arguments.
// This import is the compiler's only one from the runtime, and no code comes with it.

import type * as table from '@prefmt/runtime/entries/helper-table.ts'
import type { LocalName } from './lower/locals.ts'

type Table = typeof table

/** A helper with the name of a local would be hidden by it in generated code, so it cannot be called at all. */
export type HelperName = Exclude<keyof Table, LocalName>

/** The helpers whose result is a string, or undefined where a `??` after the call gives one. */
export type TextHelper = {
  [Name in HelperName]: ReturnType<Table[Name]> extends string | undefined ? Name : never
}[HelperName]

type Each<List, Item> = { [Index in keyof List]: Item }

/** One `Item` for each parameter of a helper. */
export type ArgumentsOf<Name extends HelperName, Item> = Extract<Each<Parameters<Table[Name]>, Item>, unknown[]>

/** The same for a step of a chain, whose first argument is the value. */
export type StepArgumentsOf<Name extends HelperName, Item> = Name extends unknown
  ? Table[Name] extends (value: never, ...rest: infer Rest) => unknown
    ? Extract<Each<Rest, Item>, unknown[]>
    : never
  : never

/** The helpers that can be called with this many arguments. */
export type HelperTaking<Count extends number> = {
  [Name in HelperName]: Count extends Parameters<Table[Name]>['length'] ? Name : never
}[HelperName]
