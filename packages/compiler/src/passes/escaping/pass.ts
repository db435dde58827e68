import { Problem } from '../../diagnostics/problem.ts'
import type { Source } from '../../diagnostics/source.ts'
import type { Definition, Include, Node } from '../../tree/ast.ts'
import type { EscapeKind, Options } from '../../tree/options.ts'
import type { Open, Quoting } from './quoting.ts'

export interface Pass {
  readonly options: Options
  readonly kind: EscapeKind
  readonly quoting: Quoting | undefined
  /** Whether the text so far goes to a filter, which must not be given the marks of `csvMarked`. */
  isFiltered: boolean
  /** Of the template that is being read. */
  source: Source
  margin: number
  find(include: Include, from: Source): Definition
  /** The included templates that are being read. */
  readonly entered: Set<Definition>
  /** For each included template, what it leaves open, by what was open before it. */
  readonly leftOpen: Map<Definition, Map<string, Open[]>>
  /** How many values have been escaped so far. */
  escaped: number
  visits: number
}

export function refuse({ source }: Pass, at: Node, message: string, hint: string): never {
  throw new Problem(source, at.start, 'filter', message, hint)
}

export function checkShellPlace(pass: Pass, node: Node): void {
  if (pass.kind !== 'shell' || !pass.quoting!.isQuoted()) return
  const hint =
    'The escape adds its own quotes. Move the value out of these, as in "before "{value}" after". Write a dollar sign as \\$'
  refuse(
    pass,
    node,
    "This value stands inside the shell's quotes, arithmetic or a comment, or after a backslash or a $",
    hint,
  )
}
