import type { Syntax } from '@prefmt/compiler/entries/shared.ts'
import {
  ansiNamesMarkup,
  clifmtMarkup,
  fmtcMarkup,
  type Markup,
  parsePrintf,
  pipeCodesMarkup,
} from '@prefmt/compiler/entries/syntaxes.ts'
import * as printfHelpers from '../printf/helpers.ts'
import * as markupHelpers from './helpers.ts'

const markupSyntax = (name: string, markup: () => Markup): Syntax => ({
  name,
  parse: (source, options) => parsePrintf(source, options, markup()),
  helpers: { ...printfHelpers, ...markupHelpers },
})

/** printf with colour tags: `{r*}%s{!}`. */
export const fmtc = /* @__PURE__ */ markupSyntax('fmtc', () => fmtcMarkup)

/** printf with the pipe codes of bulletin boards: `|12%s|39`. */
export const pipeCodes = /* @__PURE__ */ markupSyntax('pipeCodes', () => pipeCodesMarkup)

/** printf with named codes: `${BOLD}%s${RESET}`. */
export const ansiNames = /* @__PURE__ */ markupSyntax('ansiNames', () => ansiNamesMarkup)

/** printf with marks like Markdown's: `**%s** ${late}(red)`. */
export const clifmt = /* @__PURE__ */ markupSyntax('clifmt', clifmtMarkup)
