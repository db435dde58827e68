// Finds the scripts of a Vue, Svelte or Astro component that its framework has not compiled yet.

import { COMPONENT } from '../paths.ts'

type Span = [start: number, end: number]

const FRONT_MATTER = /^\s*---([\s\S]*?\n)---/d
const ATTRIBUTES = /(?:[^>"'{]|"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\})*/.source
/** A comment is matched so that a script inside it is not. */
const SCRIPT_ELEMENT = new RegExp(
  `<!--[\\s\\S]*?-->|<script(?=[\\s>])(${ATTRIBUTES})(?<!/)>([\\s\\S]*?)</script\\s*>`,
  'dg',
)
const TYPE = /\stype\s*=\s*["']?([^\s"']*)/
const TYPE_OF_CODE = /^(?:module|\w+\/(?:java|type)script|tsx?|)$/

function spansOf(component: string): Span[] {
  const frontMatter = FRONT_MATTER.exec(component)?.indices?.[1]
  const markup = ' '.repeat(frontMatter?.[1] ?? 0) + component.slice(frontMatter?.[1])
  const elements = [...markup.matchAll(SCRIPT_ELEMENT)]
    .filter(([, attributes]) => attributes !== undefined && TYPE_OF_CODE.test(TYPE.exec(attributes)?.[1] ?? ''))
    .map(({ indices }) => indices![2]!)
  return frontMatter ? [frontMatter, ...elements] : elements
}

/** Blanks all but the spans, so that each keeps its place. A semicolon parts it from the next. */
function keepOnly(component: string, spans: Span[]): string {
  let code = ''
  for (const [start, end] of spans)
    code += `${component.slice(code.length, start).replace(/[^\n]/g, ' ')}${component.slice(start, end)};`
  return code
}

/** The modules in a file, each where it stands. Vue's and Svelte's scripts share their names, and Astro's do not. */
export function scriptsOf(text: string, file: string): string[] {
  if (!COMPONENT.test(file)) return [text]
  const spans = spansOf(text)
  return (file.endsWith('.astro') ? spans.map((span) => [span]) : [spans]).map((group) => keepOnly(text, group))
}
