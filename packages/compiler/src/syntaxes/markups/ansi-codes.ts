import { COLOR_NAMES } from '../../styles/styles.ts'

const ATTRIBUTES = { BOLD: 1, FAINT: 2, ITALIC: 3, UNDERLINE: 4, BLINKING: 5, INVERSE: 7, HIDDEN: 8, STRIKETHROUGH: 9 }

/** The SGR code for each name of the ansiNames markup. */
export const ansiCodes: ReadonlyMap<string, number> = /* @__PURE__ */ (() =>
  new Map<string, number>([
    ['RESET', 0],
    ['DEFAULT', 39],
    ...Object.entries(ATTRIBUTES),
    ...Object.entries(ATTRIBUTES).map(([name, on]) => [`RESET_${name}`, 20 + Math.max(on, 2)] as const),
    ...COLOR_NAMES.map((name, entry) => [name.toUpperCase(), 30 + entry] as const),
  ]))()
