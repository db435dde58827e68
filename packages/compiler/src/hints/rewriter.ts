// Goes through a template's tags in order, and says how the native syntax writes each.
import type { Options } from '../tree/options.ts'
import { isKnown } from './calls.ts'
import { Expressions } from './expression.ts'
import { rewriteMessage } from './icu.ts'
import { headOf, inLoop, type Loop, readLoop } from './loops.ts'
import { operate } from './operators.ts'
import type { Tag } from './tags.ts'
import { BEYOND, beyond, chain, negated, type Term, tag, testOf, withStep } from './term.ts'

export interface Rewrite {
  readonly tag: Tag
  /** With `OPEN` and `CLOSE` for its delimiters. Empty if the tag has to go, and absent if the tag is not understood. */
  meant?: string
  /** The tag is understood, but no template can say it. */
  isBeyond?: boolean
  /** The innermost loop around it. */
  within?: Block
  /** Whether it opens, divides or ends a block. */
  isBlock?: boolean
  /** It has to change even if it parses: it is a branch of a `case`, or opens a loop whose index is read. */
  isNeeded?: boolean
}

export interface Block {
  keyword: string
  opener: Rewrite
  loop?: Loop
  /** What a `case` compares with each of its branches. */
  subject?: Term
  hasBranch?: boolean
}

const STATEMENT =
  /^([#:@^]|\/(?=else)|)\s*(if|unless|else\s*if|elif|elsif|else|empty|for(?:each)?|each|include|render|html|with|set|assign|const|await|case|switch|when|default(?=\s*$))(?![\w.|-])\s*(.*)$/is
const CLOSER = /^(?:\/(?!else)\s*[\w.]*|[#:]?end\s?(?:if|for|each|unless|case|switch)?)$/
const COMMENT = /^(?:!--|!\s|\/\*|\/\/|#(?=\w.*#$))\s*(.*?)\s*(?:--|\*\/|#)?$/s

/** Jinja's, Liquid's and Handlebars' marks that trim white space, and i18next's that skips the escape. */
const EDGE_MARKS = /^~|^-\s(?=[^-+*/]*-?$)|~$|\s-$/g

export function rewriteTags(tags: Tag[], options: Options, dottedFilters: string[] = []): Rewrite[] {
  const blocks: Block[] = []
  const closers = new Set(tags.map(({ inside }) => inside))
  const isClosed = (name: string) => closers.has(`/${name}`)
  return tags.map((found) => {
    const rewrite: Rewrite = { tag: found, within: blocks.findLast((block) => block.loop) }
    const { within } = rewrite
    const [, percent, bare] =
      /^(%)[-+]?(.*?)[-+]?%$/s.exec(found.inside) ?? /^()\{-?(.*?)-?\}$/s.exec(found.inside) ?? []
    const marked = bare ?? (found.typed.startsWith('{{') ? found.inside.replace(/^-(?=[a-z])/i, '- ') : found.inside)
    const inside = marked.replace(EDGE_MARKS, '').trim()

    const readerOf = (text: string) =>
      new Expressions(text, {
        options,
        dottedFilters: bare === undefined ? dottedFilters : ['size', 'first', 'last'],
        ofLoop(name) {
          const term = within && inLoop(within.loop!, name)
          if (term) Object.assign(within!.opener, { meant: tag(headOf(within!.loop!)), isNeeded: true })
          return term
        },
      })
    const read = (text: string): Term => {
      const reader = readerOf(text)
      const term = reader.field()
      reader.need(/$/y)
      return term
    }
    const open = (keyword: string): Block => {
      rewrite.isBlock = true
      return blocks[blocks.push({ keyword, opener: rewrite }) - 1]!
    }
    const openLoop = (head: string) => tag(headOf((open('each').loop = readLoop(head, readerOf))))

    /** The first branch opens the `#if`, so the tag before it is left out. */
    function branch(block: Block, values: string): string {
      const listed = read(`(${values.replace(/"\s+or\s+"/g, '", "')})`)
      const test = testOf(operate(block.subject!, 'in', listed.items ? listed : { ...listed, items: [listed] }))
      const keyword = block.hasBranch ? ':else ' : '#'
      block.hasBranch = rewrite.isBlock = true
      return tag(`${keyword}if ${test}`)
    }

    function statement(word: string, rest: string): string {
      const inner = blocks.at(-1)
      if (inner?.subject) rewrite.isNeeded = true
      if (inner?.subject && /^(?:when|case)$/.test(word)) return branch(inner, rest)
      if (inner?.subject && word === 'default') return statement('else', '')
      if (word === 'case' || word === 'switch') {
        open('if').subject = read(rest)
        return ''
      }
      if (word === 'html') return withStep(read(rest), '|raw').print('')
      if (/^(?:for|each)/.test(word)) return openLoop(rest)
      if (word === 'include' || word === 'render') return tag(`#include ${rest}`)
      if (word === 'if' || word === 'unless') open('if')
      else if (word[0] !== 'e') beyond()
      rewrite.isBlock = true
      if (!rest && word[0] === 'e') return tag(':else')
      const test = read(rest.replace(/:$/, ''))
      return tag(`${word[0] === 'e' ? ':else ' : '#'}if ${testOf(word === 'unless' ? negated(test) : test)}`)
    }

    /** Mustache's `{#items}` and `{^items}`, or a span. */
    function section(sign: string, name: string): string | undefined {
      const isSection = isClosed(name) && !isKnown(options, name)
      if (isSection && sign === '#' && name.endsWith('s')) return openLoop(name)
      if (isSection || sign === '^') return statement(sign === '^' ? 'unless' : 'if', name)
      open(name.startsWith('define ') ? 'define' : '')
      rewrite.isBlock = false
      return undefined
    }

    function meaning(): string | undefined {
      const comment = COMMENT.exec(inside)
      if (comment) return tag(`# ${comment[1]}`)
      if (CLOSER.test(inside) && blocks.length > 0 && (bare === undefined || percent)) {
        rewrite.isBlock = true
        return tag(`/${blocks.pop()!.keyword}`)
      }
      const [, sign, word, rest] = STATEMENT.exec(inside) ?? []
      if (word && (sign || percent || /^[\w(!]/.test(rest!) || word === 'else'))
        return statement(word.toLowerCase(), rest!)
      if (percent) beyond()
      if (/^#\s/.test(found.inside)) return undefined
      if (/^[#^]/.test(inside)) return section(inside[0]!, inside.slice(1).trim())
      if (isClosed(inside) && isKnown(options, inside)) {
        open('')
        return tag(`#${inside}`)
      }
      if (inside[0] === '>') return tag(`#include ${inside.slice(1).trim().replace(/\s+/, ' with ')}`)
      if (inside[0] === '&') return statement('html', inside.slice(1))
      if (inside === '.' && within) return chain(within.loop!.item).print('')
      // Python's `{x=}`.
      const [, label, value, spec] = /^(([^=]+)=\s*)([:!].*)?$/.exec(inside) ?? []
      if (label) return label + read(value + (spec ?? '')).print('')
      // A field without a name is read with one, which it then loses.
      if (/^[:|]/.test(inside)) return read(`_${inside}`).print('').replace('_', '')
      return rewriteMessage(inside) ?? read(inside).print('')
    }

    try {
      rewrite.meant = meaning()
    } catch (thrown) {
      // Anything else that goes wrong means that the tag is in no language known here.
      rewrite.isBeyond = thrown === BEYOND
    }
    return rewrite
  })
}
