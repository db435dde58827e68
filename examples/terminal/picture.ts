// Runs main.ts in a terminal emulator, and draws its screen, part of the way through, as docs/terminal.svg.
import { writeFileSync } from 'node:fs'
import xterm, { type IBufferCell } from '@xterm/headless'
import { compile } from 'prefmt'

const [COLUMNS, ROWS] = [53, 9]
const CELL = { width: 9, height: 18, margin: 18 }
const THEME = ['#1b1f27', '#ff7b72', '#7ee787', '#f2cc60', '#79c0ff', '#d2a8ff', '#76e3ea', '#e6edf3']

const picture = compile(
  `<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" role="img" font-size="15" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace">
<title>A coloured table in a box, with aligned CJK text and emoji, and a progress bar</title>
<rect width="100%" height="100%" rx="8" fill="{background}"/>
{#each runs as run}
<text x="{run.xs:L }" y="{run.y}" fill="{run.fill}"{run.attributes|raw}>{run.text}</text>
{/each}
</svg>
`,
  { escape: 'html' },
)

const writes: string[] = []
const { write } = process.stdout
process.env.FORCE_COLOR = '3'
process.env.TERM = 'xterm-256color'
Object.assign(process.stdout, { isTTY: true, columns: COLUMNS, write: (text: string) => writes.push(text) })
await import('./main.ts')
process.stdout.write = write

const terminal = new xterm.Terminal({ cols: COLUMNS, rows: ROWS + 1, convertEol: true, allowProposedApi: true })
const shown = writes.slice(0, writes.findIndex((text) => /\b[67]\d%.*MB/.test(text.replace('[1m', ' '))) + 1)
// The emulator's Unicode tables predate wide emoji, so each is given its second cell here.
await new Promise<void>((resolve) => terminal.write(shown.join('').replace(/\p{EPres}/gu, '$& '), resolve))

function lookOf(cell: IBufferCell) {
  const colour = cell.getFgColor()
  const attributes = [cell.isBold() && ' font-weight="bold"', cell.isDim() && ' opacity=".6"'].filter(Boolean).join('')
  return { attributes, fill: cell.isFgRGB() ? `#${colour.toString(16).padStart(6, '0')}` : (THEME[colour] ?? THEME[7]) }
}

const runs = []
for (let row = 0; row < ROWS; row++) {
  let run: { xs: number[]; y: number; text: string; fill?: string; attributes: string } | undefined
  for (let column = 0; column < COLUMNS; column++) {
    const cell = terminal.buffer.active.getLine(row)!.getCell(column)!
    if (!cell.getChars().trim()) continue
    const look = lookOf(cell)
    if (!run || run.fill !== look.fill || run.attributes !== look.attributes) {
      run = { ...look, xs: [], y: CELL.margin + CELL.height * row + 14, text: '' }
      runs.push(run)
    }
    run.xs.push(CELL.margin + CELL.width * column)
    run.text += cell.getChars()
  }
}

const size = { width: CELL.width * COLUMNS + 2 * CELL.margin, height: CELL.height * ROWS + 2 * CELL.margin }
writeFileSync(new URL('../../docs/terminal.svg', import.meta.url), picture({ ...size, background: THEME[0], runs }))
