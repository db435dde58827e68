// Specs and conversions drawn at random from their whole grammars, so that none is tuned for by name.
import { counts, letterCodes, names, prices } from './data.ts'
import { seeded } from './random.ts'

export interface Draw {
  template: string
  /** The source of a function that formats the `x` of an input. */
  code: string
  inputs: { x: unknown }[]
}

const { below, chance, pick } = seeded(2)
const maybe = (share: number, text: string | number) => (chance(share) ? String(text) : '')
const width = () => maybe(0.7, 4 + below(17))
const precision = () => maybe(0.7, `.${below(13)}`)

function drawSpec(type: string): Draw {
  const isText = type === 's'
  const isNumber = !isText && type !== 'c'
  const isWhole = /[dboxXcn]/.test(type)
  const separators = !isNumber || type === 'n' ? [''] : /[boxX]/.test(type) ? '_' : ',_'
  const spec = [
    maybe(0.5, maybe(0.5, pick('*_.0 ')) + pick(isText ? '<>^' : '<>^=')),
    isNumber ? maybe(0.4, pick('+- ')) : '',
    isNumber && !isWhole ? maybe(0.15, 'z') : '',
    isNumber ? maybe(0.2, '#') : '',
    maybe(0.25, '0'),
    width(),
    maybe(0.35, pick(separators)),
    isWhole ? '' : precision(),
    type,
  ].join('')
  const template = `{x:${spec}}`
  const inputs = isText ? names : type === 'c' ? letterCodes : isWhole ? counts : prices
  return { template, code: `fmt(${JSON.stringify(template)})`, inputs }
}

const naturals = counts.map(({ x }) => ({ x: Math.abs(x) }))

function drawConversion(verb: string): Draw {
  const flags = [..."-+ 0#'"].map((flag) => maybe(0.25, flag)).join('')
  const isUnsigned = /[uoOxXb]/.test(verb)
  const isWhole = isUnsigned || /[di]/.test(verb)
  const template = `%${flags}${width()}${isWhole ? maybe(0.3, precision()) + maybe(0.2, 'l') : precision()}${verb}`
  const inputs = isUnsigned ? naturals : isWhole ? counts : prices
  return { template, code: `({ x }) => sprintf(${JSON.stringify(template)}, x)`, inputs }
}

/** Each type is drawn equally often, so that none is left out by chance. */
const drawEach = (types: string[], times: number, draw: (type: string) => Draw) =>
  Array.from({ length: times }, () => types.map(draw)).flat()

export const draws: Draw[] = [
  ...drawEach(['', ...'sdboxXcneEfFgG%'], 5, drawSpec),
  ...drawEach([...'diuoOxXbeEfFgGaA'], 3, drawConversion),
]

/** A module that exports a function for each draw. It is source text, so that the plugin can see the templates. */
export const sweepModule = `import { fmt, sprintf } from 'prefmt'
export const sweep = [${draws.map(({ code }) => code).join(',\n')}]`

export const sweepBaseline = { inputs: prices, call: ({ x }: { x: number }) => x.toFixed(2).padStart(12) }
