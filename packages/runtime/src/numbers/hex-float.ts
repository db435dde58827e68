/** The magnitude of a finite double as glibc's `%a` writes it, less the `0x`. */
export function hexFloat(value: number, precision: number | undefined, keepPoint?: boolean): string {
  const view = new DataView(new ArrayBuffer(8))
  view.setFloat64(0, Math.abs(value))
  const bits = view.getBigUint64(0)
  const biased = Number(bits >> 52n)
  let mantissa = BigInt.asUintN(52, bits) + (biased ? 1n << 52n : 0n)
  const kept = Math.min(precision ?? 13, 13)
  if (kept < 13) {
    const dropped = BigInt(4 * (13 - kept))
    // Just under a half, and the last kept bit decides a tie.
    mantissa = (mantissa + (1n << (dropped - 1n)) - 1n + ((mantissa >> dropped) & 1n)) >> dropped
  }
  const digits = mantissa.toString(16).padStart(kept + 1, '0')
  const fraction = precision === undefined ? digits.slice(1).replace(/0+$/, '') : digits.slice(1).padEnd(precision, '0')
  const exponent = value === 0 ? 0 : Math.max(biased, 1) - 1023
  return `${digits[0]}${fraction || keepPoint ? '.' : ''}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`
}
