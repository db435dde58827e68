import { fail } from '@prefmt/compiler/entries/shared.ts'

const PLACEHOLDER = /\?(\d*)|(?<![\w$\x80-\uffff])[:@$][\w$\x80-\uffff]+/g

/** SQLite takes a placeholder without a value for NULL, and would write that. The text has no quotes or comments. */
export function checkParameters(skeleton: string, given: number): void {
  const names = new Set<string>()
  let count = 0
  for (const [placeholder, number] of skeleton.matchAll(PLACEHOLDER)) {
    if (number) count = Math.max(count, Number(number))
    else if (number === '' || !names.has(placeholder)) count++
    names.add(placeholder)
  }
  // EXPLAIN runs nothing.
  if (given < count && !/^\s*explain\b[^;]*[\s;]*$/i.test(skeleton))
    fail('missing', `The placeholders of this query take ${count} value${count === 1 ? '' : 's'}, and it has ${given}`)
}
