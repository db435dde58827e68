import type { Syntax } from '@prefmt/compiler/options.ts'
import { parsePrintf } from '@prefmt/compiler/syntaxes/printf/index.ts'
import * as helpers from './helpers.ts'

/**
 * The syntax of `sprintf`.
 * @example
 * compile('%05d', { syntax: printf })(42) // '00042'
 */
export const printf: Syntax = { name: 'printf', parse: (source, options) => parsePrintf(source, options), helpers }
