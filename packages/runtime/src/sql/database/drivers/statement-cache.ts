/** A longer text is a batch or a long list, which seldom comes again, and takes the server much memory. */
const LONGEST_KEPT = 8000

export const isWorthKeeping = (text: string): boolean => text.length <= LONGEST_KEPT

const caches = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>()

/** The prepared statements of a connection by their text, the least recently used first. */
export function statementsOf<Statement>(connection: object): Map<string, Statement> {
  if (!caches.has(connection)) caches.set(connection, new Map())
  return caches.get(connection) as Map<string, Statement>
}

/** Notes a use of a statement, and gives the ones that are not kept. */
export function touch<Statement>(
  statements: Map<string, Statement>,
  text: string,
  statement: Statement,
  capacity: number,
): Statement[] {
  if (!isWorthKeeping(text)) return [statement]
  const evicted: Statement[] = []
  statements.delete(text)
  statements.set(text, statement)
  for (const [oldest, dropped] of statements) {
    if (statements.size <= capacity) break
    statements.delete(oldest)
    evicted.push(dropped)
  }
  return evicted
}
