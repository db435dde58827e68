import type { ParserPlugin } from '@babel/parser'
import { tsPlugin } from '@sveltejs/acorn-typescript'
import { type Options, Parser, type Program } from 'acorn'
import { parseWithBabel } from './babel.ts'

type Reading = (code: string, sourceType: Program['sourceType']) => Program

const TypeScript = Parser.extend(tsPlugin())
const WithJsx = Parser.extend(tsPlugin({ jsx: true }))
const LENIENT: Options = { ecmaVersion: 'latest', allowReturnOutsideFunction: true, checkPrivateFields: false }

const withAcorn =
  (parser: typeof Parser): Reading =>
  (code, sourceType) =>
    parser.parse(code, { ...LENIENT, sourceType, locations: parser !== Parser })

/** TypeScript takes both kinds of decorator, and Babel only one at a time. */
const withBabel = (...plugins: ParserPlugin[]): Reading[] =>
  (['decorators', 'decorators-legacy'] as const).map(
    (decorators) => (code, sourceType) => parseWithBabel(code, sourceType, [decorators, ...plugins]),
  )

const [ACORN, ACORN_TS, ACORN_TSX] = [withAcorn(Parser), withAcorn(TypeScript), withAcorn(WithJsx)]
const [BABEL_TS, BABEL_TSX] = [withBabel('typescript'), withBabel('typescript', 'jsx')]

/** The ways to read a file, best first. */
function readingsOf(file: string): [acorn: Reading[], babel: Reading[]] {
  if (/\.d\.(?:\w+\.)?[cm]?ts$/.test(file)) return [[ACORN_TS], withBabel(['typescript', { dts: true }])]
  if (/\.[cm]?ts$/.test(file)) return [[ACORN_TS], BABEL_TS]
  if (/\.[cm]?tsx$/.test(file)) return [[ACORN_TSX], BABEL_TSX]
  // A component's name does not tell its language. TypeScript is first, since JavaScript takes `f<T>(x)` for comparisons.
  if (/\.(?:vue|svelte|astro)$/.test(file))
    return [
      [ACORN_TS, ACORN_TSX, ACORN],
      [...BABEL_TS, ...BABEL_TSX],
    ]
  // A `.js` file may hold JSX, or types that a later step strips.
  return [file.endsWith('x') ? [ACORN_TSX] : [ACORN, ACORN_TSX], [...withBabel('jsx'), ...BABEL_TSX]]
}

/** The first reading that fits, or the error of the one that got furthest. CommonJS need not be valid as a module. */
export function parse(code: string, file: string): Program {
  let furthest: { pos: number } | undefined
  for (const readings of readingsOf(file)) {
    for (const sourceType of ['module', 'script'] as const) {
      for (const read of readings) {
        try {
          return read(code, sourceType)
        } catch (error) {
          if (!furthest || (error as { pos: number }).pos > furthest.pos) furthest = error as { pos: number }
        }
      }
    }
  }
  throw furthest
}
