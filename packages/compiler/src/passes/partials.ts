import { Problem } from '../diagnostics/problem.ts'
import type { Source } from '../diagnostics/source.ts'
import { suggest } from '../diagnostics/suggest.ts'
import type { Definition, InOutput, Template } from '../tree/ast.ts'
import type { Options } from '../tree/options.ts'

/** What about its place changes an included template's code. */
interface Setting {
  inTable?: boolean
  inOutput?: InOutput
}

export type FindPartial = (name: string, from: Source, offset: number, setting?: Setting) => Definition

/** Finds named templates: the template's own definitions first, then partials, each parsed when first included. */
export function partialFinder(template: Template, options: Options, parse: (source: Source) => Template): FindPartial {
  let known: Map<string | Source, Definition> | undefined
  /** A template is compiled once more for each setting that it is included in. */
  let variants: Map<Definition, Record<string, Definition>> | undefined

  return (name, from, offset, { inTable, inOutput } = {}) => {
    const found = find(name, from, offset)
    if (!inTable && !inOutput) return found
    variants ??= new Map()
    const bySetting = variants.get(found) ?? variants.set(found, {}).get(found)!
    return (bySetting[JSON.stringify([inTable, inOutput])] ??= { ...found, inTable, inOutput })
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
