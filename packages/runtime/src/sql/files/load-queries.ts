import type { Source } from '@prefmt/compiler/entries/engine.ts'
import { checkObject, fail, suggest } from '@prefmt/compiler/entries/shared.ts'
import { compileSource } from '../../engine/configured.ts'
import { native } from '../../native/language.ts'
import { pathsOf, type Roots } from '../../node/file-tree.ts'
import { Library, type Split, wholeFile } from '../../node/library.ts'
import type { QueryFunction } from '../compile.ts'
import type { SqlOptions } from '../syntax.ts'
import { QUERY_FILES, queryFileOptions, querySplitter } from './query-files.ts'
import { watchRoots } from './watch.ts'

export interface LoadQueriesOptions extends Omit<SqlOptions, 'name'> {
  /** The files to read, such as `*.pg.sql`. The default is all `.sql` and `.gotsql` files. */
  pattern?: string | readonly string[]
}

export interface Queries {
  readonly names: string[]
  /** The query of this name. The function follows reloads, so it can be kept. */
  // biome-ignore lint/suspicious/noExplicitAny: the default takes any source of names
  get<Values = any, Row = unknown>(name: string): QueryFunction<Values, Row>
  /** Reads the files again. If one is broken, this throws and the last good set stays. */
  reload(): void
  /** Reloads after each edit, and tells the listener how that went. Returns a function that stops watching. */
  watch(listener?: (error?: Error) => void): () => void
}

function compileAll(roots: Roots, options: LoadQueriesOptions) {
  /** Programs rely on folders in which a `.SQL` file is no query at all, so its fault waits for its call. */
  const isSpared = ({ file = '' }: Source) => !options.pattern && /\.(?:SQL|Sql|GOTSQL)$/.test(file)
  const split: Split = (source) => {
    try {
      return [...querySplitter(options)(source)]
    } catch (error) {
      if (!isSpared(source)) throw error
      return wholeFile(source)
    }
  }
  const { sources, aliases, resolve } = new Library(roots, options.pattern ?? QUERY_FILES, split)
  const queries = new Map<string, QueryFunction>()
  for (const [name, source] of sources) {
    const compile = () =>
      compileSource(native, source, queryFileOptions(name, options, resolve)) as unknown as QueryFunction
    try {
      queries.set(name, compile())
    } catch (error) {
      if (!isSpared(source)) throw error
      queries.set(name, (...values) => compile()(...values))
    }
  }
  return { queries, names: [...queries.keys()].filter((name) => !aliases.has(name)) }
}

const warn = (error?: Error) => error && process.emitWarning(error)

/**
 * Compiles the query files below some folders. `-- name: all` in `shop/books.sql` is named `shop/books/all`.
 * @example
 * const queries = loadQueries('queries', { dialect: 'sqlite' })
 * queries.get('shop/books/all')({ limit: 10 })
 */
export function loadQueries(roots: Roots, options: LoadQueriesOptions = {}): Queries {
  checkObject(options)
  let current = compileAll(roots, options)

  function find(name: string): QueryFunction {
    const found = current.queries.get(name)
    if (found) return found
    const longer = current.names.find((known) => known.endsWith(`/${name}`))
    return fail(
      'missing',
      `There is no query "${name}"${longer ? `. Did you mean "${longer}"?` : suggest(name, current.names)}`,
    )
  }

  function reload(): void {
    current = compileAll(roots, options)
  }

  function attemptReload(): Error | undefined {
    try {
      reload()
    } catch (error) {
      return error as Error
    }
  }

  return {
    get names() {
      return [...current.names]
    },
    get(name) {
      find(name)
      return (...values) => find(name)(...values) as never
    },
    reload,
    watch: (listener = warn) => watchRoots(pathsOf(roots), () => listener(attemptReload())),
  }
}
