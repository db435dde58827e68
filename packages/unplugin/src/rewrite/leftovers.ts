import type { AnyNode } from 'acorn'
import { declaredBy, exportsIn } from '../analyse/exports.ts'
import { takesTemplates } from '../analyse/static-value.ts'
import { isWrapper } from '../read/script.ts'
import type { Context } from './context.ts'

const HINT = 'To allow it, put a prefmt-ignore comment on the line above'

/** Whether a comment on the node's line, or on the one above, asks the plugin to leave it. */
export function isIgnored(code: string, { start }: AnyNode): boolean {
  const line = code.lastIndexOf('\n', start)
  const above = code.slice(code.lastIndexOf('\n', line - 1) + 1, Math.max(line, 0))
  return (
    /^\s*\{?\/[/*]\s*prefmt-ignore/.test(above) || /\/\*\s*prefmt-ignore[^*]*\*\/\s*$/.test(code.slice(line + 1, start))
  )
}

/** For `strict`: reports each place from which a template can still reach the run-time compiler. */
export function reportLeftovers(context: Context): void {
  const { script, evaluator, editor, report, project, skipped } = context
  const refuse = (node: AnyNode, message: string) => {
    if (!isIgnored(script.code, node)) report.error('option', { start: node.start, end: node.end, message, hint: HINT })
  }
  for (const [node, parent] of script.names.parents) {
    if (node.type.startsWith('Export') && !project.isListed(script.file)) {
      if (!exportsIn(evaluator, node).some(([, resolved]) => takesTemplates(resolved))) continue
      refuse(node, 'Templates given to this export would be left to run time. List this file in the modules option')
    }
    const isDeclaration = script.names.bindings.get(node)?.declarations.some((name) => name === node)
    const isUse = /^(?:Identifier|(?:Member|Call|Await)Expression)$/.test(node.type) || isWrapper(node)
    if (!isUse || isDeclaration || editor.isGone(node) || !takesTemplates(evaluator.evaluate(node))) continue
    if (skipped.has(node)) {
      const reason = skipped.get(node)
      if (reason) refuse(node, `This template would be left to run time: ${reason}`)
    } else if (!isFollowed(context, node, parent))
      refuse(node, 'This is passed on as a value, so its templates would be left to run time')
  }
}

/** Whether the plugin sees where the value goes from here. */
function isFollowed({ script, evaluator }: Context, node: AnyNode, parent: AnyNode): boolean {
  if (isWrapper(parent) || parent.type.startsWith('Export')) return true
  if (parent.type === 'MemberExpression') {
    const resolved = evaluator.evaluate(node)
    return (
      evaluator.keyOf(parent) !== undefined &&
      (resolved?.kind !== 'api' || resolved.form === 'located' || !!evaluator.evaluate(parent))
    )
  }
  if (parent.type === 'VariableDeclarator')
    return parent.id.type !== 'Identifier' || declaredBy(script, parent).every((name) => evaluator.evaluate(name))
  if (parent.type === 'BinaryExpression') return true
  return parent.type === 'CallExpression' && takesTemplates(evaluator.evaluate(parent))
}
