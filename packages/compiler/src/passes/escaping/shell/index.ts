import { textStep } from '../../../tree/build.ts'
import { type Context, type Refusal, UNKNOWN } from '../context.ts'
import { type Frame, readShell, type Shell, START } from './reader.ts'

/** Where single quotes are quotes. */
const IN_CODE: (Frame | undefined)[] = [undefined, '$(', '(', '=(', '${-']
/** What may be open further out. Any other evaluates the result of a command once more. */
const AROUND_CODE = /* @__PURE__ */ (() => [...IN_CODE, '"', '"${'])()

const NO_PLACE: Refusal = {
  message: "This value stands inside the shell's quotes, arithmetic or a comment, or after a backslash, a $ or >&",
  hint: 'The escape adds its own quotes. Move the value out, as in "before "{value}" after", or assign it first: name={value}, and then "$name". Write a dollar sign as \\$',
}

const IN_SUBSCRIPT: Refusal = {
  message: 'This value stands in a subscript, which bash evaluates as arithmetic unless the array is associative',
  hint: 'For a key of an array made by declare -A, assign it first: key={value}, and then array[$key]. For an index, write {n:d|raw}',
}

const IN_DOCUMENT: Refusal = {
  message: 'This value stands in a here-document or its delimiter, where quotes do not protect it',
  hint: 'Assign it before the document: name={value}. Then write $name in it, and leave the delimiter without quotes',
}

function refusalIn(state: string): Refusal {
  const { open, carry } = shellOf(state)
  if (open.includes('<<') || carry.startsWith('<<')) return IN_DOCUMENT
  if (open.at(-1) === '[') return IN_SUBSCRIPT
  return open.includes('((')
    ? { ...NO_PLACE, hint: 'In arithmetic, write {n:d|raw}, which takes only a whole number' }
    : NO_PLACE
}

const shellOf = (state: string): Shell => JSON.parse(state)

/** The value's opening quote is tried out: it has to open single quotes, in code. */
function takesValue(state: string): boolean {
  const probed = readShell(state, "'")
  const open = probed === UNKNOWN ? [] : shellOf(probed).open
  const isNew = open.length > shellOf(state).open.length
  return (
    isNew && open.pop() === "'" && IN_CODE.includes(open.pop()) && open.every((frame) => AROUND_CODE.includes(frame))
  )
}

function startsWord(state: string): boolean {
  const { open, word, carry } = shellOf(state)
  return open.at(-1) !== '${-' && (carry ? carry === '$(' || (carry === '(' && word === 'assignment') : word === 'none')
}

export const shellContext = (): Context => ({
  start: START,
  read: readShell,
  openIn(state) {
    const { open, documents, carry } = shellOf(state)
    return JSON.stringify([open, documents, carry])
  },
  isPlain: (text) => /^[\w%+,./:@-]*$/.test(text),
  place(states, { next }) {
    const unfit = states.find((state) => !takesValue(state))
    if (unfit) return refusalIn(unfit)
    // In `name={list} command`, a second word would be the command.
    const takesList = states.every(startsWord) && /^[\s;&|)]?$/.test(next ?? '')
    return {
      escape: [takesList ? textStep('shellWords') : textStep('shellWord')],
      after: [...states.map((state) => readShell(state, "''")), ...(takesList ? states : [])],
      enclosure: 'shell',
      empty: "''",
      takesList,
    }
  },
})
