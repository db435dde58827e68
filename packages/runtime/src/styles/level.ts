import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { ColorLevel } from '@prefmt/compiler/options.ts'

/** The colour level of a stream, by the environment's conventions. With no `process`, there is no terminal. */
export function detectLevel(stream: { isTTY?: boolean } | undefined): ColorLevel {
  const { FORCE_COLOR: forced, NO_COLOR, TERM = '', COLORTERM = '', WT_SESSION } = globalThis.process?.env ?? {}
  if (forced !== undefined)
    return forced === 'false' ? 0 : /^\d+$/.test(forced) ? (Math.min(Number(forced), 3) as ColorLevel) : 1
  if (NO_COLOR || TERM === 'dumb' || !stream?.isTTY) return 0
  if (/^(?:truecolor|24bit)$/.test(COLORTERM) || WT_SESSION) return 3
  return TERM.includes('256') ? 2 : 1
}

let chosen: ColorLevel | undefined
/** The level in force. It is kept, because reading the environment takes longer than rendering a template. */
let current: ColorLevel | undefined

const checkedLevel = (level: unknown): ColorLevel =>
  level === 0 || level === 1 || level === 2 || level === 3 ? level : fail('option', 'A colour level is 0, 1, 2 or 3')

/**
 * Sets the colour level of every formatter that has no `color` option. Without a level, it is detected afresh.
 * @example
 * setColorLevel(0) // plain text from here on
 */
export function setColorLevel(level?: ColorLevel): void {
  chosen = current = level === undefined ? level : checkedLevel(level)
}

export const colorLevel = (option?: unknown): ColorLevel =>
  option === undefined ? (current ?? detectCurrent()) : checkedLevel(option)

function detectCurrent(): ColorLevel {
  current = detectLevel(globalThis.process?.stdout)
  return current
}

/** Renders for a stream of this level. Formatters that are called on the way, as by a filter, follow it too. */
export function renderAtLevel(level: ColorLevel, render: () => string): string {
  const outer = current
  current = chosen ?? level
  try {
    return render()
  } finally {
    current = chosen ?? outer
  }
}
