import { existsSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { explain, Problem, programOf, quote } from '@prefmt/compiler/entries/engine.ts'
import { FormatError, type Options, REGIONAL_OPTIONS } from '@prefmt/compiler/entries/shared.ts'
import { camel } from '@prefmt/runtime/filters/case.ts'
import { Library, wholeFile } from '@prefmt/runtime/node/library.ts'
import { checkedDialect } from '@prefmt/runtime/sql/checked-dialect.ts'
import { QUERY_FILES, queryFileOptions, querySplitter, syntaxOf } from '@prefmt/runtime/sql/files/query-files.ts'
import type { SqlOptions } from '@prefmt/runtime/sql/syntax.ts'
import { Evaluator } from './analyse/evaluator.ts'
import { exportsOf } from './analyse/exports.ts'
import { READ_AT_RUN_TIME } from './analyse/template-options.ts'
import { ModuleLinker } from './linker.ts'
import { isFile, QUERY_EXTENSIONS, specifierOf, TEMPLATE_FILE } from './paths.ts'
import type { Project } from './project.ts'
import type { Language } from './queries/outline.ts'
import { slipsInQuery } from './queries/slips.ts'
import type { Result } from './result.ts'

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u

/** A `.fmt` file or a query file as a module. */
export function precompileFile(file: string, project: Project): Result {
  const paths = new Set([file])
  try {
    const opened = openTemplateFile(file, project, paths)
    return {
      code: moduleOf(opened, file, project),
      errors: [],
      warnings: warningsOf(opened),
      ...dependenciesAmong(paths),
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    // The fault may be in a neighbour, which was read in the search for an inclusion.
    if (error.file) paths.add(resolve(project.root, error.file))
    return { errors: [error], warnings: [], ...dependenciesAmong(paths) }
  }
}

/** Not every watcher can wait for a file whose folder is missing too. */
const firstMissing = (path: string): string => (existsSync(dirname(path)) ? path : firstMissing(dirname(path)))

const dependenciesAmong = (paths: Set<string>) => ({
  watch: [...paths].filter(isFile),
  awaited: [...new Set([...paths].filter((path) => !existsSync(path)).map(firstMissing))],
})

/** Each file below a folder that an inclusion in `from` could mean. A query's name may begin with its file's. */
function candidatesFor(name: string, from: string, folder: string, isSql: boolean): string[] {
  const isBelow = (path: string) => path.startsWith(join(folder, sep))
  const scopes = [folder]
  for (let scope = from.replace(TEMPLATE_FILE, ''); isBelow(scope); scope = dirname(scope)) scopes.push(scope)
  const stems = scopes.map((scope) => join(scope, name))
  if (!isSql) return stems.filter(isBelow).map((stem) => `${stem}.fmt`)
  return [...stems, ...stems.map(dirname)]
    .filter(isBelow)
    .flatMap((stem) => QUERY_EXTENSIONS.map((extension) => `${stem}.${extension}`))
}

function namesExportedBy(file: string, project: Project): string[] {
  try {
    return [...exportsOf(new Evaluator(project.read(file), project)).members.keys()]
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new FormatError(
      'input',
      `The plugin cannot parse ${project.label(file)}, which has the filters: ${error.message}`,
    )
  }
}

/** The templates of a file, and the options that they are compiled with. Each file that is looked for is added to `watch`. */
export function openTemplateFile(file: string, project: Project, watch = new Set<string>()) {
  const isSql = !file.endsWith('.fmt')
  const { filters: filtersPath, root, ...configured } = (isSql ? project.options.sql : project.options.templates) ?? {}
  const filtersFile = filtersPath && project.existing(filtersPath)
  if (filtersFile) watch.add(filtersFile)
  const filterNames = filtersFile ? namesExportedBy(filtersFile, project) : []
  const settings = { ...configured, filters: Object.fromEntries(filterNames.map((name) => [name, READ_AT_RUN_TIME])) }

  const open = (path: string) =>
    new Library(path, isSql ? QUERY_FILES : '*.fmt', isSql ? querySplitter(settings) : wholeFile, project.label)
  const own = open(file)
  let around: Library | undefined
  const resolveName: Options['resolve'] = (name, from) => {
    if (!own.resolve(name, from)) {
      const folder = root ? project.existing(root) : dirname(file)
      for (const path of candidatesFor(name, resolve(project.root, from.file ?? file), folder, isSql)) watch.add(path)
      around ??= open(folder)
    }
    const found = own.resolve(name, from) ?? around?.resolve(name, from)
    if (found) watch.add(resolve(project.root, found.file!))
    return found
  }
  const templates = Array.from(own.sources, ([name, source]) => ({
    name: name.replace(/^[^/]*\/?/, ''),
    source,
    options: isSql ? queryFileOptions(name, settings, resolveName) : { ...settings, resolve: resolveName },
  }))
  return { isSql, settings, filtersFile, templates }
}

type TemplateFile = ReturnType<typeof openTemplateFile>

function warningsOf({ isSql, settings, templates }: TemplateFile): FormatError[] {
  if (!isSql) return []
  const sqlOptions: SqlOptions = settings
  const language: Language = {
    dialect: checkedDialect(sqlOptions.dialect),
    syntaxOf: (source) => syntaxOf(source, sqlOptions),
  }
  const warnings = templates.flatMap(({ source, options }) =>
    slipsInQuery(source, options, language).map(
      ({ start, message, hint }) => explain(new Problem(source, start, 'syntax', message, hint)) as FormatError,
    ),
  )
  // A query can have two names.
  return [
    ...new Map(warnings.map((warning) => [`${warning.line}:${warning.column}:${warning.hint}`, warning])).values(),
  ]
}

function moduleOf({ settings, filtersFile, templates }: TemplateFile, file: string, project: Project): string {
  const linker = new ModuleLinker(project.helpersFor(file))
  const declarations: string[] = []
  const exported = new Map<string, string>()
  for (const { name, source, options } of templates) {
    const program = programOf(source, options)
    let value: string = linker.fresh('render')
    declarations.push(linker.declare(program, value))
    if (program.takesOptions) {
      const entries = REGIONAL_OPTIONS.map((option) => `${option}: ${quote(settings[option])}`)
      const atRunTime = `{ ${entries.concat(filtersFile ? 'filters' : []).join(', ')} }`
      const bound = linker.fresh('bound')
      declarations.push(`const ${bound} = /* @__PURE__ */ ${linker.helper('bind')}(${value}, ${atRunTime});`)
      value = bound
    }
    exported.set(name, value)
  }
  const filters = filtersFile ? `import * as filters from ${quote(specifierOf(filtersFile, file))};` : ''
  return `${[linker.imports('import'), filters, ...declarations, ...exportStatements(exported)].filter(Boolean).join('\n')}\n`
}

/** Each query under its name, in camel case where that is no identifier. The default is the file's own, or else all. */
export function exportStatements(values: Map<string, string>, isDeclaration = false): string[] {
  const named = [...values].filter(([name]) => name)
  const aliases = new Map(named.map(([name, value]) => [camel(name), value]))
  for (const [name, value] of named) {
    if (!IDENTIFIER.test(name)) continue
    if (aliases.get(camel(name)) === value) aliases.delete(camel(name))
    aliases.set(name, value)
  }
  const specifiers = [...aliases].filter(([name]) => IDENTIFIER.test(name) && name !== 'default')
  const all = `{ ${named.map(([name, value]) => (isDeclaration ? `${quote(name)}: typeof ${value}` : `[${quote(name)}]: ${value}`)).join(', ')} }`
  const main = values.get('') ?? (isDeclaration ? 'all' : all)
  return [
    ...specifiers.map(([name, value]) => `export { ${value} as ${name} };`),
    ...(main === 'all' ? [`declare const all: ${all};`] : []),
    `export default ${main};`,
  ]
}
