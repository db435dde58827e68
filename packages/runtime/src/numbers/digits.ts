// Tables for the fast writers: joining a few ready strings is quicker than any conversion in the engine.

const table = (size: number, entry: (n: number) => string) => Array.from({ length: size }, (_, n) => entry(n))

const PLAIN = /* @__PURE__ */ table(1000, String)
const PADDED = /* @__PURE__ */ table(1000, (n) => String(1000 + n).slice(1))
const GROUPS = /* @__PURE__ */ table(1000, (n) => `,${String(1000 + n).slice(1)}`)
export const CENTS = /* @__PURE__ */ table(100, (n) => `.${String(100 + n).slice(1)}`)
export const HEX_PAIRS = /* @__PURE__ */ table(256, (n) => (256 + n).toString(16).slice(1))

/** The digits of a whole number from 0 to 10^15. */
export function plainDigits(whole: number): string {
  if (whole >= 1e6) return longDigits(whole)
  // In 32 bits, a division by a constant is a multiplication.
  const head = ((whole | 0) / 1000) | 0
  return head > 0 ? PLAIN[head]! + PADDED[(whole | 0) - head * 1000] : PLAIN[whole | 0]!
}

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
