import { textCall } from '../../parse/build.ts'
import { parseConversion } from '../printf/conversion.ts'
import type { Markup } from '../printf/index.ts'
import { ansiCodes } from './ansi-codes.ts'
import { addSequence, addSwitch, code } from './switches.ts'

/** `${BOLD}`, `${RESET_BOLD}`, `${RED}`, and `${%s}` for a name from a value. */
export const ansiNamesMarkup: Markup = {
  plain: /[^%$]+/y,
  read(printf) {
    const { reader, tree } = printf
    const start = reader.position
    if (reader.match(/\$\{(?=%(?:\d\$|\[\d\]|\([\w.]+\))?[sv]\})/y)) {
      const { value } = parseConversion(printf)
      reader.position++
      return addSequence(tree, textCall('ansiName', value, { type: 'Context', name: 'level' }), start)
    }
    const on = ansiCodes.get(reader.groups(/\$\{([A-Z_]+)\}/y)?.[1] ?? '')
    if (on !== undefined) return addSwitch(tree, [code(on)], start)
    reader.position = start
    return false
  },
}
