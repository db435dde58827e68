// Follows JavaScript far enough to know whether a place is in code, a string, a regular expression or a comment.
import { UNTOLD, VALUE } from './signs.ts'

/**
 * `open` has a sign for each thing that is open, the innermost last. Quotes, `/`, `[` and `\` stand for themselves.
 * `%` is a slash whose meaning is not yet known, `L` and `B` are line and block comments, `*` is a star in a block
 * comment, and `$` a dollar sign in a template. `I` is the bracket after `if` or a loop's word. Other brackets are
 * noted only inside one of these.
 */
export type Script = readonly [open: string, lastToken: string]

export const SCRIPT_START: Script = ['', '']

const LAST_TOKEN = /(?:[.#]? ?[\w$\x80-\uffff]{1,11}|\+\+|\.{2,3}|<<|(?<!<)<!-?-?|--?>?|\S)? ?$/
const HEADS = 'if|while|for|with|await'
const OPERATORS = 'return|typeof|case|do|else|in|of|instanceof|new|delete|void|throw|yield|await|default'
const BEFORE_HEAD = /* @__PURE__ */ (() => RegExp(`^ ?(?:${HEADS}) ?$`))()
const BEFORE_OPERAND = /* @__PURE__ */ (() => RegExp(`^ ?(?:${OPERATORS}|\\.+|[^\\w$\\x80-\\uffff)\\]]?) ?$`))()

/** The words that change how a later slash is read. */
export const KEYWORDS = /* @__PURE__ */ (() => `${HEADS}|${OPERATORS}`)()

/** Whether a value after this token goes on with a name, or names a member. Three dots spread a value instead. */
export const isInName = (last: string): boolean => /[\w$]$|^\. ?$/.test(last)

export function readScript([open, last]: Script, text: string): Script {
  const close = () => (open = open.slice(0, -1))
  const note = (code: string) => (last = LAST_TOKEN.exec(last + code)![0])
  const noteSpace = () => last.endsWith(' ') || note(' ')
  for (const sign of text) {
    if (open.endsWith('%')) {
      close()
      if (sign === '/' || sign === '*') {
        open += sign === '/' ? 'L' : 'B'
        noteSpace()
        continue
      }
      // After a brace, only a parser can tell a division from a regular expression.
      if (last[0] === '}') open = UNTOLD
      else if (BEFORE_OPERAND.test(last)) open += '/'
      else last = ''
    }
    const mark = open.at(-1)
    if (mark === '$' || mark === '*' || mark === '\\') close()
    const top = open.at(-1) ?? ''
    if (sign === UNTOLD || top === UNTOLD) return [UNTOLD, '']
    if (mark === '\\') continue
    if (top === 'L' || top === 'B') {
      if (top === 'L' ? sign === '\n' || sign === '\x02' : mark + sign === '*/') close()
      else if (top + sign === 'B*') open += sign
    } else if (/["'`/[]/.test(top)) {
      last = mark + sign === '${' ? '' : ')'
      if (sign === (top === '[' ? ']' : top)) close()
      else if (sign === '\\' || !last || top + sign === '`$' || top + sign === '/[') open += sign
      else if (sign === '\n' && top !== '`') open = UNTOLD
    } else if (sign === '/') open += '%'
    else {
      const isHead = sign === '(' && BEFORE_HEAD.test(last)
      if (sign > ' ') note(sign)
      else if (sign === VALUE) last = isInName(last) ? 'x' : ')'
      else noteSpace()
      if (isHead) open += 'I'
      else if (/["'`]/.test(sign) || (open && /[({]/.test(sign))) open += sign
      else if (/[)}]/.test(sign)) {
        if (top === 'I') last = ''
        close()
      } else if (last === '<!--') open += 'L'
      else if (last === '-->') open = UNTOLD
    }
  }
  return [open, last]
}
