import { SHAPING_OPTIONS } from '@prefmt/compiler/entries/shared.ts'
import type { StaticValue } from './static-value.ts'

/** Stands for a value that only a call reads. The compiler needs to know no more than that it is there. */
export const READ_AT_RUN_TIME = (): never => {
  throw new TypeError('An option was read before its time')
}

// A query's name is written into its plan.
const SHAPE_THE_CODE = [...SHAPING_OPTIONS, 'name']

/** Options for the compiler from what is known of the user's, or the reason why that is not enough. */
export function constantOptions(resolved: StaticValue | undefined, isSql: boolean): Record<string, unknown> | string {
  if (resolved?.kind === 'constant' && resolved.value === undefined) return {}
  if (resolved?.kind !== 'members') return 'its options are not known at build time'
  const options: Record<string, unknown> = {}
  for (const [name, member] of resolved.members) {
    const members = member?.kind === 'members' ? [...member.members] : undefined
    if (member?.kind === 'constant') options[name] = member.value
    else if (name === 'placeholder' && isSql) options[name] = READ_AT_RUN_TIME
    else if (name === 'escape' && member?.kind === 'function') options[name] = READ_AT_RUN_TIME
    else if (name === 'filters' && members)
      options[name] = Object.fromEntries(members.map(([key]) => [key, READ_AT_RUN_TIME]))
    else if (name === 'partials' && members?.every(([, text]) => text?.kind === 'constant')) {
      options[name] = Object.fromEntries(members.map(([key, text]) => [key, (text as { value: unknown }).value]))
    } else if (SHAPE_THE_CODE.includes(name)) return `its ${name} option is not known at build time`
    else options[name] = READ_AT_RUN_TIME
  }
  return options
}
