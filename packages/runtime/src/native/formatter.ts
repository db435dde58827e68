import type { Options } from '@prefmt/compiler/entries/shared.ts'
import { mergeOptions, snapshot } from '../base/configure.ts'
import { compileWith } from '../engine/configured.ts'
import { Templates, type TemplateText } from '../engine/templates.ts'
import type { Compile, F, Fmt, Format, FormatterSet, NoOptions } from '../types/api.ts'
import type { Inferring } from '../types/checks.ts'
import { native } from './language.ts'

const templates = /* @__PURE__ */ new Templates(native)
const dedentedTemplates = /* @__PURE__ */ new Templates(native, { dedent: true })

const formatterTag =
  (own: Templates) =>
  (template: TemplateText, ...captures: unknown[]) =>
    own.formatter(template, typeof template === 'string' ? [] : captures)

const renderTag =
  (own: Templates) =>
  (template: TemplateText, ...values: unknown[]) =>
    own.renderer(template)(...values)

const withDedent = <Tag extends object>(tagFor: (own: Templates) => Tag, plain: Templates, dedented: Templates) =>
  Object.assign(tagFor(plain), { dedent: tagFor(dedented) })

/**
 * Makes a formatter: a function to call many times.
 * @example
 * const cell = fmt`<user:>10>`
 * cell({ user: 'ada' }) // '       ada'
 */
export const fmt = /* @__PURE__ */ withDedent(formatterTag, templates, dedentedTemplates) as Fmt<NoOptions>

/**
 * Makes a string, now, from the tag's `${}` values.
 * @example
 * f`{${1234.5}:,.2f} for ${'tea'}` // '1,234.50 for tea'
 */
export const f: F = /* @__PURE__ */ withDedent(renderTag, templates, dedentedTemplates)

/**
 * Makes a formatter from a string. The types of its values are inferred from a literal template.
 * @example
 * compile('{name} has {n:d} items')({ name: 'Ada', n: 3 }) // 'Ada has 3 items'
 */
export const compile = ((template: string, options?: Options) =>
  options ? compileWith(native, template, options) : templates.formatter(template, [])) as Compile<NoOptions>

/**
 * Renders a template once.
 * @example
 * format('{} of {}', 3, 7) // '3 of 7'
 */
export const format = ((template: string, ...values: unknown[]) =>
  templates.renderer(template)(...values)) as Format<NoOptions>

/**
 * `fmt`, `f`, `compile` and `format`, bound to options.
 * @example
 * const { format } = createFormatter({ escape: 'html' })
 * format('<b>{}</b>', 'a & b') // '<b>a &amp; b</b>'
 */
export function createFormatter<const O extends Options = Record<never, never>>(
  options: (O & Readonly<Options>) | Inferring<O> = {} as O,
): FormatterSet<O> {
  const own = new Templates(native, snapshot(options))
  const dedented = new Templates(native, { ...own.options, dedent: true })
  return {
    fmt: withDedent(formatterTag, own, dedented),
    f: withDedent(renderTag, own, dedented),
    compile: (template: string, more?: Options) =>
      more ? compileWith(native, template, mergeOptions(own.options, more)) : own.formatter(template, []),
    format: own.render,
  } as FormatterSet<O>
}
