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
  /^(?:BlockStatement|StaticBlock|TSModuleBlock|For\w*Statement|CatchClause|SwitchStatement|ClassExpression)$/
const MERGES = /^TS(?:Enum|Module)Declaration$/
const TYPE_KEY = /^(?:type(?:Annotation|Parameters|Arguments)|superType(?:Parameters|Arguments)|returnType|implements)$/
const TYPE_ONLY = /^TS(?:InterfaceDeclaration|TypeAliasDeclaration|Declare\w+|IndexSignature)$/
const DECLARES_ID = /^(?:(?:Function|Class|TSEnum|TSModule|TSImportEquals)Declaration|TSEnumMember)$/

/** In the order of the source, whichever parser made the node. */
function childrenOf(node: Loose): [key: string, child: Loose][] {
  const children: [string, Loose][] = []
  for (const key in node) {
    if (key === 'loc' || typeof node[key] !== 'object') continue
    for (const child of Array.isArray(node[key]) ? node[key] : [node[key]]) if (child?.type) children.push([key, child])
  }
  return children.sort(([, a], [, b]) => a.start - b.start)
}

/** Whether an identifier under this key is only a word, and no use of a variable. */
function isWord(parent: Loose, key: string, grandparent: Loose): boolean {
  if (key === 'key' || key === 'property') return !parent.computed
  if (key === 'local') return parent.type === 'ExportSpecifier' && !!grandparent.source
  return /^(?:label|imported|exported|meta)$/.test(key) || (key === 'name' && parent.type === 'JSXAttribute')
}

/** Whether a declaration leaves nothing in the compiled code. A namespace of types alone is one. */
function isTypeOnly(node: Loose): boolean {
  // Babel's node for the signature of an abstract or overloaded method.
  if (node.type === 'FunctionExpression') return !node.body
  if (node.type !== 'TSModuleDeclaration') return TYPE_ONLY.test(node.type)
  const statements: Loose[] = node.declare ? [] : (node.body.body ?? [])
  return node.body?.type === node.type
    ? isTypeOnly(node.body)
    : statements.every((statement) => isTypeOnly(statement.declaration ?? statement))
}

/** In `sloppy` code, a function declared in a block is also a variable of the function around it. */
export function resolveNames(program: Program, sloppy: boolean): Names {
  const names: Names = { parents: new Map(), bindings: new Map(), inTypes: new Set() }
  const uses: [Identifier, Block][] = []
  /** Those that may be values come first. */
  const imports: [local: Identifier, Block][] = []
  /** What the declarations of one namespace or enum share. */
  const members = new Map<Binding | undefined, Block['bindings']>()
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

  /** The block that a declaration's names belong to. Around a namespace's body is the block of its exports. */
  function homeOf(declaration: AnyNode, block: Block, isHoisted: boolean): Block {
    if (names.parents.get(declaration)?.type === 'ExportNamedDeclaration') return block.outer ?? block
    return isHoisted ? varBlock(block) : block
  }

  /** Declares what the node declares, and gives the scope of its children. */
  function enter(node: Loose, parent: Loose, block: Block): Block {
    const { type } = node
    if (/^Import\w*Specifier$/.test(type)) {
      imports[[node.importKind, parent.importKind].includes('type') ? 'push' : 'unshift']([node.local, block])
      declare(node.local, open(block, false))
    } else if (type === 'VariableDeclarator') declare(node.id, homeOf(parent, block, parent.kind === 'var'))
    else if (DECLARES_ID.test(type))
      declare(node.id, homeOf(node, block, sloppy && type === 'FunctionDeclaration' && !!varBlock(block).outer))
    if (MERGES.test(type)) {
      const binding = names.bindings.get(node.id)
      if (!members.has(binding)) members.set(binding, new Map())
      return { outer: block, holdsVar: false, bindings: members.get(binding)! }
    }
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

  /** A parameter's decorators run outside its function. */
  function isParameter(node: AnyNode): boolean {
    const parent: Loose = names.parents.get(node)
    return /^(?:AssignmentPattern|TSParameterProperty)$/.test(parent.type)
      ? isParameter(parent)
      : FUNCTION.test(parent.type)
  }

  function visit(node: Loose, parent: Loose, outer: Block): void {
    const block = enter(node, parent, outer)
    for (const [key, child] of childrenOf(node)) {
      if (TYPE_KEY.test(key) || isTypeOnly(child)) {
        noteTypes(child)
        continue
      }
      const isName = child.type.endsWith('Identifier')
      if (isName && isWord(node, key, parent)) continue
      names.parents.set(child, node)
      const scope = key === 'discriminant' ? outer : key === 'decorators' && isParameter(node) ? block.outer! : block
      if (isName && !names.bindings.has(child)) uses.push([child, scope])
      visit(child, node, scope)
    }
  }

  visit(program, program, open(undefined, true))
  // An import whose name is also declared can only be a type, or the repeat of one in a component's other script.
  for (const [local, { bindings }] of imports)
    if (!bindings.has(local.name)) bindings.set(local.name, names.bindings.get(local)!)
  for (const [use, innermost] of uses) {
    let block: Block | undefined = innermost
    while (block && !block.bindings.has(use.name)) block = block.outer
    const binding = block?.bindings.get(use.name)
    binding?.references.push(use)
    if (binding) names.bindings.set(use, binding)
  }
  return names
}
