import { checkObject, fail, suggest } from '@prefmt/compiler/entries/shared.ts'
import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'

const LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable', 'immediate'] as const

export interface TransactionOptions {
  /** As SQL spells it. SQLite is always serializable, and has `immediate` instead, which takes the write lock at once. */
  isolation?: (typeof LEVELS)[number] | Uppercase<(typeof LEVELS)[number]>
  /** `isolation: 'immediate'` in SQLite, and nothing elsewhere, for code that runs on several databases. */
  immediate?: boolean
  readOnly?: boolean
  /** How many more times the work runs after a deadlock or a serialisation failure. The default is 0. */
  retries?: number
}

export interface Mode {
  isolation: string | undefined
  readOnly: boolean
  retries: number
}

const NAMES = ['isolation', 'immediate', 'readOnly', 'retries']

export function modeOf(options: TransactionOptions, dialect: Dialect): Mode {
  checkObject(options)
  for (const name in options) {
    if (!NAMES.includes(name)) fail('option', `A transaction has no option "${name}"${suggest(name, NAMES)}`)
  }
  const { immediate, readOnly = false, retries = 0 } = options
  const written = options.isolation === undefined ? undefined : String(options.isolation).toLowerCase()
  const levels: string[] = LEVELS.filter((level) => level !== 'immediate' || dialect === 'sqlite')
  if (written !== undefined && !levels.includes(written))
    fail('option', `The isolation option must be one of ${levels.join(', ')}`)
  if (!Number.isInteger(retries) || retries < 0) fail('option', 'The retries option must be a whole number, 0 or more')
  if (typeof readOnly !== 'boolean') fail('option', 'The readOnly option must be true or false')
  const isolation = dialect !== 'sqlite' ? written : immediate || written === 'immediate' ? 'immediate' : undefined
  return { isolation: isolation?.toUpperCase(), readOnly, retries }
}

/** The statements that begin a transaction. SQLite's read-only switch is apart, since it has to be undone. */
export function openingOf({ isolation, readOnly }: Mode, dialect: Dialect): string[] {
  if (dialect === 'sqlite') return [isolation ? 'BEGIN IMMEDIATE' : 'BEGIN']
  const traits = [isolation && `ISOLATION LEVEL ${isolation}`, readOnly && 'READ ONLY'].filter(Boolean).join(', ')
  if (!traits) return ['BEGIN']
  return dialect === 'postgres' ? [`BEGIN ${traits}`] : [`SET TRANSACTION ${traits}`, 'BEGIN']
}

/** A savepoint is a part of its transaction, and cannot be stricter than that. */
export function checkNested(inner: Mode, outer: Mode, dialect: Dialect): void {
  if (inner.isolation && inner.isolation !== outer.isolation) {
    fail('option', 'A nested transaction cannot have another isolation level. Give the option to the outer one')
  }
  if (inner.readOnly && !outer.readOnly && dialect === 'mysql') {
    fail('option', 'In MySQL, a nested transaction is read-only only if the outer one is')
  }
}
