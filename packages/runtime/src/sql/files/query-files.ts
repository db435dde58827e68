import { explain, type Source } from '@prefmt/compiler/entries/engine.ts'
import type { Options } from '@prefmt/compiler/entries/shared.ts'
import { splitQueries } from '@prefmt/compiler/entries/syntaxes.ts'
import { goTemplate } from '../../go/syntaxes.ts'
import type { Split } from '../../node/library.ts'
import { checkedDialect } from '../checked-dialect.ts'
import { compilerOptions, type SqlOptions } from '../syntax.ts'

/** The later pattern wins, where a folder has both `a.SQL` and `a.sql`. */
export const QUERY_FILES: readonly string[] = ['*.{SQL,Sql,GOTSQL}', '*.{sql,gotsql}']

export const syntaxOf = ({ file }: Source, { syntax }: SqlOptions) =>
  /\.(?:gotsql|GOTSQL)$/.test(file ?? '') ? goTemplate : syntax

export const querySplitter =
  (options: SqlOptions): Split =>
  (source) => {
    try {
      return splitQueries(source, compilerOptions(options), checkedDialect(options.dialect), syntaxOf(source, options))
    } catch (thrown) {
      throw explain(thrown)
    }
  }

/** The compiler's options for one query of a file. Each file that it includes is read in that file's own syntax. */
export function queryFileOptions(name: string, options: SqlOptions, resolve: Options['resolve']): Options {
  const forGo = compilerOptions({ ...options, name, syntax: goTemplate })
  const parse = (source: Source, settings: Options, included?: boolean) =>
    compilerOptions({ ...options, name, syntax: syntaxOf(source, options) }, true).syntax!.parse(
      source,
      settings,
      included,
    )
  return { ...forGo, syntax: { ...forGo.syntax!, parse }, resolve }
}
