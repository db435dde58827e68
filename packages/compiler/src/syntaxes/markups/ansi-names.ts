import { call, field, literal, textCall } from '../../tree/build.ts'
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
      addSequence(tree, textCall('ansiSequence', value, { type: 'Context', name: 'level' }), start)
      // A name that is unknown stays text, as it would in the template. It is a value, and no sequence of ours.
      const [name, end] = [reader.text.slice(start, reader.position), reader.position]
      const body = [field(textCall('ansiName', value, literal(0)), [], name, start, end)]
      const test = call('isUnknownAnsiName', { type: 'Optional', value })
      tree.add({ type: 'If', branches: [{ test, body, name, start }], otherwise: [], start, end })
      return true
    }
    const on = ansiCodes.get(reader.groups(/\$\{([A-Z_]+)\}/y)?.[1] ?? '')
    if (on !== undefined) return addSwitch(tree, [code(on)], start)
    reader.position = start
    return false
  },
}
