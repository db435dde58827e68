import { FormatError, f, setColorLevel } from 'prefmt'
import { paint } from './paint.ts'
import { type Preset, presets } from './presets.ts'
import { compileAs, syntaxNames } from './run.ts'

/** More would only make the page slow. */
const MOST_SHOWN = 20_000

const byId = <Element extends HTMLElement>(id: string) => document.getElementById(id) as Element
const template = byId<HTMLTextAreaElement>('template')
const values = byId<HTMLTextAreaElement>('values')
const syntax = byId<HTMLSelectElement>('syntax')
const [output, error, code] = [byId('output'), byId('error'), byId('code')]

/** Copies the template behind the editor, with a mark where the fault is. */
function markPlace(fault: unknown): void {
  const text = `${template.value} `
  if (!(fault instanceof FormatError) || !fault.line || !fault.column) {
    byId('backdrop').textContent = text
    return
  }
  const at = text.split('\n', fault.line - 1).reduce((sum, line) => sum + line.length + 1, fault.column - 1)
  const [letter = ''] = text.slice(at, at + 2).replace(/^\n.?/s, '')
  const mark = Object.assign(document.createElement('mark'), { textContent: letter || ' ' })
  byId('backdrop').replaceChildren(text.slice(0, at), mark, text.slice(at + letter.length))
}

function refresh(): void {
  let fault: unknown
  let culprit = template
  code.textContent = ''
  try {
    const compiled = compileAs(syntax.value, template.value)
    code.textContent = compiled.code.slice(0, MOST_SHOWN)
    culprit = values
    output.replaceChildren(paint(compiled.render(JSON.parse(values.value.trim() || '[]')).slice(0, MOST_SHOWN)))
  } catch (thrown) {
    fault = thrown
    error.textContent = (thrown instanceof SyntaxError ? 'The values are not JSON: ' : '') + (thrown as Error).message
  }
  output.hidden = !!fault
  error.hidden = !fault
  for (const input of [template, values]) input.ariaInvalid = String(!!fault && input === culprit)
  byId('size').textContent = code.textContent && f`{${code.textContent.length}|bytes}`
  markPlace(fault)
}

function choose(preset: Preset): void {
  template.value = preset.template
  values.value = JSON.stringify(preset.values, null, 2)
  syntax.value = preset.syntax
  for (const [i, button] of buttons.entries()) button.ariaPressed = String(presets[i] === preset)
  refresh()
}

const buttons = presets.map((preset) =>
  Object.assign(document.createElement('button'), {
    type: 'button',
    textContent: preset.title,
    onclick: () => choose(preset),
  }),
)

setColorLevel(3)
byId('presets').append(...buttons)
syntax.append(...syntaxNames.map((name) => new Option(name)))
for (const input of [template, values, syntax]) input.addEventListener('input', refresh)
// So that a keyboard can scroll them.
for (const panel of [output, error, code]) panel.tabIndex = 0
choose(presets[0]!)
