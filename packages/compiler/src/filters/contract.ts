// What the runtime has to provide for the filters. It follows from their records, and has no code.
import type { Records } from './index.ts'
import type { Gives, Parameter } from './record.ts'

type Arguments<List> = { -readonly [Index in keyof List]: never }

/** Where a filter's first argument is a constant key, compiled code brings a function that reads it. */
type Reader<Record> = Record extends { args: readonly [{ kind: 'key' }, ...Parameter[]] } ? [never] : []

type Result<Kind extends Gives> = Kind extends 'text' | 'digits' | 'localNumber' | 'localAmount' ? string : unknown

type HelperFor<Record extends Records[keyof Records]> = (
  value: never,
  ...rest: [...Arguments<Record['args']>, ...Arguments<Record['options']>, ...Reader<Record>]
) => Result<Record['gives']>

/** A filter that is always written out has no helper. */
type Called<Name extends keyof Records> = Records[Name] extends { lower(site: never): infer Lowered }
  ? undefined extends Lowered
    ? Name
    : never
  : Name

export type FilterHelpers = { [Name in keyof Records as Called<Name>]: HelperFor<Records[Name]> }
