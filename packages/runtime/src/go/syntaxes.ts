import type { Syntax } from '@prefmt/compiler/syntax.ts'
import { parseGoFormatter } from '@prefmt/compiler/syntaxes/go/formatter.ts'
import { parseGo } from '@prefmt/compiler/syntaxes/go/index.ts'
import { goSqlTags } from '@prefmt/compiler/syntaxes/go/sql.ts'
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
}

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
