import type {
  AnyNode,
  CallExpression,
  MemberExpression,
  ObjectExpression,
  Property,
  TemplateLiteral,
  VariableDeclaration,
} from 'acorn'
import type { Project } from '../project.ts'
import type { Binding } from '../read/names.ts'
import { isWrapper, type Script, wordOf } from '../read/script.ts'
import { isFreeze, staysAsWritten } from './changes.ts'
import { entries, productOf } from './entries.ts'
import { exportsOf } from './exports.ts'
import { factoryStatement } from './factories.ts'
import { type Known, type Members, memberOf, membersOf, takesTemplates } from './known.ts'

const constant = (value: unknown): Known => ({ kind: 'constant', value })

/** Works out, without running anything, what the expressions of one script are. */
export class Evaluator {
  readonly script: Script
  readonly #project: Project
  /** The listed modules that have been read for this, which the build must watch. */
  readonly modules: Map<string, Members | undefined>
  readonly #known = new Map<AnyNode, Known | undefined>()

  constructor(script: Script, project: Project, modules = new Map<string, Members | undefined>()) {
    this.script = script
    this.#project = project
    this.modules = modules
  }

  know(node: AnyNode): Known | undefined {
    if (!this.#known.has(node)) {
      // Whatever depends on itself is unknown.
      this.#known.set(node, undefined)
      this.#known.set(node, this.#evaluate(node))
    }
    return this.#known.get(node)
  }

  /** What a module exports, if it is prefmt's or a listed one. */
  module(specifier: string): Members | undefined {
    const file = this.#project.listed(specifier, this.script.file)
    if (!file) return entries.get(specifier)
    if (!this.modules.has(file)) {
      this.modules.set(file, undefined)
      this.modules.set(file, exportsOf(new Evaluator(this.#project.read(file), this.#project, this.modules)))
    }
    return this.modules.get(file)
  }

  keyOf(node: MemberExpression | Property | Extract<AnyNode, { type: 'Property' }>): string | undefined {
    const key = node.type === 'Property' ? node.key : node.property
    if (!node.computed) return key.type === 'PrivateIdentifier' ? undefined : wordOf(key)
    return this.#text(key)
  }

  #text(node: AnyNode | undefined): string | undefined {
    const known = node && this.know(node)
    return known?.kind === 'constant' && typeof known.value === 'string' ? known.value : undefined
  }

  #evaluate(node: AnyNode): Known | undefined {
    if (isWrapper(node)) return this.know(node.expression)
    switch (node.type) {
      case 'Literal':
        return node.regex ? undefined : { kind: 'constant', value: node.value, literal: node }
      case 'TemplateLiteral':
        return this.#template(node)
      case 'BinaryExpression': {
        const parts = node.operator === '+' ? [this.#text(node.left), this.#text(node.right)] : [undefined]
        return parts.includes(undefined) ? undefined : constant(parts.join(''))
      }
      case 'ArrayExpression': {
        const items = node.elements.map((item) => this.#text(item ?? undefined))
        return items.includes(undefined) ? undefined : constant(items)
      }
      case 'ObjectExpression':
        return this.#object(node)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return this.#function(node)
      case 'Identifier': {
        const binding = this.script.names.bindings.get(node)
        if (!binding) return node.name === 'undefined' ? constant(undefined) : undefined
        return binding.declarations[0] === node ? this.#binding(binding) : this.know(binding.declarations[0]!)
      }
      case 'MemberExpression':
        return memberOf(this.know(node.object), this.keyOf(node))
      case 'AwaitExpression':
        return node.argument.type === 'ImportExpression' ? this.#entry(node.argument.source) : undefined
      case 'CallExpression':
        return this.#call(node)
      default:
        return undefined
    }
  }

  #entry = (specifier: AnyNode | undefined) => entries.get(this.#text(specifier) ?? '')

  #function({ type, start, end }: AnyNode): Known {
    const mentionsThis = /\b(?:this|super|eval)\b/.test(this.script.code.slice(start, end))
    return { kind: 'function', usesThis: type !== 'ArrowFunctionExpression' && mentionsThis }
  }

  #template(node: TemplateLiteral): Known | undefined {
    const values = node.expressions.map((expression) => this.#text(expression))
    if (values.includes(undefined)) return undefined
    const value = node.quasis.map((quasi, i) => quasi.value.cooked + (values[i] ?? '')).join('')
    return { kind: 'constant', value, literal: values.length > 0 ? undefined : node }
  }

  #object(node: ObjectExpression): Known | undefined {
    const object = membersOf({})
    for (const property of node.properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.know(property.argument)
        if (spread?.kind !== 'members' || spread.isEntry) return undefined
        for (const [key, value] of spread.members) object.members.set(key, value)
        continue
      }
      const key = this.keyOf(property)
      if (key === undefined || key === '__proto__') return undefined
      const value = this.know(property.value)
      // A getter runs whenever the object is read, and could change it.
      if (property.kind !== 'init' && value?.kind === 'function' && value.usesThis) return undefined
      object.members.set(key, property.kind === 'init' ? value : undefined)
    }
    return object
  }

  #call(call: CallExpression): Known | undefined {
    const { callee, arguments: args } = call
    if (callee.type === 'Identifier' && callee.name === 'require' && this.#isRequire(callee))
      return this.#entry(args[0])
    if (isFreeze(this, call)) {
      const frozen = this.know(args[0]!)
      return frozen?.kind === 'members' || frozen?.kind === 'constant' ? { ...frozen, isFixed: true } : undefined
    }
    const known = this.know(callee)
    if (known?.kind === 'identity')
      return args[0] && takesTemplates(this.know(args[0])) ? this.know(args[0]) : undefined
    const place = known?.kind === 'api' && known.form === 'factory' && factoryStatement(this, call)
    if (!place) return undefined
    const isPrinter = known.name === 'createPrinter'
    const given = args[Number(isPrinter)]
    const options = given ? this.know(given) : membersOf({})
    return productOf({ ...place, file: this.script.file, call, isPrinter, options })
  }

  /** CommonJS's own, or one from `createRequire`. */
  #isRequire(name: AnyNode): boolean {
    const declaration = this.script.names.bindings.get(name)?.declarations[0]
    if (!declaration) return true
    const { start, end } = this.script.parent(declaration)
    return /^require\s*=\s*(?:\w+\.)?createRequire\(/.test(this.script.code.slice(start, end))
  }

  #binding(binding: Binding): Known | undefined {
    const [name, ...again] = binding.declarations
    if (again.length > 0 || binding.references.some((reference) => this.script.isWritten(reference))) return undefined
    const known = this.#declared(name!)
    // Known ahead of the check, which may come back to this name through a call's callee.
    this.#known.set(name!, known)
    return staysAsWritten(this, binding, known) ? known : undefined
  }

  /** The value that a declaration gives to a name or a pattern. */
  #declared(target: AnyNode): Known | undefined {
    const parent = this.script.parent(target)
    const owner = this.script.parent(parent)
    if (parent.type === 'FunctionDeclaration') return parent.id === target ? this.#function(parent) : undefined
    if (parent.type === 'VariableDeclarator') {
      // A `var` in a branch or a loop may never be given its value.
      const around = this.script.parent(owner)
      const isSure =
        (owner as VariableDeclaration).kind !== 'var' ||
        /^(?:Program|Export)/.test(around.type) ||
        /Function/.test(this.script.parent(around)?.type)
      return parent.init && isSure ? this.know(parent.init) : undefined
    }
    if (parent.type === 'Property') return memberOf(this.#declared(owner), this.keyOf(parent))
    if (owner?.type === 'ImportDeclaration') {
      const module = this.module(wordOf(owner.source))
      if (parent.type === 'ImportNamespaceSpecifier') return module
      return memberOf(module, parent.type === 'ImportSpecifier' ? wordOf(parent.imported) : 'default')
    }
    // TypeScript's `import name = require(…)`.
    return this.#entry((parent as { moduleReference?: { expression?: AnyNode } }).moduleReference?.expression)
  }
}
