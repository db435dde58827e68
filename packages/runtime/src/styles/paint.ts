import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { type Made, makeStyle, type Style, sgr } from '@prefmt/compiler/styles/styles.ts'
import { keepStyle } from './keep-style.ts'

export const checkedStyle = (style: Made): Style => (typeof style === 'string' ? fail('type', style) : style)

export function paintWith(text: string, level: number, made: Made): string {
  const style = checkedStyle(made)
  if (level === 0) return text
  const open = sgr(style.on(level))
  const close = sgr(style.off)
  return open + keepStyle(text, open, close) + close
}

/** Applies a style filter whose arguments come from values. */
export const paint = (text: string, level: number, name: string, ...args: unknown[]): string =>
  paintWith(text, level, makeStyle(name, args))
