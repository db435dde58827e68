import type { AnyNode, Identifier, Program } from 'acorn'

export interface Binding {
  /** Each place that declares the name, as its identifier there. */
  declarations: Identifier[]
  references: AnyNode[]
}

export interface Names {
  /** Every node outside types, each before those that it holds. */
  parents: Map<AnyNode, AnyNode>
  /** For declarations and references alike. A global has none. */
  bindings: Map<AnyNode, Binding>
  /** Names that types mention, which therefore have to stay declared. */
  inTypes: Set<string>
}

interface Block {
  outer: Block | undefined
  bindings: Map<string, Binding>
  holdsVar: boolean
}

// biome-ignore lint/suspicious/noExplicitAny: the walk meets TypeScript's and JSX's nodes, which acorn's types lack
type Loose = any

const FUNCTION = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/
const OPENS_BLOCK =
  /^(?:BlockStatement|StaticBlock|TSModuleBlock|For\w*Statement|CatchClause|SwitchStatement|ClassExpression|TSEnumDeclaration)$/
const TYPE_KEY = /^(?:type(?:Annotation|Parameters|Arguments)|superTypeParameters|returnType|implements)$/
const TYPE_ONLY = /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|Declare\w+|IndexSignature)$/
const DECLARES_ID = /^(?:(?:Function|Class|TSEnum|TSModule|TSImportEquals)Declaration|TSEnumMember)$/

function* childrenOf(node: Loose): Iterable<[key: string, child: Loose]> {
  for (const key in node) {
    if (key === 'loc' || typeof node[key] !== 'object') continue
    for (const child of Array.isArray(node[key]) ? node[key] : [node[key]]) if (child?.type) yield [key, child]
  }
}

/** Whether an identifier under this key is only a word, and no use of a variable. */
function isWord(parent: Loose, key: string, grandparent: Loose): boolean {
  if (key === 'key' || key === 'property') return !parent.computed
  if (key === 'local') return parent.type === 'ExportSpecifier' && !!grandparent.source
  return /^(?:label|imported|exported|meta)$/.test(key) || (key === 'name' && parent.type === 'JSXAttribute')
}

/** In `sloppy` code, a function declared in a block is also a variable of the function around it. */
export function resolveNames(program: Program, sloppy: boolean): Names {
  const names: Names = { parents: new Map(), bindings: new Map(), inTypes: new Set() }
  const uses: [Identifier, Block][] = []
  const open = (outer: Block | undefined, holdsVar: boolean): Block => ({ outer, holdsVar, bindings: new Map() })
  const varBlock = (block: Block): Block => (block.holdsVar ? block : varBlock(block.outer!))

  function declare(pattern: Loose, block: Block): void {
    if (pattern?.type === 'Identifier') {
      const binding = block.bindings.get(pattern.name) ?? { declarations: [], references: [] }
      binding.declarations.push(pattern)
      block.bindings.set(pattern.name, binding)
      names.bindings.set(pattern, binding)
    } else if (
      pattern?.type.endsWith('Pattern') ||
      /^(?:Property|RestElement|TSParameterProperty)$/.test(pattern?.type)
    ) {
      const { properties, elements, left, argument, value, parameter } = pattern
      for (const inner of properties ?? elements ?? [left ?? argument ?? value ?? parameter]) declare(inner, block)
    }
  }

  /** Declares what the node declares, and gives the scope of its children. */
  function enter(node: Loose, parent: Loose, block: Block): Block {
    const { type } = node
    if (DECLARES_ID.test(type)) {
      declare(node.id, sloppy && type === 'FunctionDeclaration' && varBlock(block).outer ? varBlock(block) : block)
    } else if (type === 'VariableDeclarator') declare(node.id, parent.kind === 'var' ? varBlock(block) : block)
    else if (/^Import\w*Specifier$/.test(type)) declare(node.local, block)
    if (!FUNCTION.test(type) && !OPENS_BLOCK.test(type)) return block
    const inner = open(block, FUNCTION.test(parent.type) || type === 'StaticBlock' || type === 'TSModuleBlock')
    for (const pattern of [type.endsWith('Expression') ? node.id : undefined, node.param, ...(node.params ?? [])]) {
      declare(pattern, inner)
    }
    return inner
  }

  function noteTypes(node: Loose): void {
    if (node.type === 'Identifier') names.inTypes.add(node.name)
    for (const [, child] of childrenOf(node)) noteTypes(child)
  }

  function visit(node: Loose, parent: Loose, outer: Block): void {
    const block = enter(node, parent, outer)
    for (const [key, child] of childrenOf(node)) {
      if (TYPE_KEY.test(key) || TYPE_ONLY.test(child.type)) {
        noteTypes(child)
        continue
      }
      const isName = child.type.endsWith('Identifier')
      if (isName && isWord(node, key, parent)) continue
      names.parents.set(child, node)
      if (isName && !names.bindings.has(child)) uses.push([child, key === 'discriminant' ? outer : block])
      visit(child, node, key === 'discriminant' ? outer : block)
    }
  }

  visit(program, program, open(undefined, true))
  for (const [use, innermost] of uses) {
    let block: Block | undefined = innermost
    while (block && !block.bindings.has(use.name)) block = block.outer
    const binding = block?.bindings.get(use.name)
    binding?.references.push(use)
    if (binding) names.bindings.set(use, binding)
  }
  return names
}
