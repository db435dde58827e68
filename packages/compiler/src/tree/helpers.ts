// The types that check each call of a helper against the contract: its name, and its count of arguments.
import type { Helpers } from './contract.ts'

export type HelperName = keyof Helpers

/** One of those, or the name of a built-in filter. */
export type AnyHelper = HelperName | (string & {})

/** The helpers whose result is a string, or undefined where a `??` after the call gives one. */
export type TextHelper = {
  [Name in HelperName]: Helpers[Name] extends (...args: never) => string | undefined ? Name : never
}[HelperName]

type Each<List, Item> = { [Index in keyof List]: Item }

/** One `Item` for each parameter of a helper. */
export type ArgumentsOf<Name extends HelperName, Item> = Extract<Each<Parameters<Helpers[Name]>, Item>, unknown[]>

/** The same for a step of a chain, whose first argument is the value. */
export type StepArgumentsOf<Name extends HelperName, Item> = Name extends unknown
  ? Helpers[Name] extends (value: never, ...rest: infer Rest) => unknown
    ? Extract<Each<Rest, Item>, unknown[]>
    : never
  : never

/** The helpers that can be called with this many arguments. */
export type HelperTaking<Count extends number> = {
  [Name in HelperName]: Count extends Parameters<Helpers[Name]>['length'] ? Name : never
}[HelperName]
