import { basename } from 'node:path'
import { explain, Problem, type Source } from '@prefmt/compiler/entries/engine.ts'
import { FormatError, fail } from '@prefmt/compiler/entries/shared.ts'
import picomatch from 'picomatch'
import { pathsOf, type Roots, readTree } from './file-tree.ts'
import { readText } from './text-reader.ts'

/** The templates of a file, each under its name there. The file's own text has the name ''. */
export type Split = (source: Source) => Iterable<[name: string, source: Source, isAlias?: boolean]>

export const wholeFile: Split = (source) => [['', source]]

/** Named templates from files, which can include each other. */
export class Library {
  readonly sources = new Map<string, Source>()
  /** Names that work, but are not listed. */
  readonly aliases = new Set<string>()
  /** The name of each file, which the names of its templates begin with. */
  readonly #namespaces = new Map<string | undefined, string>()

  /** Reads the files that match a pattern. Later roots override earlier ones, and so do later patterns. */
  constructor(roots: Roots, patterns: string | readonly string[], split: Split, label = (path: string) => path) {
    const globs = [patterns].flat()
    if (!globs.every((glob) => glob && typeof glob === 'string'))
      fail('option', 'The pattern option must be a glob, or several')
    const matchers = globs.map((glob) => picomatch(glob, { basename: !glob.includes('/') }))
    for (const root of pathsOf(roots)) {
      const { files, folders } = readTree(root)
      // A file that is named outright needs no pattern.
      const ranks = files.map(({ name }) =>
        Math.max(
          matchers.findLastIndex((matches) => matches(name)),
          folders[0] ? -1 : 0,
        ),
      )
      if (ranks.every((rank) => rank < 0)) {
        throw new FormatError('input', `No file in ${root} matches ${globs.join(' or ')}`, { file: root })
      }
      for (const [rank, glob] of globs.entries()) {
        const taken = new Map<string, Source>()
        for (const { path, name } of files.filter((_, i) => ranks[i] === rank)) {
          this.#add({ text: readText(path), file: label(path) }, withoutSuffix(name, glob), split, taken)
        }
        for (const [name, source] of taken) this.sources.set(name, source)
      }
    }
  }

  #add(whole: Source, namespace: string, split: Split, taken: Map<string, Source>): void {
    const { file } = whole
    this.#namespaces.set(file, namespace)
    for (const [own, source, isAlias] of split(whole)) {
      const name = own ? `${namespace}/${own}` : namespace
      const earlier = taken.get(name)?.file
      if (earlier) {
        const message = `"${name}" is defined twice${earlier === file ? '' : `, here and in ${earlier}`}`
        throw explain(new Problem(source, source.start ?? 0, 'partial', message))
      }
      taken.set(name, source)
      if (isAlias) this.aliases.add(name)
      else this.aliases.delete(name)
    }
  }

  /** What a name means in a file: the nearest of `file/name`, `folder/name` and so on up to `name`. */
  readonly resolve = (name: string, from: Source): Source | undefined => {
    const scopes = this.#namespaces.get(from.file)?.split('/') ?? []
    for (let depth = scopes.length; depth >= 0; depth--) {
      const found = this.sources.get([...scopes.slice(0, depth), name].join('/'))
      if (found) return found
    }
    return undefined
  }
}

/** `books.pg.sql` is `books` under the pattern `*.pg.sql`, and `books.pg` under any other. */
function withoutSuffix(name: string, glob: string): string {
  const suffix = /\*((?:\.[\w-]+)+)$/.exec(glob)?.[1]
  if (suffix && name.endsWith(suffix)) return name.slice(0, -suffix.length)
  return basename(name).includes('.') ? name.slice(0, name.lastIndexOf('.')) : name
}
