import escapeHtml from 'escape-html'
import { compile, fmt } from 'prefmt'
import { texts } from '../data.ts'
import { workload } from '../workload.ts'

const unicodeEscape = (sign: string) => `\\u${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
const picture = (control: string) => String.fromCharCode(0x2400 + control.charCodeAt(0))

export const escapes = [
  workload('html', texts, fmt`<p>{x|html}</p>`, ({ x }) => `<p>${escapeHtml(x)}</p>`, { library: 'escape-html' }),
  workload('raw', texts, compile('<p>{x|raw}</p>', { escape: 'html' }), ({ x }) => `<p>${x}</p>`),
  workload('url', texts, fmt`/search?q={x|url}`, ({ x }) => `/search?q=${encodeURIComponent(x)}`, {
    normalize: (text: string) => text.replaceAll("'", '%27'),
  }),
  workload(
    'js',
    texts,
    fmt`say("{x|js}")`,
    ({ x }) => `say("${x.replace(/[\\"'`$<>&\0-\x1f\u2028\u2029]/g, unicodeEscape)}")`,
  ),
  workload('shell', texts, fmt`echo {x|shell}`, ({ x }) => `echo '${x.replaceAll("'", "'\\''")}'`),
  workload('csv', texts, fmt`1,{x|csv}`, ({ x }) => {
    const cell = /^[=+\-@]/.test(x) ? `'${x}` : x
    return `1,${/[",\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell}`
  }),
  workload(
    'terminal',
    texts,
    compile('> {x}', { escape: 'terminal' }),
    ({ x }) => `> ${x.replace(/[\0-\x08\x0b-\x1f]/g, picture)}`,
  ),
  workload(
    'own-escape',
    texts,
    compile('<p>{x}</p>', { escape: (text) => escapeHtml(text) }),
    ({ x }) => `<p>${escapeHtml(x)}</p>`,
  ),
]
