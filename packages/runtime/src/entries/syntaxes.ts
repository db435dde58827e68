export type { Syntax } from '@prefmt/compiler/entries/shared.ts'
export { goFormatter, goTemplate } from '../go/syntaxes.ts'
export { ansiNames, clifmt, fmtc, pipeCodes } from '../markups/syntaxes.ts'
export { printf } from '../printf/syntax.ts'
