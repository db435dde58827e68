// The facts of every step, also of those that are no built-in filters: specs, and the helpers of other syntaxes and of passes.
import type { Step } from '../tree/ast.ts'
import type { AnyHelper, HelperName } from '../tree/helpers.ts'
import type { Options } from '../tree/options.ts'
import { needsNumber } from '../tree/spec.ts'
import { plainStep, unknownNode } from '../tree/walk.ts'
import { builtInFilters, recordOf } from './index.ts'
import { ALL, ALL_BUT_CSV, MARKUP, OUTSIDE_QUOTES, UNCUT } from './keeps.ts'
import type { Facts, Gives } from './record.ts'

/** Of a helper that is not listed, nothing is assumed. */
const UNKNOWN: Facts = { takes: 'any', gives: 'any', cost: 'small', keeps: [] }
const UNKNOWN_TEXT: Facts = { takes: 'any', gives: 'text', cost: 'linear', keeps: [] }

const USERS_FILTER: Facts = { takes: 'any', gives: 'any', cost: 'linear', keeps: [] }
const CHOICE: Facts = { takes: 'any', gives: 'text', cost: 'linear', keeps: ALL }

function helperFacts(): Partial<Record<HelperName, Facts>> {
  const text = { ...UNKNOWN_TEXT, takes: 'text' } as const
  const growing = { ...text, cost: 'grows' } as const
  const lossless = { ...text, isLossless: true } as const
  const sparing = { ...lossless, sparesNumbers: () => true }
  return {
    // What specs stand for.
    text: { ...text, keeps: MARKUP },
    ascii: { ...text, keeps: OUTSIDE_QUOTES, suits: MARKUP },
    inspectLines: { ...growing, keeps: OUTSIDE_QUOTES, suits: MARKUP },
    codeStyle: { ...text, keeps: UNCUT },
    strftime: { ...UNKNOWN_TEXT, takes: 'date', keeps: MARKUP },
    percentOf: { ...UNKNOWN_TEXT, takes: 'number', keeps: MARKUP },
    // Its spec may be a number's. If not, a step that takes a number fails when it is called.
    formatBy: { ...UNKNOWN_TEXT, gives: 'digits' },
    refuseSpec: { ...UNKNOWN_TEXT, keeps: MARKUP },
    // What passes and filters add.
    hang: growing,
    asLines: { ...UNKNOWN_TEXT, cost: 'grows' },
    tabulate: { ...UNKNOWN_TEXT, cost: 'grows' },
    bounded: { ...UNKNOWN_TEXT, cost: 'grows' },
    cell: lossless,
    csvValue: {
      ...lossless,
      // A value whose place is not known yet has to be marked.
      sparesNumbers: ({ grouping, fractionGrouping }, [place]) =>
        !grouping && !fractionGrouping && place?.type === 'Literal' && place.value !== 'later',
    },
    shellWord: lossless,
    shellWords: lossless,
    terminal: sparing,
    escapeWith: lossless,
    tableHtml: { ...UNKNOWN_TEXT, takes: 'texts', cost: 'grows' },
    harmless: lossless,
    inertSources: lossless,
    inertUrl: lossless,
    scriptText: lossless,
    unquoted: lossless,
    htmlName: { ...lossless, gives: 'any' },
    htmlText: lossless,
    htmlContent: sparing,
    htmlAttribute: sparing,
    htmlWithoutTags: lossless,
    htmlUrlPart: lossless,
    // Other syntaxes.
    clifmtColor: { ...UNKNOWN_TEXT, keeps: ALL_BUT_CSV },
    cLiteral: text,
    cOctalOperand: { ...UNKNOWN, takes: 'text' },
    goText: text,
    goTexts: { ...text, gives: 'any' },
    goPrint: text,
    goPrintln: text,
    goPrintf: growing,
    goVerb: text,
    goHtml: growing,
    goJs: growing,
    goUrlQuery: growing,
  }
}

let helpers: ReadonlyMap<string, Facts> | undefined

/** A helper with the name of a filter is that filter. */
export const factsOfHelper = (helper: AnyHelper): Facts | undefined =>
  (helpers ??= new Map(Object.entries(helperFacts()))).get(helper) ?? builtInFilters().get(helper)

/** Past this, a spec's result is worth charging for. */
const MOST_FREE_SIZE = 200

export function factsOf(options: Options, written: Step): Facts {
  const step = plainStep(written)
  switch (step.type) {
    case 'Filter':
      return recordOf(options, step) ?? USERS_FILTER
    case 'Call':
      return factsOfHelper(step.helper) ?? (step.returnsText ? UNKNOWN_TEXT : UNKNOWN)
    case 'Choice':
      return CHOICE
    case 'Format': {
      const { spec } = step
      const isLong = step.width || step.precision || (spec.width ?? 0) + (spec.precision ?? 0) > MOST_FREE_SIZE
      return {
        takes: needsNumber(spec) ? 'number' : 'any',
        gives: spec.type === 'n' ? 'localNumber' : /^[dfFgG]$/.test(spec.type ?? '') ? 'digits' : 'text',
        cost: isLong ? 'linear' : 'small',
        // The escape pass judges a spec by its fill and its precision.
        keeps: [],
      }
    }
    default:
      return unknownNode(step)
  }
}

export const isLocal = (kind: Gives): boolean => kind === 'localNumber' || kind === 'localAmount'

export const isText = (kind: Gives): boolean => kind === 'text' || kind === 'digits' || isLocal(kind)

/** What a step gives, where it was given this. */
export function kindAfter(options: Options, given: Gives, step: Step): Gives {
  const { gives } = factsOf(options, step)
  return gives === 'same' ? given : gives
}
