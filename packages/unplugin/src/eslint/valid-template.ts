import type { Finding } from '../rewrite/report.ts'
import type { Fixer, RuleContext } from './analysis.ts'
import { analysisOf, locationOf } from './analysis.ts'
import { typeArgumentOf } from './checker.ts'
import { unknownNames } from './unknown-names.ts'

/** A fault has a start only, so the word or the sign there is underlined. */
const WORD_OR_SIGN = /[\w$.]+|[\s\S]/y

function endOfWord(text: string, start: number): number {
  WORD_OR_SIGN.lastIndex = start
  return WORD_OR_SIGN.test(text) ? WORD_OR_SIGN.lastIndex : start
}

function report(context: RuleContext, { start, end, message, hint, fix }: Finding): void {
  context.report({
    loc: locationOf(context, start, end ?? endOfWord(context.sourceCode.text, start)),
    message: hint ? `${message}${message.endsWith('?') ? '' : '.'} ${hint}` : message,
    // A suggestion and not a fix, since it changes what the program does.
    suggest: fix && [
      { desc: fix.description, fix: (fixer: Fixer) => fixer.replaceTextRange([fix.start, fix.end], fix.text) },
    ],
  })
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
      for (const finding of analysisOf(context).findings) report(context, finding)
    },
    TaggedTemplateExpression(node: { range: [number, number] }) {
      const typed = typeArgumentOf(context.sourceCode.parserServices, node)
      const tag = typed && analysisOf(context).tags.find((tag) => tag.node.end === node.range[1])
      if (tag) for (const finding of unknownNames(tag, typed)) report(context, finding)
    },
  }),
}
