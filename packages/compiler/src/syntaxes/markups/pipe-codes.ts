import { BACKGROUND, basicColor, FOREGROUND } from '../../styles/styles.ts'
import type { Markup } from '../printf/index.ts'
import { addSwitch, code, RESET } from './switches.ts'

/** The ANSI colour for each of DOS's, which has red and blue the other way round. */
const FROM_DOS = [0, 4, 2, 6, 1, 5, 3, 7]

/** `|00` to `|15`, `|16` to `|23`, `|30`, `|31`, `|39` */
export const pipeCodesMarkup: Markup = {
  plain: /[^%|]+/y,
  read({ reader, tree }) {
    const start = reader.position
    const found = reader.match(/\|(?:[01]\d|2[0-3]|3[019])/y)
    if (!found) return false
    const number = Number(found.slice(1))
    const color = FROM_DOS[number % 8]!
    if (number < 24)
      return addSwitch(
        tree,
        [number < 16 ? basicColor(FOREGROUND, color + (number & 8)) : basicColor(BACKGROUND, color)],
        start,
      )
    return addSwitch(tree, [number === 39 ? RESET : code(number === 30 ? 1 : 22)], start)
  },
}
