import escapeHtml from 'escape-html'
import { compile } from 'prefmt'
import { goFormatter, goTemplate } from 'prefmt/syntaxes'
import { lists, orders, type Row, rows, stocks, tags, texts } from '../data.ts'
import { workload } from '../workload.ts'

const line = ({ name, qty }: Row) => `- ${name}: ${qty}\n`
const placeholders = compile('{p} has {p} items', { syntax: goFormatter })

export const go = [
  workload(
    'go-if',
    rows,
    compile('{{.name}}: {{if eq .name "tea"}}ask{{else if and (gt .qty 2000) .inStock}}plenty{{else}}few{{end}}', {
      syntax: goTemplate,
    }),
    ({ name, qty, inStock }) => `${name}: ${name === 'tea' ? 'ask' : qty > 2000 && inStock ? 'plenty' : 'few'}`,
  ),
  workload('go-len', tags, compile('{{len .x}} tags', { syntax: goTemplate }), ({ x }) => `${x.length} tags`),
  workload(
    'go-index',
    tags,
    compile('{{index .x 0}} and {{index .x 1}}', { syntax: goTemplate }),
    ({ x }) => `${x[0]} and ${x[1]}`,
  ),
  workload(
    'go-with',
    orders,
    compile('{{with .user}}{{.name}} of {{.address.city}}{{end}}', { syntax: goTemplate }),
    ({ user }) => (user ? `${user.name} of ${user.address.city}` : ''),
  ),
  workload(
    'go-map',
    stocks,
    compile('{{range $key, $count := .x}}{{$key}}: {{$count}}\n{{end}}', { syntax: goTemplate }),
    ({ x }) => {
      let text = ''
      for (const key of Object.keys(x).sort()) text += `${key}: ${x[key as keyof typeof x]}\n`
      return text
    },
  ),
  workload(
    'go-template',
    lists,
    compile('{{define "line"}}- {{.name}}: {{.qty}}\n{{end}}{{range .items}}{{template "line" .}}{{end}}', {
      syntax: goTemplate,
    }),
    ({ items }) => items.map(line).join(''),
  ),
  workload(
    'go-html',
    texts,
    compile('<p>{{.x | html}}</p>', { syntax: goTemplate }),
    ({ x }) => `<p>${escapeHtml(x)}</p>`,
    { library: 'escape-html', job: 'html', normalize: (text: string) => text.replaceAll('&#34;', '&quot;') },
  ),
  workload(
    'go-print',
    rows,
    compile('{{print .name ": " .qty}}', { syntax: goTemplate }),
    ({ name, qty }) => `${name}: ${qty}`,
  ),
  workload(
    'go-formatter',
    rows,
    ({ name, qty }) => placeholders(name, qty),
    ({ name, qty }) => `${name} has ${qty} items`,
  ),
]
