// What can be told about a statement from its text alone.

import type { Dialect } from '@prefmt/compiler/entries/syntaxes.ts'

/** `setting` changes or shows the state of the session. `unknown` can do anything, as a procedure can. */
export type Kind =
  'read' | 'write' | 'setting' | 'schema' | 'begin' | 'commit' | 'rollback' | 'savepoint' | 'release' | 'unknown'

const STANDARD_OPAQUE = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[\s\S]*?(?:\*\/|$)/g
const OPAQUE: Partial<Record<Dialect, RegExp>> = {
  postgres: /\be'[^'\\]*(?:\\[\s\S][^'\\]*)*'|'[^']*'|"[^"]*"|(?<![\w$])(\$\w*\$)[\s\S]*?\1|--.*|\/\*[\s\S]*?\*\//gi,
  // The server runs what is in a comment with `!`, so only the marks of that are dropped.
  mysql:
    /'[^'\\]*(?:\\[\s\S][^'\\]*)*'|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|`[^`]*`|(?:--(?=\s)|#).*|\/\*M?!\d*|\/\*[\s\S]*?\*\//g,
}

/** The text with its comments as spaces and what is quoted as underscores, so that offsets stay the same. */
export const skeletonOf = (text: string, dialect: Dialect): string =>
  text.replace(OPAQUE[dialect] ?? STANDARD_OPAQUE, (part) => (/^[-/#]/.test(part) ? ' ' : '_').repeat(part.length))

const KINDS: [Kind, RegExp][] = [
  ['write', /^[\s(]*with\b[\s\S]*\b(?:insert|(?<!for\s+)update|delete)\b/i],
  ['read', /^[\s(]*(?:select|with|values|table)\b/i],
  ['write', /^(?:insert|update|delete|replace|merge|(?:create|drop)\s+temporary)\b/i],
  ['setting', /^(?:set|show|explain|describe|use|pragma)\b/i],
  ['schema', /^(?:create|alter|drop|rename|truncate|grant|revoke|analyze|optimize|repair|flush|vacuum|reindex)\b/i],
  ['begin', /^(?:begin(?!\s+not\b)|start\s+transaction)\b/i],
  ['commit', /^(?:commit|end|prepare\s+transaction)\b/i],
  ['release', /^(?:release|rollback(?:\s+\w+)?\s+to)\b/i],
  ['rollback', /^(?:rollback|abort)\b/i],
  ['savepoint', /^savepoint\b/i],
]

const OPENS_BODY = /^(?:create\b[\s\S]*?\b(?:trigger|procedure|function|event)\b[\s\S]*\bbegin|begin\s+not)\b/i

/** The kind of each statement in a text. Those in the body of a trigger or a procedure do not count. */
export function kindsOf(text: string, dialect: Dialect): Kind[] {
  const kinds: Kind[] = []
  let isInBody = false
  for (const part of skeletonOf(text, dialect).split(';')) {
    const statement = part.trim()
    if (isInBody) isInBody = statement.toLowerCase() !== 'end'
    else if (statement) {
      kinds.push(KINDS.find(([, pattern]) => pattern.test(statement))?.[0] ?? 'unknown')
      isInBody = OPENS_BODY.test(statement)
      // MySQL's bodies nest, so it is not known where this one ends.
      if (isInBody && dialect === 'mysql') return [...kinds, 'unknown']
    }
  }
  return kinds
}

/** One statement that only reads or writes rows. This is quick, and says no when in doubt. */
export const isPlain = (text: string): boolean =>
  /^[\s(]*(?:select|insert|update|delete|with|replace|merge|values)\b/i.test(text) && !/;\s*\S/.test(text)

const only = (kinds: Kind[], safe: Kind[]) => kinds.every((kind) => safe.includes(kind))

export const mayBegin = (text: string, dialect: Dialect): boolean =>
  !isPlain(text) && !only(kindsOf(text, dialect), ['read', 'write', 'setting', 'schema'])

/** Whether these may commit the transaction that they run in. Postgres and SQLite do that only when they are told to. */
export const mayCommit = (kinds: Kind[], dialect: Dialect): boolean =>
  dialect === 'postgres' || dialect === 'sqlite'
    ? kinds.includes('commit')
    : !only(kinds, ['read', 'write', 'setting', 'savepoint', 'release'])

/** Whether the end of a transaction after this is only the commit that MySQL makes before a change to the schema. */
export const commitsImplicitly = (kinds: Kind[], text: string): boolean =>
  kinds[0] === 'schema' ||
  (/\b(?:create|alter|drop|rename|truncate|grant|revoke|analyze|optimize|repair|flush)\b/i.test(text) &&
    !/\b(?:rollback|call)\b/i.test(text))

export const changesSchema = (text: string): boolean =>
  /(?:^|;)\s*(?:create|alter|drop|rename|truncate)\b/i.test(skeletonOf(text, 'mysql'))
