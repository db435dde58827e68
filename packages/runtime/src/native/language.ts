import { explainCall, programOf } from '@prefmt/compiler/entries/engine.ts'
import type { Language } from '../engine/language.ts'
import * as helpers from './helpers.ts'

/** The native syntax, or any other that the `syntax` option names, with every filter and option. */
export const native: Language = { programOf, helpers, explainCall }
