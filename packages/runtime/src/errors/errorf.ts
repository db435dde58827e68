import { plainProgramOf } from '@prefmt/compiler/entries/engine.ts'
import type { Syntax } from '@prefmt/compiler/entries/shared.ts'
import { parseErrorf } from '@prefmt/compiler/entries/syntaxes.ts'
import type { Language } from '../engine/language.ts'
import { Templates } from '../engine/templates.ts'
import * as printfHelpers from '../printf/helpers.ts'
import type { Sprintf } from '../types/api.ts'
import { errorMessage, type Wrapping, wrappingError } from './helpers.ts'

export const errorfSyntax: Syntax = /* @__PURE__ */ (() => ({
  name: 'errorf',
  parse: parseErrorf,
  helpers: { ...printfHelpers, errorMessage },
}))()

const language: Language = /* @__PURE__ */ (() => ({
  programOf: (source) => plainProgramOf(source, parseErrorf),
  helpers: errorfSyntax.helpers!,
}))()

const templates = /* @__PURE__ */ new Templates(language)

/**
 * An Error from a printf template, whose `cause` is the value of `%w`. Several of them make an AggregateError.
 * @example
 * errorf('open %s: %w', 'a.txt', new Error('not found')).message // 'open a.txt: not found'
 */
export const errorf: Sprintf<Error> = (template: string, ...values: unknown[]) =>
  wrappingError(templates.render(template, ...values) as unknown as Wrapping, errorf)
