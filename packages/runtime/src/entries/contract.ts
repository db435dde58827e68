// Fails the type check where a helper is missing, or is not what the compiler states. It has no code.
import type { FilterHelpers, Helpers, LocalName } from '@prefmt/compiler/entries/engine.ts'
import type * as table from './helper-table.ts'

type Table = typeof table
type Count<Helper> = Helper extends (...args: infer All) => unknown ? Required<All>['length'] : never

/** The names of the helpers that break a contract. One with too few parameters would drop an argument in silence. */
type Breaches<Contract> = {
  [Name in keyof Contract]: Name extends keyof Table
    ? [Table[Name], Count<Contract[Name]>] extends [Contract[Name], Count<Table[Name]>]
      ? never
      : Name
    : Name
}[keyof Contract]

type None<Names extends never> = Names

export type Checks = [
  None<Breaches<Helpers>>,
  None<Breaches<FilterHelpers>>,
  // A local of the same name would hide a helper in generated code.
  None<Extract<keyof Table, LocalName>>,
]
