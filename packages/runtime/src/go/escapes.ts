import { HTML_ENTITIES } from '@prefmt/compiler/entries/shared.ts'
import { bounded } from '../base/budget.ts'
import { flattened } from '../base/flatten.ts'
import { inSlices } from '../base/long-text.ts'
import { url } from '../filters/escapes.ts'
import { replaceEach, replacements } from '../text/replace.ts'
import { goPrint } from './print.ts'
import { hexDigits, isPrintable } from './quote.ts'

const textOf = (args: unknown[]) =>
  args.length === 1 && typeof args[0] === 'string' ? args[0] : goPrint(...args.map((arg) => arg ?? '<no value>'))

const ENTITIES = /* @__PURE__ */ (() => replacements({ ...HTML_ENTITIES, '"': '&#34;', '\0': '\ufffd' }))()

export const goHtml = (...args: unknown[]): string => bounded(replaceEach(textOf(args), /[&<>"'\0]/, ENTITIES))

const inScript = (text: string) =>
  text.replace(/[\\'"<>&=]|[^ -\x7f]/gu, (letter) => {
    if ('\\\'"'.includes(letter)) return `\\${letter}`
    return letter > '~' && isPrintable(letter) ? letter : `\\u${hexDigits(letter, 4).toUpperCase()}`
  })

export const goJs = (...args: unknown[]): string => inSlices(textOf(args), inScript)

const inQuery = (text: string) => flattened(url(text).replaceAll('%20', '+'))

export const goUrlQuery = (...args: unknown[]): string => inSlices(textOf(args), inQuery)
