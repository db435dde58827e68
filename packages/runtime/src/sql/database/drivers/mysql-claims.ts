// With autocommit off, a read opens a transaction just as BEGIN or a write does. The server does not say which it was,
// but it counts each kind of statement, even those that the application sends straight on its client.

/** Why the open transaction is the caller's to end. */
type Claim = 'begin' | 'write' | undefined

type Counts = Record<keyof typeof COUNTERS, number>

/** What was true at the last look. */
export interface Look {
  counts: Counts
  claim: Claim
}

const COUNTERS = {
  begins: /^Com_begin$/,
  ends: /^Com_(?:commit|rollback)$/,
  schemaChanges: /^Com_(?:create|alter|drop|rename|truncate)/,
  reads: /^Com_select$/,
  writes: /^Com_(?:insert|update|delete|replace|load)(?:_|$)/,
}

export function countsOf(counters: [name: string, count: number][]): Counts {
  const sumOf = (pattern: RegExp) => counters.reduce((sum, [name, count]) => sum + (pattern.test(name) ? count : 0), 0)
  return Object.fromEntries(Object.entries(COUNTERS).map(([kind, pattern]) => [kind, sumOf(pattern)])) as Counts
}

/** The claim on a transaction that is open now. Without an earlier look, a write may be from before autocommit was off. */
export function claimOf(now: Counts, last: Look | undefined): Claim {
  const since = (kind: keyof Counts) => now[kind] - (last?.counts[kind] ?? 0)
  const [begins, ends] = [since('begins'), since('ends')]
  const isBegun = begins + Number(last?.claim === 'begin') > ends
  // Counts have no order. So they prove a claim only if no read can have opened the transaction, or nothing has ended it.
  const isProof = since('reads') === 0 || (last && ends + since('schemaChanges') === 0)
  if (isBegun || (isProof && begins > 0)) return 'begin'
  if (isProof && since('writes') > 0) return 'write'
  return isProof && ends === 0 ? last?.claim : undefined
}
