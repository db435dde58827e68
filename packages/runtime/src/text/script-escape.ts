import { remembered } from '../base/cache.ts'

const hexCode = (letter: string) => letter.charCodeAt(0).toString(16).toUpperCase()

/** One UTF-16 unit, as a JavaScript string or regular expression writes it. */
export const scriptEscape = /* @__PURE__ */ remembered((sign: string) =>
  sign === '\\' ? '\\\\' : sign === '\n' ? '\\n' : `\\u${hexCode(sign).padStart(4, '0')}`,
)
