/** A query, less what libraries differ in and a database does not care about. */
export const sameQuery = ({ text, values }: { text: string; values: unknown[] }): unknown => [
  text
    .replace(/\$\d+/g, '?')
    .replace(/\s*,\s*/g, ',')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase(),
  values,
]
