import type { Step } from '../../../tree/ast.ts'
import { literal, textStep } from '../../../tree/build.ts'
import type { Position } from './markup.ts'

/** How a value is escaped in one place. Its steps run in the order of these three lists. */
export interface Plan {
  /** For the language that it is written in. */
  convert: Step[]
  /** These give a harmless text back as it is, so those of several places add up. */
  checks: Step[]
  /** For the markup round it. */
  enclose: Step[]
  after: Position[]
  /** What stands for it under `missing: 'empty'`. */
  empty?: string
  /** It is a script's value, and so needs more than its text. */
  isData?: boolean
  /** It stands where whole attributes could. */
  isAttributes?: boolean
}

/** A value, as the plans see it. */
export interface Subject {
  /** The template's own text after it, or the start of that. Undefined if only a call can tell. */
  following: string | undefined
  /** The built-in filter or helper that made it last. */
  maker: string | undefined
  /** A spec, a conversion or arithmetic has made it, so a number may be text by now. */
  isWritten: boolean
  /** The template escapes it for HTML itself. */
  hasEscape: boolean
}

/** Refuses a value unless the pattern matches its text, with the template's own text on either side. */
export const check = (place: string, pattern: string, before = '', after = ''): Step =>
  textStep('harmless', literal(place), literal(pattern), literal(before), literal(after))

export const HTML: Step = /* @__PURE__ */ textStep('html')
