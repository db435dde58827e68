import { MAX_PRECISION, MAX_WIDTH } from '../base/limits.ts'

/** Python's `[[fill]align][sign][z][#][0][width][grouping][.precision][grouping][type]`. What is not written is undefined. */
export interface Spec {
  fill?: string
  align?: string
  sign?: string
  /** `z`: a value that rounds to zero loses its minus. */
  z?: boolean
  /** `#` */
  alternate?: boolean
  /** `0` */
  zero?: boolean
  width?: number
  grouping?: string
  precision?: number
  /** Between groups of decimals. */
  fractionGrouping?: string
  type?: string
  /** Widths count code points rather than terminal columns. */
  codepoints?: boolean
}

/** All of a spec but its sizes. */
export type Flags = Omit<Spec, 'width' | 'precision'>

const PYTHON =
  /^(?:(.)?([<>=^]))?([-+ ])?(z)?(#)?(0)?(\d+)?([,_])?(?:\.(?=[\d,_])(\d+)?([,_])?)?([sdboxXcneEfFgG%])?$/su
const C_SHARP = /^(?:B|[BXFE]\d+)$/

/** Reads a Python spec or one of its C# shorthands. Other text gives undefined. */
export function parseSpec(text: string, codepoints?: boolean): Spec | undefined {
  const parts = PYTHON.exec(text) ?? (C_SHARP.test(text) && PYTHON.exec(fromCSharp(text[0]!, text.slice(1))))
  if (!parts) return undefined
  return {
    fill: parts[1],
    align: parts[2],
    sign: parts[3],
    z: parts[4] ? true : undefined,
    alternate: parts[5] ? true : undefined,
    zero: parts[6] ? true : undefined,
    width: parts[7] ? Number(parts[7]) : undefined,
    grouping: parts[8],
    precision: parts[9] ? Number(parts[9]) : undefined,
    fractionGrouping: parts[10],
    type: parts[11],
    codepoints: codepoints || undefined,
  }
}

function fromCSharp(letter: string, digits: string): string {
  if (letter === 'B') return `0${digits}b`
  return letter === 'X' ? `0${digits}X` : `.${digits}${letter.toLowerCase()}`
}

/** The base of a type other than ten. */
export const baseOf = (type?: string): number | undefined =>
  type === 'x' || type === 'X' ? 16 : type === 'b' ? 2 : type === 'o' ? 8 : undefined

export const isFixedType = (type?: string): boolean => type === 'f' || type === 'F' || type === '%'

export const fillOf = (spec: Flags): string => spec.fill ?? (spec.zero ? '0' : ' ')

export const numberAlignOf = (spec: Flags): string => spec.align ?? (spec.zero ? '=' : '>')

/** What stands before a number that is not negative. */
export const plusOf = ({ sign }: Flags): string | undefined => (sign === '-' ? undefined : sign)

export const prefixOf = ({ alternate, type }: Flags): string => (alternate && baseOf(type) ? `0${type}` : '')

const isIntegerType = (type?: string): boolean => !!type && 'dboxXc'.includes(type)

/** Whether the spec has a flag that only a number can honour. */
export const hasNumberFlags = (spec: Flags): boolean =>
  !!(spec.sign || spec.z || spec.alternate || spec.grouping || spec.fractionGrouping) || spec.align === '='

/** Whether the spec is of no use on text. */
export const needsNumber = (spec: Flags): boolean => (spec.type ? spec.type !== 's' : hasNumberFlags(spec))

/** Only the fill, the alignment and the width of a number's spec, for text that stands in the number's place. */
export const paddingOf = ({ fill, align, width, codepoints }: Spec): Spec => ({
  fill,
  align: !align || align === '=' ? '>' : align,
  width,
  codepoints,
  type: 's',
})

export type Fault = [code: 'spec' | 'limit', message: string]

export function sizeFault({ width = 0, precision = 0 }: Spec): Fault | undefined {
  if (width > MAX_WIDTH) return ['limit', `A width may be ${MAX_WIDTH} at most`]
  return precision > MAX_PRECISION ? ['limit', `A precision may be ${MAX_PRECISION} at most`] : undefined
}

/** Why no value at all could be written with this spec, if that is so. */
export function specFault(spec: Spec): Fault | undefined {
  const refused = refusedPart(spec)
  return refused ? ['spec', `The type "${spec.type}" does not take ${refused}`] : sizeFault(spec)
}

function refusedPart(spec: Spec): string | undefined {
  const { type, grouping } = spec
  if (!type) return undefined
  if (grouping && (grouping === ',' ? 'boxXcns' : 'cns').includes(type)) return `"${grouping}"`
  if (spec.fractionGrouping && !'eEfFgG%'.includes(type)) return 'a grouping of decimals'
  if (type === 's' && hasNumberFlags(spec)) return 'a sign, "z", "#" or "="'
  if (type === 'c' && (spec.sign || spec.alternate)) return 'a sign or "#"'
  return isIntegerType(type) && (spec.z || spec.precision !== undefined) ? 'a precision or "z"' : undefined
}
