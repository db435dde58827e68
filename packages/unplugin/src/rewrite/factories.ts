import type { AnyNode, VariableDeclarator } from 'acorn'
import type { Factory } from '../analyse/static-value.ts'
import { wordOf } from '../read/script.ts'
import type { Context } from './context.ts'
import { callOf } from './editor.ts'
import { dropSyntax } from './options-argument.ts'
import { isNeeded } from './prune.ts'

/**
 * Splits a factory's statement in two. Precompiled calls need only the first half, its options in a variable. The
 * second makes its run-time functions, each in a way that lets a bundler drop it, and the parser with it.
 * Gives the source of what the second half still uses.
 */
export function rewriteFactory(context: Context, factory: Factory): string[] {
  const { script, editor, project } = context
  const { call, statement, isPrinter } = factory
  const sourceOf = ({ start, end }: AnyNode) => script.code.slice(start, end)
  const holder = editor.holder(factory)
  const optionsNode = call.arguments[Number(isPrinter)]
  const syntax = optionsNode && dropSyntax(context, optionsNode)
  const base = isPrinter ? `${holder}.options` : holder
  const options = syntax ? `{ ...${base}, syntax: ${syntax} }` : base

  const parent = script.parent(script.wrapped(call))
  const factoryCall = `${sourceOf(call.callee)}(${isPrinter ? `${holder}, ` : ''}${options})`
  const product = parent.type === 'MemberExpression' ? `${factoryCall}.${sourceOf(parent.property)}` : factoryCall
  const lazily = (member = '') => `/* @__PURE__ */ (() => ${product}${member})()`

  const declarations: string[] = []
  if (statement.type === 'ExportDefaultDeclaration') declarations.push(`export default ${lazily()};`)
  else {
    const isExported = statement.type === 'ExportNamedDeclaration'
    const { id } = ((isExported ? statement.declaration : statement) as { declarations: VariableDeclarator[] })
      .declarations[0]!
    const names =
      id.type === 'ObjectPattern'
        ? id.properties.flatMap((part) => (part.type === 'Property' ? [part] : []))
        : [{ key: undefined, value: id }]
    for (const { key, value } of names.filter(({ value }) => isNeeded(context, value))) {
      declarations.push(
        `${isExported ? 'export ' : ''}const ${sourceOf(value)} = ${lazily(key && `[${JSON.stringify(wordOf(key))}]`)};`,
      )
    }
  }

  const open = isPrinter ? editor.linker.helper('openOutput') : `/* @__PURE__ */ ${editor.linker.helper('snapshot')}`
  const args = call.arguments.map((arg) => [arg])
  editor.replace(statement, [`const ${holder} = `, ...callOf(open, args), [';', ...declarations].join(' ')])
  if (project.isListed(script.file) && script.parent(statement) === script.program) {
    editor.append(`export { ${holder} as ${factory.exportName} };`)
  }
  return declarations.length > 0 ? [sourceOf(call.callee), syntax ?? ''] : []
}
