// A template's values as the text of a TypeScript type.

import type { Shape, Values } from './shape.ts'

export interface Spelling {
  numeric: string
  /** The type of an object with these members. */
  source(members: string): string
}

export const keyText = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name))

export const memberText = (name: string, shape: Shape, spelling: Spelling): string =>
  `${keyText(name)}${shape.isRequired ? '' : '?'}: ${typeText(shape, spelling)}`

export function typeText(shape: Shape | undefined, spelling: Spelling): string {
  // A string or a list has a length too, and what may be absent may as well be null or false.
  if (!shape?.isRequired || shape.members.size === 0 || shape.members.has('length'))
    return shape?.isNumeric ? spelling.numeric : 'unknown'
  return [...shape.members.values()].some(({ isRequired }) => isRequired) ? namesText(shape, spelling) : 'unknown'
}

export const namesText = ({ members }: Shape, spelling: Spelling): string =>
  spelling.source(`{ ${Array.from(members, ([name, shape]) => memberText(name, shape, spelling)).join('; ')} }`)

/** The list of a call's arguments. */
export function argumentsText({ positional, names }: Values, spelling: Spelling): string {
  const items = Array.from(positional, (shape) => typeText(shape, spelling))
  const isNeeded = [...names.members.values()].some(({ isRequired }) => isRequired)
  if (names.members.size > 0) items.push(isNeeded ? namesText(names, spelling) : `(${namesText(names, spelling)})?`)
  return `[${items.join(', ')}]`
}
