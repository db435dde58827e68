// What can be told about a statement from its text alone.

/** One statement that only reads or writes rows. If it succeeds, it has neither begun nor ended a transaction. */
export const isPlain = (text: string): boolean =>
  /^[\s(]*(?:select|insert|update|delete|with|replace|merge|values)\b/i.test(text) && !/;\s*\S/.test(text)

export const mayBegin = (text: string): boolean =>
  !isPlain(text) && /\b(?:begin|start|savepoint|call|autocommit)\b/i.test(text)

/** MySQL commits before a change to the schema. */
export const commitsImplicitly = (text: string): boolean =>
  /\b(?:create|alter|drop|rename|truncate|grant|revoke|analyze|optimize|repair|flush)\b/i.test(text) &&
  !/\b(?:rollback|call)\b/i.test(text)

export const changesSchema = (text: string): boolean =>
  /^(?:\s|(?:--\s|#).*\n|\/\*(?:(?!\*\/)[\s\S])*\*\/)*(?:create|alter|drop|rename|truncate)\b/i.test(text)

const SQLITE_OPAQUE = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[\s\S]*?(?:\*\/|$)/g

/** SQLite's text with its comments as spaces and what is quoted as underscores, so that offsets stay the same. */
export const sqliteSkeleton = (text: string): string =>
  text.replace(SQLITE_OPAQUE, (part) => (part[0] === '-' || part[0] === '/' ? ' ' : '_').repeat(part.length))
