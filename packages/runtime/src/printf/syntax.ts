import { plainProgramOf } from '@prefmt/compiler/entries/engine.ts'
import type { Syntax } from '@prefmt/compiler/entries/shared.ts'
import { parsePrintf } from '@prefmt/compiler/entries/syntaxes.ts'
import type { Language } from '../engine/language.ts'
import * as helpers from './helpers.ts'

/**
 * The syntax of `sprintf`.
 * @example
 * compile('%05d', { syntax: printf })(42) // '00042'
 */
export const printf: Syntax = { name: 'printf', parse: (source, options) => parsePrintf(source, options), helpers }

/** printf without options, and so without the native parser, the filters or the escapes. */
export const printfLanguage: Language = { programOf: (source) => plainProgramOf(source, parsePrintf), helpers }
