import type { AnyNode } from 'acorn'
import { type Script, wordOf } from '../read/script.ts'
import { canChange } from './changes.ts'
import type { Evaluator } from './evaluator.ts'
import { type Members, memberOf, membersOf, type StaticValue } from './static-value.ts'

/** The names that a declaration declares. */
export function declaredBy(script: Script, declaration: AnyNode): AnyNode[] {
  const within = (node: AnyNode): AnyNode[] => {
    if (node.type === 'VariableDeclaration') return node.declarations.flatMap(within)
    if (node.type === 'ObjectPattern') return node.properties.flatMap(within)
    if (node.type === 'ArrayPattern') return node.elements.flatMap((element) => (element ? within(element) : []))
    if (node.type === 'Identifier') return script.names.bindings.has(node) ? [node] : []
    const { id, value, left, argument } = node as Partial<Record<'id' | 'value' | 'left' | 'argument', AnyNode>>
    const inner = id ?? value ?? left ?? argument
    return inner ? within(inner) : []
  }
  return within(declaration)
}

const isTypeExport = (node: AnyNode) => (node as { exportKind?: string }).exportKind === 'type'

/** What one statement exports. */
export function exportsIn(
  evaluator: Evaluator,
  statement: AnyNode,
): [name: string, resolved: StaticValue | undefined][] {
  if (isTypeExport(statement)) return []
  switch (statement.type) {
    case 'ExportDefaultDeclaration':
      return [['default', evaluator.evaluate(statement.declaration)]]
    case 'ExportAllDeclaration': {
      const module = evaluator.module(wordOf(statement.source))
      if (statement.exported) return [[wordOf(statement.exported), module]]
      return [...(module?.members ?? [])].filter(([name]) => name !== 'default')
    }
    case 'ExportNamedDeclaration': {
      const { declaration, source, specifiers } = statement
      if (declaration)
        return declaredBy(evaluator.script, declaration).map((name) => [wordOf(name), evaluator.evaluate(name)])
      return specifiers
        .filter((specifier) => !isTypeExport(specifier))
        .map(({ local, exported }) => [
          wordOf(exported),
          source ? memberOf(evaluator.module(wordOf(source)), wordOf(local)) : evaluator.evaluate(local),
        ])
    }
    default:
      return []
  }
}

export function exportsOf(evaluator: Evaluator): Members {
  // A module's own exports hide those of `export *`.
  const rank = (statement: AnyNode) => Number(statement.type !== 'ExportAllDeclaration')
  const statements = evaluator.script.program.body.toSorted((a, b) => rank(a) - rank(b))
  const exported = statements.flatMap((statement) => exportsIn(evaluator, statement))
  // Any importer could change an object, unseen by the others.
  const lasting = exported.map(([name, resolved]) => [name, canChange(resolved) ? undefined : resolved])
  return { ...membersOf(Object.fromEntries(lasting)), isFixed: true }
}
