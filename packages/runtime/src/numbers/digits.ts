// Tables for the fast writers: joining a few ready strings is quicker than any conversion in the engine.

const table = (size: number, entry: (n: number) => string) => Array.from({ length: size }, (_, n) => entry(n))

const PLAIN = /* @__PURE__ */ table(1001, String)
const PADDED = /* @__PURE__ */ table(1000, (n) => String(1000 + n).slice(1))
const GROUPS = /* @__PURE__ */ table(1000, (n) => `,${String(1000 + n).slice(1)}`)
export const CENTS = /* @__PURE__ */ table(100, (n) => `.${String(100 + n).slice(1)}`)
export const HEX_PAIRS = /* @__PURE__ */ table(256, (n) => (256 + n).toString(16).slice(1))

/** The digits of a whole number from 0 to 10^15. */
export const plainDigits = (whole: number): string => (whole > 1e6 ? longDigits(whole) : shortDigits(whole | 0))

/** Up to a million. In 32 bits, a division by a constant is a multiplication. */
export const shortDigits = (whole: number): string =>
  whole < 1000 ? PLAIN[whole]! : PLAIN[(whole / 1000) | 0]! + PADDED[whole % 1000]

function longDigits(whole: number): string {
  const head = Math.floor(whole / 1000)
  return plainDigits(head) + PADDED[whole - head * 1000]
}

export function groupedDigits(whole: number): string {
  if (whole < 1000) return PLAIN[whole]!
  const head = Math.floor(whole / 1000)
  return groupedDigits(head) + GROUPS[whole - head * 1000]
}

/** Below this, the arithmetic of the fast writers is exact. */
export const FAST_LIMIT = 1e15
