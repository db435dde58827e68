/**
 * A regular expression that is built when it is first used. For one with `\p{…}`: the engine loads Unicode's tables
 * as soon as it reads such a literal, even in a function that never runs, and that would be a third of an import's time.
 */
export function lazyPattern(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined
  return () => (pattern ??= new RegExp(source, flags))
}
