// Cuts the linked core into the file that Node imports and the parts that it loads on first use.
import { createHash } from 'node:crypto'
import { type Expression, type Identifier, type Node, parse } from 'acorn'
import { transformSync } from 'esbuild'
import type { RenderedChunk } from 'rollup'
import { DEFERRED } from './deferred.ts'
import { shorten } from './minify.ts'
import { sourcePath } from './project.ts'

/** The part that is imported. */
export const START = 'start'
/** The file from which other entries import deferred functions. */
const FUNCTIONS = 'functions'

interface Declaration {
  name: string
  code: string
  kind: 'function' | 'variable' | 'literal' | 'other'
  /** Rollup's object for an `import * as`, which belongs to no module, has none. */
  part: string | undefined
}

export interface Core {
  declarations: Declaration[]
  /** The name that each export has within the core. */
  exports: Map<string, string>
}

const partOfModule = (id: string): string =>
  Object.keys(DEFERRED).find((part) => DEFERRED[part]!.some((prefix) => id.startsWith(sourcePath(prefix)))) ?? START

function kindOfConstant(value: Expression): Declaration['kind'] {
  if (value.type === 'ArrowFunctionExpression') return 'function'
  return value.type === 'Literal' && typeof value.value === 'number' ? 'literal' : 'other'
}

export function readCore(code: string, { modules }: RenderedChunk): Core {
  let end = 0
  const ranges = Object.entries(modules).flatMap(([id, module]) => {
    if (!module.code) return []
    const start = code.indexOf(module.code, end)
    if (start < 0) throw new Error(`The core does not hold ${id} as Rollup rendered it`)
    end = start + module.code.length
    return { id, start, end }
  })
  for (const prefix of Object.values(DEFERRED).flat())
    if (!ranges.some(({ id }) => id.startsWith(sourcePath(prefix))))
      throw new Error(`${prefix} is listed as deferred, but the main entry has no such module`)

  const core: Core = { declarations: [], exports: new Map() }
  const nameOf = (node: Node) => (node as Identifier).name
  for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
    if (node.type === 'ExportNamedDeclaration') {
      for (const { exported, local } of node.specifiers) core.exports.set(nameOf(exported), nameOf(local))
      continue
    }
    const id = ranges.find(({ start, end }) => start <= node.start && node.start < end)?.id
    const add = (name: Node, text: string, kind: Declaration['kind']) => {
      if (!nameOf(name)) throw new Error(`The top level of ${id} may not destructure`)
      // A number is not worth loading a part for.
      const part = kind === 'literal' ? START : id && partOfModule(id)
      core.declarations.push({ name: nameOf(name), code: text, kind, part })
    }
    if (node.type === 'FunctionDeclaration') add(node.id, code.slice(node.start, node.end), 'function')
    else if (node.type === 'ClassDeclaration') add(node.id, code.slice(node.start, node.end), 'other')
    else if (node.type === 'VariableDeclaration')
      for (const one of node.declarations) {
        const kind = id && node.kind !== 'const' ? 'variable' : kindOfConstant(one.init!)
        add(one.id, `${node.kind} ${code.slice(one.start, one.end)};`, kind)
      }
    else throw new Error(`The top level of ${id} may only declare things`)
  }
  return core
}

const partsByName = ({ declarations }: Core): Map<string, string> =>
  new Map(declarations.map(({ name, part = START }) => [name, part]))

/** The file that gives each export of the core to other chunks. Only a value that is no function loads its part at once. */
export function filesByExport({ declarations, exports }: Core): Map<string, string> {
  const files = new Map(
    declarations.map(({ name, kind, part = START }) => [
      name,
      part !== START && kind === 'function' ? FUNCTIONS : part,
    ]),
  )
  return new Map([...exports].map(([exported, name]) => [exported, files.get(name)!]))
}

/** Each function is exported as a stub, until a first call loads its part and puts the real ones in their place. */
function stubsOf(part: string, exports: [exported: string, name: string][]): string {
  const stubs = exports.map(([exported, name]) => `export let ${exported} = (...args) => $${part}().${name}(...args)\n`)
  const pattern = exports.map(([exported, name]) => `${name}: ${exported}`)
  return `${stubs.join('')}let $$${part}\nconst $${part} = () => $$${part} ??= ({ ${pattern} } = $load('${part}'))\n`
}

/** A part's code, in which each name from a deferred part is read as `$part.name`, and the names that it takes. */
function codeOf(part: string, { declarations }: Core, parts: Map<string, string>) {
  // A table of helpers reads a deferred one only when asked for it.
  const withGetters = (table: string) =>
    table.replace(/^(\s+)([\w$]+)(?:: ([\w$]+))?(?=,?$)/gm, (entry, indent, key, name = key) =>
      (parts.get(name) ?? START) === START ? entry : `${indent}get ${key}() { return ${name} }`,
    )
  const own = declarations.filter(({ name }) => parts.get(name) === part)
  const others = [...parts].filter(([, other]) => other !== part)
  const { code } = transformSync(own.map(({ code, part }) => (part ? code : withGetters(code))).join('\n'), {
    define: Object.fromEntries(others.map(([name, other]) => [name, `$${other}.${name}`])),
  })
  const reads = new RegExp(`\\$(?:${[START, ...Object.keys(DEFERRED)].join('|')})\\.([\\w$]+)`, 'g')
  const taken = new Set(Array.from(code.matchAll(reads), ([, name]) => name!))
  for (const { name, kind } of declarations)
    if (kind === 'variable' && taken.has(name))
      throw new Error(`The variable ${name} is used across parts. Use a function`)
  return { code: code.replaceAll(`$${START}.`, ''), taken: [...taken] }
}

/** Until its part is loaded, `$part` is a stand-in that loads it. */
const standInsFor = (names: string[], parts: Map<string, string>): string =>
  [...new Set(names.map((name) => parts.get(name)!))]
    .filter((part) => part !== START)
    .map((part) => `let $${part} = new Proxy({}, { get: (_, name) => ($${part} = $load('${part}'))[name] });\n`)
    .join('')

/** The files of the core, by name. */
export async function filesOf(core: Core): Promise<Map<string, string>> {
  const parts = partsByName(core)
  const start = codeOf(START, core, parts)
  const deferred = Object.keys(DEFERRED).map((part) => ({ part, ...codeOf(part, core, parts) }))
  const within = (part: string, names: string[]) => [...new Set(names)].filter((name) => parts.get(name) === part)
  const exportsOf = (part: string) => [...core.exports].filter(([, name]) => parts.get(name) === part)
  const shared = [...core.exports.values(), ...[start, ...deferred].flatMap(({ taken }) => taken)]

  const givers = filesByExport(core)
  const givenBy = (file: string, part: string) => exportsOf(part).filter(([exported]) => givers.get(exported) === file)
  const importLoad = `import { $load } from './${START}.js'\n`
  const stubs = deferred.map(({ part }) => stubsOf(part, givenBy(FUNCTIONS, part)))
  const files = new Map([[`${FUNCTIONS}.js`, importLoad + stubs.join('')]])
  const requires: string[] = []
  for (const { part, code, taken } of deferred) {
    // CommonJS, which is given what it needs: to `require` an ES module fails while an `import()` of it is under way.
    const text = await shorten(
      `'use strict'
      module.exports = (function ({ ${within(START, taken)} }, $load) {
        ${standInsFor(taken, parts)}${code}
        return { ${within(part, shared)} }
      })`,
      false,
    )
    // A process that outlives an upgrade of the package must not load another version's part.
    const file = `${part}-${createHash('sha256').update(text).digest('hex').slice(0, 8)}.cjs`
    files.set(file, text)
    requires.push(
      `${part}: () => $isBundled() ? require('./${file}') : $require(new URL('./${file}', import.meta.url))`,
    )
    const values = givenBy(part, part).map(([exported, name]) => `${name}: ${exported}`)
    if (values.length > 0) files.set(`${part}.js`, `${importLoad}export const { ${values} } = $load('${part}')\n`)
  }

  const given = within(
    START,
    deferred.flatMap(({ taken }) => taken),
  )
  // A bundler with Node's own conditions follows the `require`, and a tool that traces a deployment's files follows the URL.
  const loader = `
    const $builtin = process.getBuiltinModule, $parts = { ${requires} }, $loaded = {}
    const $isBundled = () => typeof require === 'function' && require !== globalThis.require
    const $require = ({ href }) => $builtin('module').createRequire(href)($builtin('url').fileURLToPath(href))
    const $load = (part) => $loaded[part] ??= $parts[part]()({ ${given} }, $load)`
  const names = exportsOf(START).map(([exported, name]) => `${name} as ${exported}`)
  const text = `${loader}\n${standInsFor(start.taken, parts)}${start.code}\nexport { $load, ${names} }`
  return files.set(`${START}.js`, await shorten(text, true))
}
