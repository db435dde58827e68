import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Dialect } from '@prefmt/compiler/syntaxes/sql/dialects.ts'
import type { Run } from './driver.ts'
import { fromConnection, type Lend } from './turns.ts'

interface Setting {
  run: Run
  /** Keeps the connection from being used again. */
  discard(): void
  dialect: Dialect
  depth: number
}

/** Runs `work` in a transaction, or below depth 0 in a savepoint. `control` sends the statements that frame it. */
export async function transact<T>(
  control: (text: string) => Promise<unknown>,
  { run, discard, dialect, depth }: Setting,
  work: (lend: Lend) => T | Promise<T>,
): Promise<T> {
  const savepoint = depth > 0 && `SAVEPOINT prefmt_${depth}`
  let open = true
  let troubled = false
  const watched: Run = (text, values) =>
    run(text, values).catch((error) => {
      troubled = true
      throw error
    })
  const turns = fromConnection(watched, watched, discard)
  const lend: Lend = (task, nested) =>
    open ? turns(task, nested) : (async () => fail('query', 'This transaction has ended'))()
  /** Queries that were started and not awaited still belong inside. */
  const drain = () => {
    open = false
    return turns(async () => {})
  }

  await control(savepoint || 'BEGIN')
  try {
    const result = await work(lend)
    await drain()
    // After an error that was caught, Postgres turns COMMIT into ROLLBACK without a word. Any other statement fails.
    if (troubled && dialect === 'postgres') await control('SELECT 1')
    await control(savepoint ? `RELEASE ${savepoint}` : 'COMMIT')
    return result
  } catch (error) {
    await drain()
    // The first error is the one that explains.
    await control(savepoint ? `ROLLBACK TO ${savepoint}` : 'ROLLBACK')
      .then(() => savepoint && control(`RELEASE ${savepoint}`))
      .catch(discard)
    throw error
  }
}
