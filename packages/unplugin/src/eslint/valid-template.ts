import type { Fixer, RuleContext } from './analysis.ts'
import { analysisOf, locationOf } from './analysis.ts'

/** A fault has a start only, so the word or the sign there is underlined. */
const WORD_OR_SIGN = /[\w$.]+|[\s\S]/y

function endOfWord(text: string, start: number): number {
  WORD_OR_SIGN.lastIndex = start
  return WORD_OR_SIGN.test(text) ? WORD_OR_SIGN.lastIndex : start
}

export const validTemplate = {
  meta: {
    type: 'problem',
    docs: { description: 'Report bad templates and likely slips' },
    hasSuggestions: true,
    schema: [],
  },
  create: (context: RuleContext) => ({
    Program() {
      for (const { start, end, message, hint, fix } of analysisOf(context).findings) {
        context.report({
          loc: locationOf(context, start, end ?? endOfWord(context.sourceCode.text, start)),
          message: hint ? `${message}${message.endsWith('?') ? '' : '.'} ${hint}` : message,
          // A suggestion and not a fix, since it changes what the program does.
          suggest: fix && [
            { desc: fix.description, fix: (fixer: Fixer) => fixer.replaceTextRange([fix.start, fix.end], fix.text) },
          ],
        })
      }
    },
  }),
}
