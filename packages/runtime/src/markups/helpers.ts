import { colorByName, sgr } from '@prefmt/compiler/entries/shared.ts'
import { ansiCodes } from '@prefmt/compiler/entries/syntaxes.ts'
import { paintWith } from '../styles/paint.ts'
import { text } from '../values/text.ts'

/** `${%s}`. A name that is unknown stays text, as it would in the template. */
export function ansiName(value: unknown, level: number): string {
  const name = text(value)
  const code = ansiCodes.get(name)
  if (code === undefined) return `\${${name}}`
  return level > 0 ? sgr(code) : ''
}

export const isUnknownAnsiName = (value: unknown): boolean => value !== undefined && !ansiCodes.has(text(value))

export const ansiSequence = (value: unknown, level: number): string =>
  ansiCodes.has(text(value)) ? ansiName(value, level) : ''

/** `${text}(%s)` */
export const clifmtColor = (body: string, level: number, layer: number, color: unknown): string =>
  paintWith(body, level, colorByName(layer, text(color)))
