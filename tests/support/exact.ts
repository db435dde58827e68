// Python's specs and C's conversions, written the slow and obvious way, with bigints. It shares no code with prefmt.

/** A magnitude as a numerator and a denominator. */
function ratioOf(value) {
  if (typeof value !== 'number') {
    const [whole, fraction = ''] = String(value).replace('-', '').split('.')
    return [BigInt(whole + fraction), 10n ** BigInt(fraction.length)]
  }
  let [numerator, denominator] = [Math.abs(value), 1n]
  for (; !Number.isInteger(numerator); numerator *= 2) denominator *= 2n
  return [BigInt(numerator), denominator]
}

/** The whole number nearest to the ratio × 10^scale, ties to even. */
function rounded([numerator, denominator], scale) {
  const power = 10n ** BigInt(Math.abs(scale))
  const [top, bottom] = scale < 0 ? [numerator, denominator * power] : [numerator * power, denominator]
  const [floor, twice] = [top / bottom, (top % bottom) * 2n]
  return twice > bottom || (twice === bottom && floor % 2n) ? floor + 1n : floor
}

function fixed(ratio, places, alternate) {
  const digits = String(rounded(ratio, places)).padStart(places + 1, '0')
  return places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits + (alternate ? '.' : '')
}

/** The power of ten of the first digit, after rounding to `places` more. */
function exponentOf(ratio, places) {
  if (ratio[0] === 0n) return 0
  let exponent = String(ratio[0]).length - String(ratio[1]).length - 1
  while (String(rounded(ratio, places - exponent)).length > places + 1) exponent++
  return exponent
}

function scientific(ratio, places, alternate) {
  const exponent = exponentOf(ratio, places)
  const mantissa = fixed([rounded(ratio, places - exponent), 10n ** BigInt(places)], places, alternate)
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`
}

function general(ratio, precision, alternate, isUntyped) {
  const count = precision || 1
  const exponent = exponentOf(ratio, count - 1)
  const isFixed = exponent >= -4 && exponent < count - Number(isUntyped)
  const text = isFixed ? fixed(ratio, count - 1 - exponent, alternate) : scientific(ratio, count - 1, alternate)
  const trimmed = alternate || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '')
  return isUntyped && /^\d+$/.test(trimmed) ? `${trimmed}.0` : trimmed
}

const BASES = { b: 2, o: 8, x: 16, X: 16, d: 10 }

function digitsOf(value, type, precision = 6, alternate = false) {
  if (typeof value === 'number' && !Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf'
  const ratio = ratioOf(value)
  if (BASES[type]) return ratio[0].toString(BASES[type])
  if (type === '%' && typeof value !== 'number') ratio[0] *= 100n
  if (/[f%]/i.test(type)) return fixed(ratio, precision, alternate)
  return /e/i.test(type) ? scientific(ratio, precision, alternate) : general(ratio, precision, alternate, !type)
}

const isNegative = (value, type) => /^-/.test(value) || (Object.is(value, -0) && !BASES[type])

const grouped = (digits, separator, size) =>
  separator ? digits.replace(new RegExp(`\\B(?=(?:.{${size}})+$)`, 'g'), separator) : digits

function padded(head, body, width, align, fill) {
  const gap = Math.max(width - head.length - body.length, 0)
  if (align === '=') return head + fill.repeat(gap) + body
  const before = align === '<' ? 0 : align === '^' ? gap >> 1 : gap
  return fill.repeat(before) + head + body + fill.repeat(gap - before)
}

export function python(given, { fill, align, sign, z, alternate, zero, width = 0, grouping, precision, type }) {
  const value = type === '%' && typeof given === 'number' ? given * 100 : given
  const digits = digitsOf(value, type, precision, !!alternate)
  const negative = isNegative(value, type) && !(z && /^[0.]+(?:e|$)/.test(digits))
  const head =
    (negative ? '-' : sign.replace('-', '')) + (alternate && BASES[type] !== 10 && BASES[type] ? `0${type}` : '')
  const [side, filler] = [align || (zero ? '=' : '>'), fill || (zero ? '0' : ' ')]
  let [, whole, rest] = (BASES[type] ? /(.*)()/ : /(\d*)(.*)/).exec(digits + (type === '%' ? type : ''))
  const size = BASES[type] && type !== 'd' ? 4 : 3
  const growing = whole && side === '=' && filler === '0'
  while (growing && (head + grouped(whole, grouping, size) + rest).length < width) whole = `0${whole}`
  const body = grouped(whole, grouping, size) + rest
  return padded(head, /[A-Z]/.test(type) ? body.toUpperCase() : body, width, side, filler)
}

/** An unsigned conversion takes no negative value here. */
export function c(value, { flags, width = 0, precision, type }) {
  const has = (flag) => flags.includes(flag)
  let digits = digitsOf(value, type, precision, has('#'))
  if (BASES[type] && precision !== undefined) digits = digits.replace(/^0$/, '').padStart(precision, '0')
  if (type === 'o' && has('#') && digits[0] !== '0') digits = `0${digits}`
  if (has("'") && /[dfg]/i.test(type)) digits = digits.replace(/^\d+/, (whole) => grouped(whole, ',', 3))
  const plus = /[boxX]/.test(type) ? '' : has('+') ? '+' : has(' ') ? ' ' : ''
  const prefix = has('#') && /[bxX]/.test(type) && Number(value) !== 0 ? `0${type}` : ''
  const zeros = has('0') && !has('-') && (BASES[type] ? precision === undefined : /^\d/.test(digits))
  const body = /[A-Z]/.test(type) ? digits.toUpperCase() : digits
  return padded(
    (isNegative(value, type) ? '-' : plus) + prefix,
    body,
    width,
    has('-') ? '<' : zeros ? '=' : '>',
    zeros ? '0' : ' ',
  )
}
