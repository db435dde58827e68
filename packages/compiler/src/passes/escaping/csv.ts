import { factsOf } from '../../filters/facts.ts'
import { recordOf } from '../../filters/index.ts'
import type { Step } from '../../tree/ast.ts'
import { callStep, literal, textStep } from '../../tree/build.ts'
import { afterCsv, type CsvPlace, type CsvState, isQuoted, separatorsIn, withoutMark } from '../../tree/csv.ts'
import type { Options } from '../../tree/options.ts'
import { argumentsOf, plainStep } from '../../tree/walk.ts'
import type { Context, Refusal } from './context.ts'

export const FIELD = '\0'

const UNSETTLED: Refusal = {
  message: 'This value is inside quotes in only some cases, and a filter is given its text',
  hint: 'Open and close the quotes outside the blocks, or apply the filter to the field',
}

/** `ownText` is all the text of the template, with `FIELD` for each field. It tells the separators, or else `choices` does. */
export function csvContext(ownText: string, choices: string, options: Options): Context {
  // A comma in a heading does not take away the semicolons between the values.
  const rows = ownText.split('\n').filter((line) => line.includes(FIELD))
  const found = [...new Set(separatorsIn(ownText) + separatorsIn(rows.join('')))].join('') || separatorsIn(choices)
  const separators = found || ','
  const separatorsArgument = literal(separators === ',' ? undefined : separators)
  const read = (state: string, text: string) =>
    afterCsv(state as CsvState, state === 'start' && ownText[0] === text[0] ? withoutMark(text) : text, separators)
  /** Whether a cell ends within the text after its value, or with a quote at the end of that text. */
  const endsWithin = (state: string, text: string) =>
    [...text].some((sign) => (state = read(state, sign)) === 'start') || state === 'closed'
  let isDeferred = false

  return {
    start: 'start',
    read,
    blank: callStep('blankNull'),
    openIn: (state) => (isQuoted(state as CsvState) ? '"' : ''),
    isPlain: (text) => ![...`${separators}"\r\n`].some((sign) => text.includes(sign)),
    place(states, { steps, next, following, isFiltered }) {
      const endsCell = next === '' || (next && read('text', next) === 'start')
      const places = new Set(
        states.map((state): CsvPlace => (state === 'start' && endsCell ? 'cell' : (state as CsvState))),
      )
      let [where] = places
      if (places.size > 1 || (where === 'start' && next === undefined)) {
        // Only the output can tell. A filter must not see the marks that ask it, so there the stricter place counts.
        const quoted = states.filter((state) => isQuoted(state as CsvState)).length
        if (isFiltered && quoted > 0 && quoted < states.length) return UNSETTLED
        where = !isFiltered ? 'later' : quoted > 0 ? 'opened' : 'start'
        isDeferred ||= !isFiltered
      }
      // As in `{amount} {unit}`, where the rest of the cell decides whether a minus starts a formula.
      const leads =
        !isFiltered &&
        next !== '' &&
        states.some(
          (state) => (state === 'start' || state === 'opened') && !endsWithin(read(state, 'x'), following ?? ''),
        )
      isDeferred ||= leads
      return {
        escape: [
          textStep('csvValue', literal(where), literal(isNumber(steps, options) || undefined), separatorsArgument),
          ...(leads ? [textStep('csvLeading', literal('=+-@'.includes(next ?? '')))] : []),
        ],
        after: [...states, ...states.map((state) => read(state, 'x'))],
        enclosure: 'csv',
      }
    },
    finish: () => (isDeferred ? textStep('csvSettled', literal(found)) : undefined),
  }
}

/** Whether a chain ends in a number that it has written itself, or in a constant default. */
function isNumber(steps: readonly Step[], options: Options): boolean {
  const isConstant = (step: Step) => argumentsOf(step).every(({ type }) => type === 'Literal')
  const isFallback = (step: Step) => recordOf(options, step)?.role === 'fallback'
  const last = steps.findLast(
    (step) => !isFallback(step) && (plainStep(step).type !== 'Format' || factsOf(options, step).takes === 'number'),
  )
  if (!last || !steps.filter(isFallback).every(isConstant)) return false
  const { takes, gives } = factsOf(options, last)
  return (
    gives === 'digits' || (takes === 'number' && !recordOf(options, last)?.args.some(({ kind }) => kind === 'text'))
  )
}
