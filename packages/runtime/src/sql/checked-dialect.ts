import { fail } from '@prefmt/compiler/entries/shared.ts'
import { DIALECTS, type Dialect } from '@prefmt/compiler/entries/syntaxes.ts'

export function checkedDialect(dialect: Dialect = 'postgres'): Dialect {
  return typeof dialect === 'string' && Object.hasOwn(DIALECTS, dialect)
    ? dialect
    : fail('option', `The dialect must be one of ${Object.keys(DIALECTS).join(', ')}`)
}
