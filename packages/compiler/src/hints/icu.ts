// ICU's messages, such as `{n, plural, one {# item} other {# items}}`.
import { directivesFor } from '../tree/date-pattern.ts'
import { specFor } from './specs.ts'
import { tagsIn } from './tags.ts'
import { beyond, chain, choice, constant, filtered, type Term, tag, template } from './term.ts'

const MESSAGE = /^\s*([\w.]+)\s*,\s*(-?\w+)\s*(?:,\s*(?:::)?(.*?)\s*)?$/s
const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other']

export function rewriteMessage(inside: string): string | undefined {
  const [, name, kind = '', style = ''] = MESSAGE.exec(inside) ?? []
  const field = (steps: string) => tag(name + steps)
  // .NET has a width in this place.
  if (Number(kind)) return field(`:${kind[0] === '-' ? '<' : '>'}${Math.abs(Number(kind))}`)
  switch (kind) {
    case 'number':
      return field(numberStep(style))
    case 'date':
    case 'time': {
      // A skeleton lists the fields, and leaves their order to the locale.
      if (/^y+M+d+$/.test(style))
        return field(`|localDate("${style.includes('MMMM') ? 'long' : style.includes('MMM') ? 'medium' : 'short'}")`)
      const pattern = directivesFor(style)
      return field(pattern ? `:${pattern}` : `|local${kind === 'date' ? 'Date' : 'Time'}${style && `("${style}")`}`)
    }
    case 'duration':
      return field('|times(1000)|duration("clock")')
    case 'spellout':
      return beyond()
    case 'ordinal':
    case 'selectordinal':
      return field('|ordinal')
    case 'plural':
    case 'select':
      return choose(name!, casesOf(style, kind === 'plural' ? field('') : '#'), kind === 'plural').print('')
  }
  return undefined
}

function numberStep(style: string): string {
  const [word = '', code = 'USD'] = style.split(/[/-]/)
  if (word === 'currency') return `|currency("${code}")`
  if (word === 'percent' || word === 'compact') return `|${word}`
  return word === 'integer' ? '|number(0)' : word ? specFor(style.replace(/^\./, '#.')) : '|number'
}

type Case = [key: string, text: string]

const BRACES = ['{', '}'] as const

function casesOf(text: string, count: string): Case[] {
  return tagsIn(text, BRACES, 0, true).map(({ start, inside }, i, all) => [
    text.slice(all[i - 1]?.end ?? 0, start).trim(),
    tagsIn(inside, BRACES, 0, true)
      .reduce(
        (body, inner) => body.replace(inner.typed, () => rewriteMessage(inner.inside) ?? tag(inner.inside)),
        inside,
      )
      // Not the sign of a block that is already rewritten.
      .replace(/#(?!if )/g, count),
  ])
}

function choose(name: string, cases: Case[], isPlural: boolean): Term {
  const [[key, text] = beyond(), ...rest] = cases
  if (key === 'other') return template(text)
  const count = text.startsWith(`${tag(name)} `) ? `${tag(name)} ` : ''
  const isWords = ([form, words]: Case) =>
    FORMS.includes(form) && words.startsWith(count) && !words.includes(tag('')[0]!, count.length)
  if (isPlural && key !== 'zero' && cases.every(isWords)) {
    const forms = cases.map(([, words]) => constant(words.slice(count.length)))
    return template(count + filtered(chain(name), 'plural', ...forms).print(''))
  }
  const value = isPlural ? (/^=(\d+)$/.exec(key)?.[1] ?? { zero: 0, one: 1 }[key] ?? beyond()) : JSON.stringify(key)
  return choice(
    chain(`${name} == ${value}`),
    template(text),
    rest.length > 0 ? choose(name, rest, isPlural) : undefined,
  )
}
