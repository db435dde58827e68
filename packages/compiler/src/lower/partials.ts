import type { Definition, Template } from '../ast.ts'
import { Problem } from '../diagnostics/problem.ts'
import { suggest } from '../diagnostics/suggest.ts'
import type { Options } from '../options.ts'
import type { Source } from '../parse/source.ts'

export type FindPartial = (name: string, from: Source, offset: number, inTable?: boolean) => Definition

/** Finds named templates: the template's own definitions first, then partials, each parsed when first included. */
export function partialFinder(template: Template, options: Options, parse: (source: Source) => Template): FindPartial {
  let known: Map<string | Source, Definition> | undefined
  /** A template is compiled a second time where it is included in a table. */
  let asRows: Map<Definition, Definition> | undefined

  return (name, from, offset, inTable) => {
    const found = find(name, from, offset)
    if (!inTable) return found
    asRows ??= new Map()
    return asRows.get(found) ?? asRows.set(found, { ...found, inTable }).get(found)!
  }

  function find(name: string, from: Source, offset: number): Definition {
    known ??= new Map(template.definitions)
    const { resolve } = options
    const partials = options.partials ?? {}
    const key = known.has(name) ? name : (resolve?.(name, from) ?? name)
    const found = known.get(key)
    if (found) return found
    if (typeof key === 'string' && !(Object.hasOwn(partials, name) && typeof partials[name] === 'string')) {
      const message = `There is no template "${name}"${suggest(name, [...known.keys(), ...Object.keys(partials)])}`
      throw new Problem(from, offset, 'partial', message, 'Define it, or give it in the partials option')
    }
    const partial = parse(typeof key === 'string' ? { text: partials[name]!, file: name } : key)
    known.set(key, partial)
    for (const [inner, definition] of partial.definitions ?? []) if (!known.has(inner)) known.set(inner, definition)
    return partial
  }
}
