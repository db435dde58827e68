import { emitStandalone, type Program } from '@prefmt/compiler/entries/engine.ts'
import type { Render } from '../base/configure.ts'
import type { HelperSource } from './closures.ts'

let forbidden = false

/** The program as a function of its own, or undefined where that cannot be had. */
export function generateRender(program: Program, helper: HelperSource): Render | undefined {
  if (forbidden) return undefined
  const { code, helpers } = emitStandalone(program)
  try {
    return new Function(...helpers, `"use strict";\n${code}\nreturn render;`)(...helpers.map(helper))
  } catch (error) {
    // One refusal is final, and a second try would only be reported again. Any other error is about this program.
    if (error instanceof EvalError || error instanceof TypeError) forbidden = true
    return undefined
  }
}
