// The declaration that TypeScript's `allowArbitraryExtensions` reads for a template file or a query file.

import {
  parseSource,
  partialFinder,
  programOf,
  Reader,
  type Source,
  type Template,
  Tree,
} from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import { lexSql, sqlTags } from '@prefmt/compiler/entries/syntaxes.ts'
import { checkedDialect } from '@prefmt/runtime/sql/checked-dialect.ts'
import { syntaxOf } from '@prefmt/runtime/sql/files/query-files.ts'
import type { SqlOptions } from '@prefmt/runtime/sql/syntax.ts'
import type { Project } from '../project.ts'
import { exportStatements, openTemplateFile } from '../template-files.ts'
import type { Values } from './shape.ts'
import { valuesOf } from './shape.ts'
import type { Spelling } from './type-text.ts'
import { argumentsText } from './type-text.ts'

export const HEADER = '// Written by `prefmt types`. Run it again after a change to the template.'

/** `books.sql` is declared by `books.d.sql.ts`. */
export const declarationPath = (file: string): string => file.replace(/\.(\w+)$/, '.d.$1.ts')

const FOR_TEMPLATES: Spelling = { numeric: 'Numeric', source: (members) => `Names<${members}>` }
/** Without room for other names, so that a slip in an optional one is an error and not a filter that is dropped. */
const FOR_QUERIES: Spelling = { numeric: 'unknown', source: (members) => members }

export function declarationOf(file: string, project: Project): string {
  const { isSql, settings, templates } = openTemplateFile(file, project)
  const exported = new Map<string, string>()
  const declarations = templates.map(({ name, source, options }, i) => {
    // A broken file gets its error here, with its place.
    programOf(source, options)
    const local = `${isSql ? 'query' : 'template'}${i + 1}`
    exported.set(name, local)
    return `declare const ${local}: ${isSql ? queryType(source, options, settings) : templateType(source, options)};`
  })
  const used = (isSql ? ['Query'] : ['InferredFormatter', 'Names', 'Numeric']).filter((name) =>
    declarations.some((line) => line.includes(name)),
  )
  const imports =
    used.length > 0 ? [`import type { ${used.join(', ')} } from "${isSql ? 'prefmt/sql' : 'prefmt'}";`] : []
  return `${[HEADER, ...imports, ...declarations, ...exportStatements(exported, true)].join('\n')}\n`
}

function valuesIn(template: Template, options: Options, parse: (source: Source) => Template): Values {
  const findPartial = partialFinder(template, options, parse)
  const main = options.entry === undefined ? template : findPartial(options.entry, template.source, 0)
  return valuesOf(main, options, ({ name, start }, from) => findPartial(name, from, start))
}

function templateType(source: Source, options: Options): string {
  const values = valuesIn(parseSource(source, options), options, (partial) => parseSource(partial, options, true))
  // Go's templates can print or range over the value itself.
  const list = options.syntax?.name.startsWith('go')
    ? 'unknown[]'
    : argumentsText(values, FOR_TEMPLATES).replace(/\]$/, (_, at) => `${at > 1 ? ', ' : ''}...unknown[]]`)
  return `InferredFormatter<${list}>`
}

function queryType(source: Source, options: Options, settings: SqlOptions): string {
  const dialect = checkedDialect(settings.dialect)
  let count = 0
  // The query as it is written. `parseSql` goes on to turn its fields into calls.
  function parse(part: Source, included = true): Template {
    const tree = new Tree(new Reader(part))
    const tags = sqlTags(tree, options, dialect, syntaxOf(part, settings), included)
    for (const { index = -1 } of lexSql(tree, tags, dialect)) count = Math.max(count, index + 1)
    return tags.finish(parse)
  }
  const values = valuesIn(parse(source, false), options, parse)
  const inOrder = count > 0 && `[values?: readonly [${Array(count).fill('unknown').join(', ')}]]`
  const isWhole = values.names.isRequired && values.names.members.size === 0
  return `<Row = unknown>(...values: ${inOrder || (isWhole ? 'unknown[]' : argumentsText(values, FOR_QUERIES).replace(/^\[\]$/, '[values?: object]'))}) => Query<Row>`
}
