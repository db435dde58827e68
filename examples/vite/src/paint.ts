// Draws a terminal's output. All of it goes in as text nodes, and a link's address is only ever a tooltip.
import { displayWidth } from 'prefmt'

const BASIC = ['#0d1117', '#ff7b72', '#56d364', '#e3b341', '#58a6ff', '#d2a8ff', '#56d4dd', '#c9d1d9']
const BRIGHT = ['#7d8590', '#ffa198', '#7ee787', '#f2cc60', '#a5d6ff', '#e2c5ff', '#b3f0ff', '#ffffff']
const SEQUENCE = /\x1b\[([\d;]*)m|\x1b\]8;;([^\x1b]*)\x1b\\/g

/** For each code that switches an attribute on, the one that switches it off, and how it is drawn. */
const ATTRIBUTES: Record<number, [off: number, property: string, value: string]> = {
  1: [22, 'font-weight', 'bold'],
  2: [22, 'opacity', '0.6'],
  3: [23, 'font-style', 'italic'],
  4: [24, 'text-decoration', 'underline'],
  7: [27, 'backdrop-filter', 'invert(0.7)'],
  8: [28, 'visibility', 'hidden'],
  9: [29, 'text-decoration', 'line-through'],
  53: [55, 'text-decoration', 'overline'],
}

function paletteColour(entry: number): string {
  if (entry < 16) return [...BASIC, ...BRIGHT][entry]!
  const level = (place: number) => [0, 95, 135, 175, 215, 255][Math.floor((entry - 16) / place) % 6]
  const parts = entry < 232 ? [36, 6, 1].map(level) : Array(3).fill(8 + (entry - 232) * 10)
  return `rgb(${parts})`
}

function apply(style: Map<string, string>, codes: number[]): void {
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    const tens = Math.floor(code / 10)
    const layer = tens === 3 || tens === 9 ? 'color' : tens === 4 || tens === 10 ? 'background-color' : undefined
    if (code === 0) style.clear()
    else if (!layer) {
      for (const [on, [off, property, value]] of Object.entries(ATTRIBUTES)) {
        if (code === Number(on)) style.set(property, value)
        else if (code === off) style.delete(property)
      }
    } else if (code % 10 === 9) style.delete(layer)
    else if (code % 10 < 8) style.set(layer, (tens > 4 ? BRIGHT : BASIC)[code % 10]!)
    else style.set(layer, codes.shift() === 5 ? paletteColour(codes.shift() ?? 0) : `rgb(${codes.splice(0, 3)})`)
  }
}

/** A browser's fallback fonts do not keep to a grid, so each wide grapheme gets a box of two columns. */
function onGrid(text: string): (string | Node)[] {
  return text.split(/([^\0-\u10ff]+)/).flatMap((part, i) => {
    if (i % 2 === 0) return part
    return Array.from(new Intl.Segmenter().segment(part), ({ segment }) =>
      displayWidth(segment) < 2
        ? segment
        : Object.assign(document.createElement('span'), { className: 'wide', textContent: segment }),
    )
  })
}

export function paint(text: string): DocumentFragment {
  const fragment = document.createDocumentFragment()
  const style = new Map<string, string>()
  let address = ''
  let from = 0
  for (const { 0: whole, 1: codes, 2: link, index } of `${text}\x1b[m`.matchAll(SEQUENCE)) {
    const span = fragment.appendChild(document.createElement('span'))
    span.append(...onGrid(text.slice(from, index)))
    for (const [property, value] of style) span.style.setProperty(property, value)
    if (address) Object.assign(span, { title: address }).style.textDecoration = 'underline dotted'
    if (codes === undefined) address = link!
    else apply(style, codes.split(';').map(Number))
    from = index + whole.length
  }
  return fragment
}
