// Unused imports of prefmt are removed here, since a bundler can drop neither a `require` nor an external module.
import type { AnyNode, ImportDeclaration, VariableDeclarator } from 'acorn'
import { declaredBy } from '../analyse/exports.ts'
import { takesTemplates } from '../analyse/static-value.ts'
import { wordOf } from '../read/script.ts'
import type { Context } from './context.ts'

/** Whether anything but rewritten code refers to a declared name. */
export function isNeeded({ script, editor, kept }: Context, name: AnyNode): boolean {
  return (
    script.isExported(name) ||
    script.names.inTypes.has(wordOf(name)) ||
    kept.has(wordOf(name)) ||
    script.hasEval ||
    script.names.bindings.get(name)!.references.some((reference) => !editor.isGone(reference))
  )
}

/** Empties `const { fmt } = prefmt` and `const prefmt = require('prefmt')`. */
export function pruneAlias(context: Context, declarator: VariableDeclarator): void {
  const { script, evaluator, editor } = context
  const { id, init } = declarator
  const resolved = init && !editor.isGone(id) ? evaluator.evaluate(init) : undefined
  if (!init || !(takesTemplates(resolved) || (resolved?.kind === 'members' && resolved.isEntry))) return
  const isSimple =
    id.type === 'Identifier' ||
    (id.type === 'ObjectPattern' &&
      id.properties.every((part) => part.type === 'Property' && !part.computed && part.value.type === 'Identifier'))
  const names = declaredBy(script, declarator)
  // A name that is unknown may be an export that the plugin has no business with, and an `await` is a pause.
  if (
    !isSimple ||
    init.type === 'ObjectExpression' ||
    names.some((name) => !evaluator.evaluate(name) || isNeeded(context, name))
  )
    return
  editor.replace(init, [init.type === 'AwaitExpression' ? 'await {}' : 'Object()'])
}

export function pruneImport(context: Context, statement: ImportDeclaration): void {
  const { script, evaluator, editor, project } = context
  const { source, specifiers } = statement
  if (specifiers.length === 0 || specifiers.some(({ local }) => isNeeded(context, local))) return
  if (specifiers.every(({ local }) => script.names.bindings.get(local)!.references.length === 0)) return
  // TypeScript would drop the import of a listed module whose names are all unused, and its side effects too.
  if (project.listed(wordOf(source), script.file)) editor.replace(statement, ['import ', source, ';'])
  else if (evaluator.module(wordOf(source))?.isEntry) editor.replace(statement, [';'])
}
