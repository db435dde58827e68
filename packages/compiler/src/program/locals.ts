// Every name that a program gives to a parameter, a variable or a function of its own.
import type { Program } from './program.ts'

/** What a numbered local holds. */
export type Role =
  | 'capture'
  | 'found'
  | 'index'
  | 'item'
  | 'key'
  | 'keys'
  | 'list'
  | 'loop'
  | 'number'
  | 'precision'
  | 'text'
  | 'time'
  | 'value'
  | 'variable'
  | 'width'

type Shared = 'args' | 'at' | 'bare' | 'budget' | 'error' | 'level' | 'options' | 'out' | 'props' | 'state' | 'values'

/** The emitter adds these. */
type Emitted = 'item' | 'parent' | 'render' | 'tables' | `${'data' | 'partial'}${number}`

/** A program that writes bytes adds these. */
type ForBytes = 'piece' | 'view' | `${'gap' | 'length'}${number}`

export type LocalName = Shared | Emitted | ForBytes | `${Role}${number}`

/** In order: `options` if the template reads one, a name for each `${}` value, and the values of the call. */
export function parametersOf({ takesOptions, captures, gathers }: Program): LocalName[] {
  const parameters: LocalName[] = takesOptions ? ['options'] : []
  for (let i = 0; i < captures; i++) parameters.push(`capture${i}`)
  parameters.push(gathers ? 'args' : 'values')
  return parameters
}
