// `compile`, `compileSql` and `compileHtml` for templates that come from a table or a generator, in each of the three modes.
import * as prefmt from 'prefmt'
import * as html from 'prefmt/html'
import * as sql from 'prefmt/sql'
import * as syntaxes from 'prefmt/syntaxes'
import { precompile, run } from './precompile.ts'

/** Options as the literal that a user would write. What has no literal is handed in through `given`. */
function sourceOf(value, given) {
  if (typeof value === 'function') return `(...args) => given[${given.push(value) - 1}](...args)`
  if (value?.parse) return `syntaxes.${Object.keys(syntaxes).find((name) => ({ ...syntaxes })[name] === value)}`
  if (value?.constructor !== Object) return JSON.stringify(value)
  const entry = ([key, item]) =>
    `${JSON.stringify(key)}: ${key === 'types' ? `given[${given.push(item) - 1}]` : sourceOf(item, given)}`
  return `{ ${Object.entries(value).map(entry)} }`
}

const throughPlugin = (entry, name) => (template, options) => {
  const given = []
  const args = [JSON.stringify(template), ...(options ? [sourceOf(options, given)] : [])]
  const source = `const { ${name} } = require('${entry}'), syntaxes = require('prefmt/syntaxes'); return ${name}(${args})`
  let code: string
  try {
    code = precompile(source, { strict: true }).code
  } catch (buildError) {
    throw buildError.errors?.[0] ?? buildError
  }
  return run(code, given)
}

const withoutCodegen = (compile) => (template, options) => compile(template, { ...options, codegen: false })

export const modes = {
  generated: { compile: prefmt.compile, compileSql: sql.compileSql, compileHtml: html.compileHtml },
  closures: {
    compile: withoutCodegen(prefmt.compile),
    compileSql: withoutCodegen(sql.compileSql),
    compileHtml: withoutCodegen(html.compileHtml),
  },
  precompiled: {
    compile: throughPlugin('prefmt', 'compile'),
    compileSql: throughPlugin('prefmt/sql', 'compileSql'),
    compileHtml: throughPlugin('prefmt/html', 'compileHtml'),
  },
}

export const mode = process.env.PREFMT_MODE ?? 'generated'
export const { compile, compileSql, compileHtml } = modes[mode]
