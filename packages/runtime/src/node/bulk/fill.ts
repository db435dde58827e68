import type { Program } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import type { Render } from '../../base/configure.ts'
import { generateRender } from '../../engine/generated.ts'
import { native } from '../../native/language.ts'
import { byteHelper, byteProgram } from './byte-program.ts'

type Helpers = Record<string, Render>

/**
 * A program as code that writes bytes: a `Fill`, after the options if the program takes them.
 * Undefined where it has to build its string.
 */
export function generateFill(program: Program, options: Options): Render<number> | undefined {
  const converted = options.codegen === false ? undefined : byteProgram(program)
  const own = options.syntax?.helpers as Helpers | undefined
  const helper = (name: string) => own?.[name] ?? (native.helpers as Helpers)[name] ?? (byteHelper(name) as Render)
  return converted && (generateRender(converted, helper) as Render<number> | undefined)
}
