import { suggest } from '../diagnostics/suggest.ts'
import { nearestEntry, type Rgb, rgbOf } from './palette.ts'

/** SGR parameters that switch a style on at a colour level from 1 to 3, and the one that switches it off. */
export interface Style {
  on(level: number): string | number
  off: number
}

export const sgr = (parameters: string | number): string => `\x1b[${parameters}m`

export const fixedStyle = (on: number, off: number): Style => ({ on: () => on, off })

/** The first code of the foreground colours, and of the backgrounds. */
export const FOREGROUND = 30
export const BACKGROUND = 40

export const COLOR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white']

const basicCode = (layer: number, entry: number) => layer + (entry < 8 ? entry : entry + 52)

/** One of the sixteen colours. */
export const basicColor = (layer: number, entry: number): Style => fixedStyle(basicCode(layer, entry), layer + 9)

/** `red` in the foreground is `bgRed` in the background. */
export const nameIn = (layer: number, name: string): string =>
  layer === FOREGROUND ? name : `bg${name.charAt(0).toUpperCase()}${name.slice(1)}`

let named: ReadonlyMap<string, Style> | undefined

/** The styles that take no arguments. */
export const namedStyles = (): ReadonlyMap<string, Style> => (named ??= listStyles())

function listStyles(): Map<string, Style> {
  const styles = new Map<string, Style>()
  const attributes = { bold: 1, dim: 2, italic: 3, underline: 4, blink: 5, inverse: 7, hidden: 8, strikethrough: 9 }
  for (const [name, on] of Object.entries(attributes)) styles.set(name, fixedStyle(on, 20 + Math.max(on, 2)))
  styles.set('overline', fixedStyle(53, 55))
  const addColor = (name: string, entry: number) => {
    for (const layer of [FOREGROUND, BACKGROUND]) styles.set(nameIn(layer, name), basicColor(layer, entry))
  }
  COLOR_NAMES.forEach((name, entry) => {
    addColor(name, entry)
    addColor(`${name}Bright`, entry + 8)
  })
  addColor('gray', 8)
  addColor('grey', 8)
  return styles
}

/** A style, or the reason why the arguments make none. */
export type StyleOrFault = Style | string

const isByte = (value: unknown): value is number => typeof value === 'number' && value === (value & 255)

export function paletteColor(layer: number, entry: unknown): StyleOrFault {
  if (!isByte(entry)) return 'A palette colour is a whole number from 0 to 255'
  const basic = () => basicCode(layer, entry < 16 ? entry : nearestEntry(rgbOf(entry), 0, 15))
  return { on: (level) => (level > 1 ? `${layer + 8};5;${entry}` : basic()), off: layer + 9 }
}

export function trueColor(layer: number, parts: unknown[]): StyleOrFault {
  if (!parts.every(isByte)) return 'Red, green and blue are whole numbers from 0 to 255'
  const rgb = parts as unknown as Rgb
  const on = (level: number) => {
    if (level > 2) return `${layer + 8};2;${rgb.join(';')}`
    // Themes redefine the first sixteen entries, so the 256 palette is searched without them.
    return level > 1 ? `${layer + 8};5;${nearestEntry(rgb, 16, 255)}` : basicCode(layer, nearestEntry(rgb, 0, 15))
  }
  return { on, off: layer + 9 }
}

export function hexColor(layer: number, hex: unknown): StyleOrFault {
  const digits = typeof hex === 'string' && /^#?((?:[\da-f]{3}){1,2})$/i.exec(hex)?.[1]
  if (!digits) return 'A hex colour looks like "#f80" or "#ff8800"'
  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16)
  return trueColor(layer, [value >> 16, (value >> 8) & 255, value & 255])
}

/** A colour's name or hex code, and no other style. */
export function colorByName(layer: number, name: string): StyleOrFault {
  if (name[0] === '#') return hexColor(layer, name)
  const style = namedStyles().get(nameIn(layer, name))
  return style?.off === layer + 9 ? style : `There is no colour ${JSON.stringify(name)}`
}

function styleByName(name: unknown): StyleOrFault {
  if (typeof name !== 'string') return 'A style is chosen by a string'
  if (name[0] === '#') return hexColor(FOREGROUND, name)
  return namedStyles().get(name) ?? `There is no style ${JSON.stringify(name)}${suggest(name, namedStyles().keys())}`
}

/** The style filters that take arguments. A function's length is its filter's count of them. */
export const styleMakers: Readonly<Record<string, (...args: unknown[]) => StyleOrFault>> = {
  ansi256: (entry) => paletteColor(FOREGROUND, entry),
  bgAnsi256: (entry) => paletteColor(BACKGROUND, entry),
  rgb: (red, green, blue) => trueColor(FOREGROUND, [red, green, blue]),
  bgRgb: (red, green, blue) => trueColor(BACKGROUND, [red, green, blue]),
  hex: (hex) => hexColor(FOREGROUND, hex),
  bgHex: (hex) => hexColor(BACKGROUND, hex),
  style: styleByName,
}

export const makeStyle = (name: string, args: unknown[]): StyleOrFault =>
  namedStyles().get(name) ?? styleMakers[name]!(...args)

/** What switches the style on at each level from 0 to 3. */
export const openers = (style: Style): string[] => ['', sgr(style.on(1)), sgr(style.on(2)), sgr(style.on(3))]
