import {
  BACKGROUND,
  basicColor,
  FOREGROUND,
  hexColor,
  paletteColor,
  type Style,
  type StyleOrFault,
} from '../../styles/styles.ts'
import type { Markup } from '../printf/index.ts'
import { addSwitch, code, RESET } from './switches.ts'

const TAG = /\{(?:([#%])([\da-fA-F]{6}|\d{1,3})|([-!*^_~@drgybmcswDRGYBMCSW]{1,16}))\}/y
const COLORS = 'drgybmcs'
const ATTRIBUTES: Record<string, [on: number, off: number]> = {
  '*': [1, 22],
  '^': [2, 22],
  _: [4, 24],
  '~': [5, 25],
  '@': [7, 27],
}

/** `{r*}`, `{R}`, `{r-}`, `{!}`, `{!*}`, `{#201}`, `{%6a5acd}` */
export const fmtcMarkup: Markup = {
  plain: /[^%{]+/y,
  read({ reader, tree }) {
    const start = reader.position
    const [tag, sign, color, letters] = reader.groups(TAG) ?? []
    const styles = !tag
      ? []
      : letters
        ? letterStyles(letters)
        : [numberedColor(sign === '#' ? FOREGROUND : BACKGROUND, color!)]
    if (styles.length > 0 && styles.every((style) => typeof style !== 'string')) return addSwitch(tree, styles, start)
    reader.position = start
    return false
  },
}

const numberedColor = (layer: number, color: string): StyleOrFault =>
  color.length === 6 ? hexColor(layer, color) : paletteColor(layer, Number(color))

function letterStyles(letters: string): Style[] {
  if (letters === '!') return [RESET]
  const off = letters.includes('!')
  return [...letters.replace(/[-!]/g, '')].map((letter) => {
    const attribute = ATTRIBUTES[letter]
    if (attribute) return code(attribute[off ? 1 : 0])
    const layer = letter < 'a' ? BACKGROUND : FOREGROUND
    if (off) return code(layer + 9)
    const name = letter.toLowerCase()
    const light = letters.includes('-') && (layer === FOREGROUND || !/[a-z]/.test(letters))
    // White is the bright twin of "smokey" already, so light smokey is dark grey.
    if (name === 'w' || (name === 's' && light)) return basicColor(layer, name === 'w' ? 15 : 8)
    return basicColor(layer, COLORS.indexOf(name) + (light ? 8 : 0))
  })
}
