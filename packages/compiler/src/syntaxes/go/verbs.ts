// The directives of Go's `printf`, which the compiler reads where the format is a constant, and a call otherwise.

export interface Verb {
  letter: string
  /** Of `+ - # 0` and space. Under `v`, `+` and `#` are moved to `style`. */
  flags: string
  /** Field names for `+`, Go syntax for `#`. */
  style?: '+' | '#'
  width?: number
  precision?: number
}

/** Flags, an index, the width, the dot, an index, the precision, an index, and the letter. */
export const DIRECTIVE = /%([-+# 0]*)(\[[^\][]*\])?(\*|\d+)?(?:(\.)(\[[^\][]*\])?(\*|\d+)?)?(\[[^\][]*\])?(.?)/gsu

export function verbOf(letter: string, written: string, width = 0, precision?: number): Verb {
  const flags = width < 0 ? `${written}-` : written
  const verb: Verb = { letter, flags, width: Math.abs(width), precision }
  if (letter !== 'v') return verb
  return {
    ...verb,
    flags: flags.replace(/[+#]/g, ''),
    style: flags.includes('#') ? '#' : flags.includes('+') ? '+' : undefined,
  }
}
