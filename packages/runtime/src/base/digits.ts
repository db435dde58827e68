// Whole numbers below 2^53 as text. Joining a few ready strings is quicker than any conversion in the engine.
// The tables fill as they are used, so that importing them costs nothing.

const PLAIN: string[] = /* @__PURE__ */ Array(10_000)
/** One, two or three digits with their leading zeros, under the number that has a 1 before them. */
const PADDED: string[] = /* @__PURE__ */ Array(2000)
/** The same, after a decimal point. */
const DECIMALS: string[] = /* @__PURE__ */ Array(2000)
/** Three digits after a comma. */
const GROUPS: string[] = /* @__PURE__ */ Array(1000)

const marked = (digits: number, count: number) => (digits | 0) + (count === 2 ? 100 : count === 3 ? 1000 : 10)

const padded = (key: number) => (PADDED[key] ??= `${key}`.slice(1))

/** With a separator between thousands, if one is given. */
export function wholeDigits(whole: number, separator?: string): string {
  return whole < (separator === undefined ? 10_000 : 1000)
    ? (PLAIN[whole | 0] ??= `${whole}`)
    : longWhole(whole, separator)
}

function longWhole(whole: number, separator: string | undefined): string {
  const head = Math.floor(whole / 1000)
  const tail = (whole - head * 1000) | 0
  const lead = wholeDigits(head, separator)
  if (separator === undefined) return lead + padded(1000 + tail)
  return lead + (separator === ',' ? (GROUPS[tail] ??= `,${padded(1000 + tail)}`) : separator + padded(1000 + tail))
}

/** Exactly `count` digits, one or more, of a number that has no more than that. */
export function paddedDigits(digits: number, count: number): string {
  if (count <= 3) return padded(marked(digits, count))
  const head = Math.floor(digits / 1000)
  return paddedDigits(head, count - 3) + padded((1000 + (digits - head * 1000)) | 0)
}

/** `paddedDigits`, after a decimal point. */
export const decimals = (digits: number, count: number): string =>
  count <= 3 ? (DECIMALS[marked(digits, count)] ??= `.${paddedDigits(digits, count)}`) : longDecimals(digits, count)

function longDecimals(digits: number, count: number): string {
  const head = Math.floor(digits / 1000)
  return decimals(head, count - 3) + padded((1000 + (digits - head * 1000)) | 0)
}
