import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { DIALECTS, type Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'

export function checkedDialect(dialect: Dialect = 'postgres'): Dialect {
  return typeof dialect === 'string' && Object.hasOwn(DIALECTS, dialect)
    ? dialect
    : fail('option', `The dialect must be one of ${Object.keys(DIALECTS).join(', ')}`)
}
