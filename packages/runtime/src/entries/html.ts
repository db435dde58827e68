export { type CompileHtml, compileHtml, type HtmlFunction, html } from '../html/compile.ts'
export { type Html, raw } from '../html/fragment.ts'
export type { HtmlOptions } from '../html/syntax.ts'
export type { Names, Numeric, WithRecords } from '../types/values.ts'
