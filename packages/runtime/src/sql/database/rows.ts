import { fail } from '@prefmt/compiler/entries/shared.ts'
import type { Row } from './driver.ts'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type Verdict<T> = { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** What Zod, Valibot, ArkType and others have in common. */
export interface StandardSchema<T> {
  readonly '~standard': { readonly validate: (value: unknown) => Verdict<T> | Promise<Verdict<T>> }
}

// biome-ignore lint/suspicious/noExplicitAny: a mapping function declares the row that it expects
export type RowMapper<T> = StandardSchema<T> | ((row: any) => T)

/** A schema's own messages may quote the value, so they appear only where values may. */
export async function mapRows<T>(
  rows: Row[],
  mapper: RowMapper<T> | undefined,
  label: string,
  showValues: boolean,
): Promise<T[]> {
  if (!mapper) return rows as T[]
  // Some schemas are functions too.
  if (!('~standard' in mapper)) return rows.map((row) => mapper(row))
  const mapped: T[] = []
  for (const row of rows) {
    const verdict = await mapper['~standard'].validate(row)
    if (verdict.issues) {
      const places = verdict.issues.map((issue) => placeOf(issue) + (showValues ? ` (${issue.message})` : ''))
      fail(
        'type',
        `${label} gave a row that does not fit the schema: row ${mapped.length + 1}, at ${places.join(', ')}`,
      )
    }
    mapped.push(verdict.value)
  }
  return mapped
}

const placeOf = ({ path = [] }: Issue) =>
  path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.') || 'its top'
