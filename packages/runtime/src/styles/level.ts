import { type ColorLevel, fail } from '@prefmt/compiler/entries/shared.ts'
import { environment } from './environment.ts'

/** The colour level of a stream, as Node's `getColorDepth` has it. With no `process`, there is no terminal. */
export function detectLevel(stream: { isTTY?: boolean; getColorDepth?(): number } | undefined): ColorLevel {
  const variables = environment()
  const forced = variables?.FORCE_COLOR
  if (forced !== undefined) return forced === '2' ? 2 : forced === '3' ? 3 : /^(?:1|true|)$/.test(forced) ? 1 : 0
  if (!stream?.isTTY) return 0
  if (!variables) return (globalThis as { Deno?: { noColor?: boolean } }).Deno?.noColor ? 0 : 1
  const depth =
    (stream.getColorDepth
      ? stream
      : process.getBuiltinModule?.('node:tty')?.WriteStream.prototype
    )?.getColorDepth?.() ?? 4
  return depth > 8 ? 3 : depth > 4 ? 2 : depth > 1 ? 1 : 0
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
export function renderAtLevel<Result>(level: ColorLevel, render: () => Result): Result {
  const outer = current
  current = chosen ?? level
  try {
    return render()
  } finally {
    current = chosen ?? outer
  }
}
