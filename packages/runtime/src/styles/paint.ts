import { fail, makeStyle, openers, type Style, type StyleOrFault, sgr } from '@prefmt/compiler/entries/shared.ts'
import { remembered } from '../base/cache.ts'
import { keepStyle } from './keep-style.ts'

export const checkedStyle = (style: StyleOrFault): Style => (typeof style === 'string' ? fail('type', style) : style)

export function paintWith(text: string, level: number, styleOrFault: StyleOrFault): string {
  const style = checkedStyle(styleOrFault)
  if (level === 0) return text
  const open = sgr(style.on(level))
  const close = sgr(style.off)
  return open + keepStyle(text, open, close) + close
}

/** For each filter of one argument, the sequences of the styles that it has made: what closes, and what opens at each level. */
const known = /* @__PURE__ */ remembered((name: string) =>
  remembered((argument: unknown): [close: string, opens: string[]] => {
    const style = checkedStyle(makeStyle(name, [argument]))
    return [sgr(style.off), openers(style)]
  }),
)

/** Applies a style filter whose arguments come from values. */
export function paint(text: string, level: number, name: string, ...args: unknown[]): string {
  if (args.length > 1) return paintWith(text, level, makeStyle(name, args))
  const sequences = known(name)(args[0])
  const [close, open] = [sequences[0], sequences[1][level]!]
  return open ? open + keepStyle(text, open, close) + close : text
}
