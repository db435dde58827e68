// The second parser, for valid code that acorn and its TypeScript plugin refuse.
import { createRequire } from 'node:module'
import type { ParserOptions, ParserPlugin } from '@babel/parser'
import type { Program } from 'acorn'

/** Babel's complaints about code that TypeScript accepts. The tree is whole in spite of them. */
const HARMLESS = new Set([
  // Babel cannot know that an imported name is only a type.
  'VarRedeclaration',
  'DuplicateExport',
  'UnsupportedParameterDecorator',
])

const LENIENT: ParserOptions = {
  errorRecovery: true,
  allowReturnOutsideFunction: true,
  allowNewTargetOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  createImportExpressions: true,
}

const EVERYWHERE: ParserPlugin[] = [
  ['estree', { classFeatures: true }],
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'sourcePhaseImports',
  'deprecatedImportAssert',
]

/** Gives a tree of the same shape as acorn's. Babel is loaded by the first call, which most builds never make. */
export function parseWithBabel(code: string, sourceType: Program['sourceType'], plugins: ParserPlugin[]): Program {
  const babel: typeof import('@babel/parser') = createRequire(import.meta.url)('@babel/parser')
  const { program, errors } = babel.parse(code, { ...LENIENT, sourceType, plugins: [...EVERYWHERE, ...plugins] })
  const fault = errors?.find(({ reasonCode }) => !HARMLESS.has(reasonCode))
  if (fault) throw fault
  return program as unknown as Program
}
