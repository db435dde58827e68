import { expected } from '../base/expect.ts'
import { compileWith } from '../engine/configured.ts'
import { Templates } from '../engine/templates.ts'
import { native } from '../native/language.ts'
import type { ChecksOf, IfNamed, InferringKeys, Settled, Unfollowed, Valid } from '../types/api.ts'
import type { Checked, Inferring } from '../types/checks.ts'
import type { ReadMarkup } from '../types/fields.ts'
import type { OnceKnown } from '../types/needs.ts'
import type { Anything } from '../types/values.ts'
import type { Html } from './fragment.ts'
import { type HtmlOptions, htmlOptions } from './syntax.ts'

/** A compiled page or part of one. `Values` is its source of names, or the list of all its arguments. */
export type HtmlFunction<Values = Anything[]> = (
  ...values: [Values] extends [unknown[]] ? Values : [values: Values]
) => Html

type ValuesOf<Template extends string, O> = OnceKnown<
  Template,
  [keyof O & Unfollowed] extends [never] ? ReadMarkup<Template>['values'] : Anything[]
>

type InferredFunction<Values extends unknown[], Checks> = <Given extends unknown[] = never>(
  ...values: Checked<Given, Values, Checks>
) => Html

export interface CompileHtml {
  <Template extends string, const More extends HtmlOptions = Record<never, never>, Keys extends PropertyKey = never>(
    template: Valid<Template, ReadMarkup<Template>, Settled<More, Keys>>,
    options?: (More & Readonly<HtmlOptions>) | Inferring<More> | InferringKeys<Keys>,
  ): InferredFunction<ValuesOf<Template, More>, ChecksOf<ReadMarkup<Template>, More>>
  <Values = never>(...parameters: IfNamed<Values, [template: string, options?: HtmlOptions]>): HtmlFunction<Values>
}

/**
 * Compiles markup with named fields. Each value is escaped for its place. The types of its values are inferred from a
 * literal template, unless you name them.
 * @example
 * String(compileHtml<{ name: string }>('<b>{name}</b>')({ name: 'R&D' })) // '<b>R&amp;D</b>'
 */
export const compileHtml = ((template: string, options: HtmlOptions = {}): unknown =>
  compileWith(native, template, htmlOptions(options))) as CompileHtml

const templates = /* @__PURE__ */ new Templates(native, /* @__PURE__ */ htmlOptions({}))

/**
 * Makes a fragment from its `${}` values. Each is escaped for its place.
 * @example
 * String(html`<a href="/tags/${'a b'}">${'R&D'}</a>`) // '<a href="/tags/a%20b">R&amp;D</a>'
 */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Html {
  // Called with a string, this would make markup of whatever had been pasted into it.
  if (typeof strings === 'string') expected('to be used as a tag, as in html`…`', strings)
  return templates.render(strings, ...values) as never
}
