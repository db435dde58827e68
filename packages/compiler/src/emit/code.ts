import type { Primitive } from '../tree/ast.ts'

/** JavaScript source. A string cannot pass for it, so template text can only get in through `quote`. */
export type Code = string & { readonly isCode: unique symbol }

/** Builds code from code. */
export function js(strings: TemplateStringsArray, ...parts: Code[]): Code {
  return parts.reduce((code, part, i) => code + part + strings[i + 1], strings[0]!) as Code
}

export const joinCode = (parts: Code[], separator: '' | ', ' | '\n'): Code => parts.join(separator) as Code

const WORD = /^[A-Za-z_$][\w$]*$/

/** A name that the compiler made up. */
export function identifier(name: string): Code {
  if (!WORD.test(name)) throw new TypeError(`Not an identifier: ${name}`)
  return name as Code
}

/** A constant. `<` is escaped where it could end or derail an inline script. */
export function quote(value: Primitive | object): Code {
  if (typeof value === 'bigint') return `${value}n` as Code
  if (typeof value === 'number') return (Object.is(value, -0) ? '-0' : String(value)) as Code
  return (JSON.stringify(value)?.replace(/<(?=\/script|!--)/gi, '\\u003c') ?? 'undefined') as Code
}

/** A constant text as a part of a template literal. */
export const inBackticks = (text: string): Code => quote(text).slice(1, -1).replace(/[`$]/g, '\\$&') as Code

/** Reads a key, with `.` or `?.` before it. */
export function access(object: Code, key: string | number, optional: boolean): Code {
  if (typeof key === 'string' && WORD.test(key))
    return optional ? js`${object}?.${identifier(key)}` : js`${object}.${identifier(key)}`
  return optional ? js`${object}?.[${quote(key)}]` : js`${object}[${quote(key)}]`
}
