// Reads a script as POSIX shells and bash do, as far as its quoting goes. Where they differ, the state is unknown.
import { type State, UNKNOWN } from '../context.ts'

/**
 * Something that is open, by its opening sign. `${-` is the word in `${name:-word}`, `"${` an expansion within double
 * quotes, `$(case` a command substitution there that is one `case`, `+(` a parenthesis in arithmetic, `>&` the word after
 * that operator, and `<<` a here-document's body.
 */
export type Frame =
  "'" | "$'" | '"' | '`' | '#' | '$(' | '$(case' | '(' | '=(' | '((' | '+(' | '[' | '${' | '${-' | '"${' | '>&' | '<<'

interface Document {
  delimiter: string
  dropsTabs: boolean
  isQuoted: boolean
  /** How much was open at its `<<`. */
  depth: number
}

export interface Shell {
  open: Frame[]
  /** The word so far. `target` is none yet, after a redirection, and `file` a number other than standard output's. */
  word: 'none' | 'target' | 'name' | 'file' | 'assignment' | 'other'
  /** Whether the command has its name, so that `name[` starts no subscript. */
  hasName: boolean
  /** The here-documents that have been announced, and have not ended. */
  documents: Document[]
  /** The end of the text, where what follows decides its meaning. */
  carry: string
}

export const START: State = '{"open":[],"word":"none","hasName":false,"documents":[],"carry":""}'

const UNDECIDED = /(?:\$(?:\(|\{\w*:?)?|[<>(])(?:\\\n?)?$|\\$/y
const EXPANSION = /\\.|\$(?:\\\n|\(\(?|[[$]|\{(?:(?:\w+|[@*])(?::?[-=+?]|[#%/]))?)/sy
const OPERATOR =
  /\$'|[<(]\\\n[<(]|>\\\n&|[(<>]\(|>&|<<<|<<(?:-?[ \t]*(?:[^ \t\n;&|()<>'"\\$`]|\\.|'.*?'|"[^"\\$`\n]*")+(?=[ \t\n;&|()<>]))?/y
/** In `"${…}"` only bash takes single quotes for quotes. That changes nothing round text that opens and closes nothing. */
const QUOTED_PLAINLY = /'(?:[^'"`\\$}\n]|[$\\]\w)*(?:'|[$\\]?$)/y
const WORD = /\w+|./sy
/** After these, an assignment can still come. */
const KEYWORD = /^(?:if|then|el(?:se|if)|do|while|until|time|declare|local|typeset|export|readonly|unset|let|\d+)$/
const MOST_OPEN = 16

export function readShell(state: State, piece: string): State {
  const shell: Shell = JSON.parse(state)
  const text = shell.carry + piece
  let at = 0
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at
    return pattern.exec(text)?.[0]
  }
  for (let token: string | undefined; at < text.length && (token = nextToken(shell, match)); ) {
    at += token.length
    if (!follow(shell, token, text[at] ?? '') || shell.open.length > MOST_OPEN) return UNKNOWN
  }
  shell.carry = text.slice(at)
  // Of a line that cannot end its document, only a last backslash matters.
  if (shell.open.at(-1) === '<<' && !shell.documents[0]!.delimiter.startsWith(shell.carry.replace(/^\t+|\\\n?/g, '')))
    shell.carry = `\0${/(?<!\\)(?:\\\\)*\\$/.test(shell.carry) ? '\\' : ''}`
  return JSON.stringify(shell)
}

/** Undefined where the text ends too soon to tell. */
function nextToken({ open, documents }: Shell, match: (pattern: RegExp) => string | undefined): string | undefined {
  const top = open.at(-1)
  if (top === "'" || top === '#') return match(WORD)
  if (top === "$'" || top === '`') return match(/\\.|[^\\]/sy)
  if (top === '<<') return match(documents[0]!.isQuoted ? /[^\n]*\n/y : /(?:[^\\\n]|\\.)*\n/sy)
  if (match(UNDECIDED)) return undefined
  if (top === '((' && match(/\)/y)) return match(/\)./sy)
  const quoted = top === '"${' && match(QUOTED_PLAINLY)
  if (quoted) return /.'/.test(quoted) ? quoted : undefined
  const substitution = top === '"' ? match(/\$\( *case /y) : top === '$(case' && match(/[;\n]\s*esac\s*\)/y)
  if (substitution) return substitution
  const operator = isCode(top) ? match(OPERATOR) : top !== '"' && top !== '"${' && match(/\$'/y)
  // The delimiter may go on in the next piece.
  if (operator === '<<' && match(/[^\n]*$/y)) return undefined
  return operator || match(EXPANSION) || match(WORD)
}

const isCode = (top: Frame | undefined) => !top || ['$(', '$(case', '(', '=(', '>&'].includes(top)

const CLOSERS: Partial<Record<Frame, string>> = {
  "'": "'",
  "$'": "'",
  '"': '"',
  '`': '`',
  '((': '))',
  '+(': ')',
  '[': ']',
  '${': '}',
  '${-': '}',
  '"${': '}',
}

/** False where the reading is lost. */
function follow(shell: Shell, token: string, next: string): boolean {
  const { open } = shell
  const top = open.at(-1)
  if (top === '<<') return followDocument(shell, token)
  if (top === '#') return token !== '\n' || (!!open.pop() && follow(shell, token, next))
  if (top === '$(case' ? /esac\s*\)/.test(token) && shell.documents.length === 0 : top && CLOSERS[top] === token) {
    open.pop()
    shell.word = 'other'
    return true
  }
  // bash ends `$'…'` at the next bare quote, and dash at this one.
  if (top === "'" || top === "$'" || top === '`') return top !== "$'" || token !== "\\'"
  // Any other `esac`, even one split over two lines, may be the end of that `case`.
  if (open.includes('$(case') && /case|esac|\\\n/.test(token)) return false
  if (token === '\\\n') return true
  // An operator that is split over two lines, a quote that only some shells take for one, and `((` that was two subshells.
  if (/^.\\\n/.test(token) || (top === '"${' && token === "'") || (top === '((' && token[0] === ')')) return false
  const frame = frameOf(top, token)
  if (frame) {
    open.push(frame)
    Object.assign(shell, { word: 'none', hasName: shell.hasName && !frame.startsWith('$(') })
  }
  return !!frame || !isCode(top) || followCode(shell, token, next)
}

/** What a token opens, wherever expansions are read. */
function frameOf(top: Frame | undefined, token: string): Frame | undefined {
  const isQuoted = top === '"' || top === '"${'
  if (token === '"' || token === '`' || token === '$(' || token === "$'" || (token === "'" && !isQuoted)) return token
  if (token.startsWith('${')) return isQuoted ? '"${' : token.length > 2 ? '${-' : '${'
  if (token.endsWith('case ')) return '$(case'
  if (token === '$((' || token === '((') return '(('
  if (token === '<(' || token === '>(') return '$('
  if (token === '$[' || (token === '[' && top === '[')) return '['
  return token === '(' && (top === '((' || top === '+(') ? '+(' : undefined
}

function followCode(shell: Shell, token: string, next: string): boolean {
  const { open, word, documents } = shell
  const atStart = word === 'none' || word === 'target'
  const isBlank = token === ' ' || token === '\t'
  if (isBlank || /^[\n;&|()<>]/.test(token)) {
    if (open.at(-1) === '>&' && !(isBlank && atStart)) open.pop()
    shell.word = /^[<>]/.test(token) || (word === 'target' && (isBlank || token === '|')) ? 'target' : 'none'
    shell.hasName &&= isBlank || shell.word === 'target'
    if (token.startsWith('<<') && token !== '<<<') return announce(shell, token)
    if (token === '\n' && documents.length > 0) return documents[0]!.depth === open.push('<<') - 1
    // bash expands the word after `>&` twice, unless it redirects another file than standard output.
    if (token === '>&' && word !== 'file') open.push(token)
    // At the top, a subshell changes nothing, and a pattern of `case` closes one that was never opened.
    if (token === '(' && (word === 'assignment' || open.length > 0)) open.push(word === 'assignment' ? '=(' : token)
    if (token === ')' && open.at(-1) !== '$(case' && open.pop() === '$(') shell.word = 'other'
    return documents.every(({ depth }) => depth <= open.length)
  }
  const isName = /^\w/.test(token)
  shell.word =
    token === '='
      ? 'assignment'
      : !isName || !(atStart || word === 'name')
        ? 'other'
        : /^0*1?$|\D/.test(token) || !atStart
          ? 'name'
          : 'file'
  if (token === '#' && atStart) open.push(token)
  if (token === '[' && (atStart ? open.at(-1) === '=(' : word === 'name' && !shell.hasName)) open.push(token)
  if (token === 'case' && atStart && !shell.hasName)
    return open.splice(0).every((frame) => frame === '$(' || frame === '(')
  if (word === 'none' && isName && /[ \t]/.test(next)) shell.hasName ||= !KEYWORD.test(token)
  return true
}

function announce({ documents, open }: Shell, operator: string): boolean {
  const word = operator.replace(/^<<-?[ \t]*/, '')
  const delimiter = word.replace(/\\(.)|'(.*?)'|"(.*?)"/g, '$1$2$3')
  documents.push({ delimiter, dropsTabs: operator[2] === '-', isQuoted: delimiter !== word, depth: open.length })
  return word !== ''
}

function followDocument({ open, documents }: Shell, line: string): boolean {
  const { delimiter, dropsTabs } = documents[0]!
  const joined = line.slice(0, -1).replaceAll('\\\n', '')
  const content = dropsTabs ? joined.replace(/^\t+/, '') : joined
  // Only bash ends a document at its delimiter and a parenthesis, or at one that is split over two lines.
  if (content !== delimiter) return !(open.includes('$(') && content.startsWith(delimiter) && content.includes(')'))
  documents.shift()
  if (documents.length === 0) open.pop()
  return joined.length === line.length - 1
}
