import type { Options, RegionalOptions } from '@prefmt/compiler/entries/shared.ts'
import type { SqlOptions } from '@prefmt/runtime/sql/syntax.ts'

/** Globs or regular expressions. A glob counts from the root, and one without a slash matches a file's own name. */
export type Patterns = string | RegExp | readonly (string | RegExp)[]

interface FileOptions {
  /** A module whose named exports are filters. */
  filters?: string
  /** The folder that names in `#include` count from. The default is the imported file's own. */
  root?: string
}

type Constant = 'syntax' | 'delimiters' | 'partials' | keyof RegionalOptions

export interface PluginOptions {
  /** The files to precompile. The default is all scripts, components, and `.fmt`, `.sql` and `.gotsql` files. */
  include?: Patterns
  /** The default is node_modules. */
  exclude?: Patterns
  /** Fails the build at each template that would be left to run time. */
  strict?: boolean
  /** Your modules that export formatters or re-export prefmt: their paths or package names, or a map from an alias to one. */
  modules?: readonly string[] | Readonly<Record<string, string>>
  /** For imported `.fmt` files. */
  templates?: FileOptions &
    Pick<Options, Constant | 'missing' | 'width' | 'dedent' | 'entry'> & { escape?: Extract<Options['escape'], string> }
  /** For imported `.sql` and `.gotsql` files. */
  sql?: FileOptions & Pick<SqlOptions, Constant | 'dialect'>
  /** What paths in these options count from. The default is the bundler's root. */
  root?: string
}
