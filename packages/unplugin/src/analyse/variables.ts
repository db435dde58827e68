// The static value of a name: what its one declaration gives it, if nothing can change that afterwards.

import type { AnyNode, Identifier, ImportDeclaration, VariableDeclaration } from 'acorn'
import { type Script, wordOf } from '../read/script.ts'
import { staysAsWritten } from './changes.ts'
import type { Evaluator } from './evaluator.ts'
import { declaredBy } from './exports.ts'
import { valueOfFunction } from './expressions.ts'
import type { StaticValue } from './static-value.ts'
import { memberOf, takesTemplates } from './static-value.ts'

export function valueOfName(evaluator: Evaluator, name: Identifier): StaticValue | undefined {
  const { script } = evaluator
  const binding = script.names.bindings.get(name)
  if (!binding) return name.name === 'undefined' ? { kind: 'constant', value: undefined } : undefined
  // All uses share the answer for the declaration.
  if (name !== binding.declarations[0]) return evaluator.evaluate(binding.declarations[0]!)

  const isReassigned =
    binding.declarations.length > 1 || binding.references.some((reference) => script.isWritten(reference))
  if (isReassigned) return undefined
  const value = declaredValue(evaluator, name)
  // The check below can come back to this name, through the callee of a call.
  evaluator.assume(name, value)
  return staysAsWritten(evaluator, binding, value) ? value : undefined
}

/** The value that a declaration gives to a name, or to a pattern that holds names. */
function declaredValue(evaluator: Evaluator, target: AnyNode): StaticValue | undefined {
  const { script } = evaluator
  const parent = script.parent(target)
  switch (parent.type) {
    case 'FunctionDeclaration':
      return parent.id === target ? valueOfFunction(evaluator, parent) : undefined
    case 'VariableDeclarator': {
      const declaration = script.parent(parent) as VariableDeclaration
      if (!parent.init || !surelyRuns(script, declaration, parent)) return undefined
      const value = evaluator.evaluate(parent.init)
      // A direct `eval` can assign to the name. Nobody replaces a formatter in that way.
      return declaration.kind === 'const' || !script.hasEval || takesTemplates(value) ? value : undefined
    }
    case 'Property':
      return memberOf(declaredValue(evaluator, script.parent(parent)), evaluator.keyOf(parent))
    case 'ImportNamespaceSpecifier':
      return importedModule(evaluator, parent)
    case 'ImportDefaultSpecifier':
      return memberOf(importedModule(evaluator, parent), 'default')
    case 'ImportSpecifier':
      return memberOf(importedModule(evaluator, parent), wordOf(parent.imported))
    default:
      // TypeScript's `import name = require(…)`.
      return evaluator.loadedEntry(
        (parent as { moduleReference?: { expression?: AnyNode } }).moduleReference?.expression,
      )
  }
}

/** A listed module under `import defer` is not followed, since precompiled calls would make it run at once. */
function importedModule(evaluator: Evaluator, specifier: AnyNode): StaticValue | undefined {
  const { source, phase } = evaluator.script.parent(specifier) as ImportDeclaration & { phase?: string }
  return phase ? evaluator.loadedEntry(source) : evaluator.module(wordOf(source))
}

/** A `var` can be read without having been given its value: above its declaration, or if that is in a branch or a loop. */
function surelyRuns(script: Script, declaration: VariableDeclaration, declarator: AnyNode): boolean {
  if (declaration.kind !== 'var') return true
  if (isReadEarly(script, declarator)) return false
  const around = script.parent(declaration)
  const isAtTop = /^(?:Program|Export)/.test(around.type)
  return isAtTop || /Function/.test(script.parent(around)?.type)
}

/** A function, a field or an export that stands above the declarator reads the name later. */
function isReadEarly(script: Script, declarator: AnyNode): boolean {
  const runsFirst = (node: AnyNode): boolean =>
    node.end > declarator.start ||
    (!/Function|PropertyDefinition|ExportSpecifier/.test(node.type) && runsFirst(script.parent(node)))
  return declaredBy(script, declarator)
    .flatMap((name) => script.names.bindings.get(name)!.references)
    .some((use) => use.end <= declarator.start && runsFirst(use))
}
