import { zeroPadded } from '../dates/strftime.ts'

const PAIRS: string[][] = /* @__PURE__ */ Array(128)

/** An ASCII character and then two digits. Kept as one string, they halve the joins in a date. */
export const twoDigitsAfter = (mark: string, number: number): string =>
  number >= 0 && number < 100
    ? ((PAIRS[mark.charCodeAt(0)] ??= Array(100))[number] ??= mark + zeroPadded(number, 2))
    : mark + zeroPadded(number, 2)
