import type { Render } from '../base/configure.ts'
import { snapshot } from '../base/configure.ts'
import { compileWith } from '../engine/configured.ts'
import { Templates, type TemplateText } from '../engine/templates.ts'
import { native } from '../native/language.ts'
import { printfLanguage, printf as printfSyntax } from '../printf/syntax.ts'
import { type LiveOptions, type LiveView, liveWith } from '../terminal/live.ts'
import { Output, type PrinterOptions, standardError, standardOutput } from '../terminal/output.ts'
import type { Stream } from '../terminal/stream.ts'
import type { NoOptions, Sprintf, TemplateFor, ValuesFor } from '../types/api.ts'
import type { Inferring } from '../types/checks.ts'

/** Takes a template and its values, or serves as a tag. Returns the bytes written. */
export interface Print<O = unknown> {
  <Template extends string = '', Given extends unknown[] = never>(
    template?: TemplateFor<Template, O>,
    ...values: ValuesFor<Template, O, Given>
  ): number
  (strings: TemplateStringsArray, ...values: unknown[]): number
}

export interface Printer<O = PrinterOptions> {
  print: Print<O>
  println: Print<O>
  printf: Sprintf<number>
  /** Prints a line that whatever is printed next replaces. Where the stream is no terminal, it prints nothing. */
  temporary: Print<O>
  bell(): number
}

function printing(output: () => Output, method: 'print' | 'println' | 'temporary', templates: Templates) {
  return (template: TemplateText = '', ...values: unknown[]) =>
    output()[method](templates.render as Render, template, ...values)
}

/**
 * A printer for any writable, in the colours that the stream can show.
 * @example
 * const log = createPrinter(process.stderr, { maxWidth: 'auto' })
 * log.println('{#yellow}warning{/} {}', 'disk is 90% full')
 */
export function createPrinter<const O extends PrinterOptions = Record<never, never>>(
  stream: Stream,
  options: (O & Readonly<PrinterOptions>) | Inferring<O> = {} as O,
): Printer<O> {
  // The plugin hands over the output that its own calls use.
  const output = stream instanceof Output ? stream : new Output(stream, options)
  const settings = { ...output.options, syntax: options.syntax }
  const templates = new Templates(native, settings)
  return {
    print: printing(() => output, 'print', templates),
    println: printing(() => output, 'println', templates),
    printf: printing(() => output, 'print', new Templates(native, { ...settings, syntax: printfSyntax })),
    temporary: printing(() => output, 'temporary', templates),
    bell: output.bell,
  }
}

const plain = /* @__PURE__ */ new Templates(native)

/**
 * Writes to standard output.
 * @example
 * print('{:>4}', 42) // 4
 */
export const print: Print<NoOptions> = /* @__PURE__ */ printing(standardOutput, 'print', plain)
/** Writes a line to standard output. */
export const println: Print<NoOptions> = /* @__PURE__ */ printing(standardOutput, 'println', plain)
/** Writes to standard error. */
export const eprint: Print<NoOptions> = /* @__PURE__ */ printing(standardError, 'print', plain)
/** Writes a line to standard error. */
export const eprintln: Print<NoOptions> = /* @__PURE__ */ printing(standardError, 'println', plain)
/** C's printf, to standard output. */
export const printf: Sprintf<number> = /* @__PURE__ */ printing(
  standardOutput,
  'print',
  /* @__PURE__ */ new Templates(printfLanguage),
)

/**
 * Draws a template, and redraws it as its values change. A value that has not come yet prints nothing.
 * @example
 * const view = live('{share|bar(20)} {share:.0%}', { share: 0 })
 * view.update({ share: 0.5 })
 * view.done({ share: 1 })
 */
export function live(
  template: string,
  values?: Readonly<Record<string, unknown>>,
  options: LiveOptions = {},
): LiveView {
  const { stream: _, interval: __, ...settings } = snapshot(options) as LiveOptions
  const render = compileWith(native, template, { ...settings, missing: options.missing ?? 'empty' })
  return liveWith((_, current) => render(current), values, options)
}
