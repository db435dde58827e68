import { checkSpelling, fail, type Options, type Syntax } from '@prefmt/compiler/entries/shared.ts'
import { asFragment, fragmentContext, parseHtml, withBooleanAttributes } from '@prefmt/compiler/entries/syntaxes.ts'
import * as helpers from './helpers.ts'

export type HtmlOptions = Omit<Options, 'escape'>

/** The compiler's options for a fragment, which to the compiler is one more syntax. */
export function htmlOptions(options: HtmlOptions): Options {
  checkSpelling(options)
  const { syntax: inner, escape: kind = 'html' } = options as Options
  if (kind !== 'html') fail('option', 'prefmt/html always escapes for HTML, so leave the escape option out')
  if (inner && typeof inner.parse !== 'function') fail('option', 'The syntax option must come from prefmt/syntaxes')
  const syntax: Syntax = {
    name: 'html',
    madeFrom: ['html', ...(inner?.madeFrom ?? [inner])],
    parse: (source, settings, included) =>
      asFragment(withBooleanAttributes(inner ? inner.parse(source, settings, included) : parseHtml(source, settings))),
    helpers: { ...inner?.helpers, ...helpers },
    context: fragmentContext,
  }
  return { ...options, syntax, escape: kind }
}
