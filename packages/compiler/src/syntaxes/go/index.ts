import type { Source } from '../../diagnostics/source.ts'
import { Reader } from '../../parse/reader.ts'
import type { Tags } from '../../parse/tags.ts'
import { Tree } from '../../parse/tree.ts'
import type { Definition, Template } from '../../tree/ast.ts'
import { NAMES } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { parseAction } from './actions.ts'
import { goFunctions, helperFunction } from './functions.ts'
import { type Flavor, goParser } from './parser.ts'

export const templateFlavor: Flavor = /* @__PURE__ */ (() => ({
  delimiters: ['{{', '}}'],
  functions: goFunctions(),
  root: NAMES,
}))()

export function goTags(tree: Tree, options: Options, flavor: Flavor): Tags {
  // `raw` means something only beside the `escape` option.
  const functions = options.escape
    ? new Map([['raw', helperFunction('goRaw', 1)], ...flavor.functions])
    : flavor.functions
  const parser = goParser(tree, options, { ...flavor, functions })
  return {
    open: parser.open,
    opensInQuotes: true,
    read: (start) => parseAction(parser, start),
    finish(parse) {
      const template = tree.finish(() => `${parser.open}end${parser.close}`)
      return { ...template, located: true, definitions: withPartials(template, options, parse) }
    },
  }
}

/** As with a later `Parse` in Go, a partial replaces the definition of its name, and so does each one that it defines. */
function withPartials({ definitions }: Template, { partials }: Options, parse: (source: Source) => Template) {
  const all = new Map<string, Definition>(definitions)
  for (const [name, text] of Object.entries(partials ?? {})) {
    const partial = parse({ text: String(text), file: name })
    const onlyDefines =
      partial.definitions?.size && partial.body.every((node) => node.type === 'Text' && !node.text.trim())
    if (!onlyDefines) all.set(name, partial)
    for (const [inner, definition] of partial.definitions ?? []) all.set(inner, definition)
  }
  return all
}

export function parseGo(source: Source, options: Options, flavor = templateFlavor): Template {
  const reader = new Reader(source)
  const tree = new Tree(reader)
  const tags = goTags(tree, options, flavor)
  reader.refuseCaptures()
  while (!reader.done) {
    const start = reader.position
    if (reader.eat(tags.open)) tags.read(start)
    else {
      const end = reader.text.indexOf(tags.open, start)
      reader.position = end < 0 ? reader.text.length : end
      tree.addText(reader.text.slice(start, reader.position), start)
    }
  }
  return tags.finish((partial) => parseGo(partial, { ...options, partials: undefined }, flavor))
}
