import type { Syntax } from '@prefmt/compiler/entries/shared.ts'
import { type Embeddable, goSqlTags, parseGo, parseGoFormatter } from '@prefmt/compiler/entries/syntaxes.ts'
import * as formatterHelpers from './formatter.ts'
import * as helpers from './helpers.ts'

/**
 * Go's text/template.
 * @example
 * compile('{{range .}}[{{.}}]{{end}}', { syntax: goTemplate })([1, 2]) // '[1][2]'
 */
export const goTemplate: Syntax = {
  name: 'goTemplate',
  parse: (source, options) => parseGo(source, options),
  helpers,
  embed: goSqlTags,
} satisfies Embeddable as Syntax

/**
 * The strings of Go's go-formatter library.
 * @example
 * compile('{p1}:{p0}', { syntax: goFormatter })(2, 'a') // 'a:2'
 */
export const goFormatter: Syntax = /* @__PURE__ */ (() => ({
  name: 'goFormatter',
  parse: parseGoFormatter,
  helpers: { ...helpers, ...formatterHelpers },
}))()
