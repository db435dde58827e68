// What the types know of filters. It follows from the compiler's records.

import type { FilterRecords } from '@prefmt/compiler/entries/shared.ts'

type Hue = 'black' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'white'
type Color = Hue | `${Hue}Bright` | 'gray' | 'grey' | 'ansi256' | 'rgb' | 'hex'
type Attribute = 'bold' | 'dim' | 'italic' | 'underline' | 'overline' | 'blink' | 'inverse' | 'hidden' | 'strikethrough'

/** The records of styles are made in a loop, and so have no names in their type. A test compares the two. */
type Style = Color | `bg${Capitalize<Color>}` | Attribute | 'style' | 'link'

export type BuiltInFilter = keyof FilterRecords | Style

/** What a step must be given. A spec also takes any object, which may have a formatter of its own. */
export type Wanted = 'number' | 'date' | 'list' | 'number spec' | 'date spec' | 'any'

type WantedFor = {
  number: 'number'
  date: 'date'
  records: 'list'
  texts: 'list'
  part: 'list'
  text: 'any'
  any: 'any'
}

/** `get` reads a key, which a value of any kind may have. Two filters that refuse a number are recorded as taking any value. */
export type WantedBy<Name> = Name extends 'reverse' | 'entries'
  ? 'list'
  : Name extends Exclude<keyof FilterRecords, 'get'>
    ? WantedFor[FilterRecords[Name]['takes']]
    : 'any'

/** The filters whose result has the items that they were given. */
export type KeepsItems = 'sort' | 'reverse' | 'slice' | 'where'

/** The names of the filters in these options: `string` if they could be any. */
export type OwnFilters<O> = O extends unknown ? ('filters' extends keyof O ? NamesIn<O['filters']> : never) : never

type NamesIn<Filters> = Filters extends undefined ? never : [keyof Filters] extends [never] ? string : keyof Filters
