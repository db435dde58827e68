import type { FormatError } from '@prefmt/compiler/entries/shared.ts'

export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: (string | null)[]
  names: string[]
  mappings: string
}

/** An import that was taken to mean a listed module. */
export interface Link {
  importer: string
  specifier: string
  file: string
}

/** What precompiling one file comes to. */
export interface Result {
  /** Absent where the file stays as it is. */
  code?: string
  map?: SourceMap
  /** Each has its place, with the file counted from the project's root. */
  errors: FormatError[]
  warnings: FormatError[]
  /** Other files that the result depends on. */
  watch: string[]
  /** Files and folders that do not exist, and that would change the result if they did. */
  awaited?: string[]
  /** The imports that `code` is right only with, those between listed modules included. */
  links?: Link[]
}
