import type { Program, Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { Render } from '../../base/configure.ts'
import { generateRender } from '../../engine/generated.ts'
import { helpersFor } from '../../engine/language.ts'
import { native } from '../../native/language.ts'
import { byteHelper, byteProgram } from './byte-program.ts'

/**
 * A program as code that writes bytes: a `Fill`, after the options if the program takes them.
 * Undefined where it has to build its string.
 */
export function generateFill(program: Program, source: Source, options: Options): Render<number> | undefined {
  const converted = options.codegen === false ? undefined : byteProgram(program)
  const shared = helpersFor(native, source, options)
  const helper = (name: string) => shared(name) ?? (byteHelper(name) as Render)
  return converted && (generateRender(converted, helper) as Render<number> | undefined)
}
