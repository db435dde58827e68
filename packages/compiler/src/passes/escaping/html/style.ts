// Follows CSS far enough to know whether a place starts a declaration, or is in a string, an address or a comment.
import { UNTOLD } from './signs.ts'

/** A comment, a string or an address. If it is still open, the groups have its opener and its text. */
const ENCLOSED = /\/\*.*?\*\/|"[^"\n]*["\n]|'[^'\n]*['\n]|url\((?!\s*["'])[^)]*\)|(["']|\/\*|url\((?!\s*["']))(.*)/gis

/** A short style that stands where this one does: empty where a declaration starts, and `x ` where a word does. */
export function shortStyle(text: string): string {
  if (text.includes(UNTOLD)) return UNTOLD
  let open = ''
  const bare = text.replace(/\\./gs, 'x').replace(ENCLOSED, (part, opener, inside) => {
    if (opener) open = opener.toLowerCase() + (/\S/.test(inside) ? `x${unfinished(inside)}` : '')
    return part[0] === '/' ? ' ' : 'x'
  })
  return (/(^|[;{])[\s\0]*$/.test(bare) ? '' : /[\s(,:]$/.test(bare) ? 'x ' : 'x') + (open || unfinished(bare))
}

const unfinished = (text: string) => /[\\/*]?$/.exec(text)![0]

/** None of these loads anything. Each also stands for the names that end in it after a dash, as `drop-shadow` does. */
const FUNCTIONS =
  'rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|mix|dark|gradient|calc|min|max|clamp|round|mod|rem|abs|pow|sqrt|a?(?:sin|cos|tan)|var|env|' +
  'minmax|repeat|content|counters?|(?:translate|scale|rotate|skew|matrix)(?:[xyz]|3d)?|perspective|bezier|steps|linear|' +
  'blur|shadow|brightness|contrast|grayscale|invert|opacity|saturate|sepia|circle|ellipse|inset|polygon|rect|path|' +
  'format|local|not|is|where|has|child|of-type'

/** The values that are harmless after a short style. None can close what is open, start a rule, or load an address. */
export function stylePattern(style: string): string {
  const opener = /["']|url\(/.exec(style)?.[0]
  const plain = '[\\w #%.,+!=?~:\\xa0-\\uffff-]|/(?!\\*)'
  const inString = opener === 'url(' ? '' : opener === '"' ? "()'" : '()"'
  // It looks for a character that is not listed. To repeat the list would fill the engine's stack on an inlined image.
  if (opener) return `^(?![^]*?(?:script:|(?!${plain}|[;&|@$^[\\]${inString}]|(?<=[^/])\\*)[^]))`

  const signs = `\\b@|&(?=\\w+=)|(?<=[\\w %)])\\*(?=[\\w (.-])|(?<= )[<>]=?(?= )${style ? '' : '|;'}`
  const quoted = `"[\\w ,.\\xa0-\\uffff-]*"|'[\\w ,.\\xa0-\\uffff-]*'|\\[[\\w -]*\\]`
  const brackets = `(?<=\\b(?:${FUNCTIONS})|[ (,:*/]${style === 'x ' ? '|^' : ''})\\(|\\)`
  const nested = (inside: string) => `(?:[^()]|\\(${inside}\\))*`
  return `^(?!.*script:)(?=${nested(nested(nested(nested('[^()]*'))))}$)(?:${plain}|${signs}|${quoted}|${brackets})*$`
}
