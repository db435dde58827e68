import { MAX_BRANCHES } from '../../base/limits.ts'
import type { Tags } from '../../parse/tags.ts'
import type { Tree } from '../../parse/tree.ts'
import type { Expression } from '../../tree/ast.ts'
import { call } from '../../tree/build.ts'
import type { Options } from '../../tree/options.ts'
import { helperFunction } from './functions.ts'
import { goTags, templateFlavor } from './index.ts'
import type { GoFunction, GoParser } from './parser.ts'

function oneOf(args: Expression[], { reader }: GoParser): Expression {
  const words = args.slice(0, -1)
  if (words.some((word) => word.type !== 'Literal')) reader.fail('syntax', 'The words of "oneOf" must be constants')
  return call('sqlOneOf', args.at(-1)!, ...words)
}

/** Go's actions inside SQL, where each one's output is a bound parameter. */
export function goSqlTags(tree: Tree, options: Options): Tags {
  const functions = new Map<string, GoFunction>([
    ...templateFlavor.functions,
    ['param', helperFunction('sqlSpread', 1)],
    ['ident', helperFunction('sqlIdent', 1)],
    ['raw', helperFunction('sqlRaw', 1)],
    ['oneOf', [2, MAX_BRANCHES, oneOf]],
  ])
  return goTags(tree, options, { ...templateFlavor, functions, binds: true })
}
