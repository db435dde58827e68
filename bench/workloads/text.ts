import { camelCase, constantCase, kebabCase, pascalCase, snakeCase, trainCase } from 'change-case'
import cliTruncate from 'cli-truncate'
import { fmt } from 'prefmt'
import stripAnsi from 'strip-ansi'
import wrapAnsi from 'wrap-ansi'
import {
  coloured,
  headings,
  identifiers,
  names,
  paragraphs,
  paths,
  phrases,
  stanzas,
  texts,
  untrimmed,
} from '../data.ts'
import { workload } from '../workload.ts'

export const text = [
  workload('upper', phrases, fmt`{x|upper}`, ({ x }) => x.toUpperCase()),
  workload('lower', headings, fmt`{x|lower}`, ({ x }) => x.toLowerCase()),
  workload('capitalize', phrases, fmt`{x|capitalize}`, ({ x }) => x.charAt(0).toUpperCase() + x.slice(1)),
  workload('title', phrases, fmt`{x|title}`, ({ x }) => x.replace(/\b\w/g, (letter) => letter.toUpperCase())),
  workload('camel', identifiers, fmt`{x|camel}`, ({ x }) => camelCase(x), { library: 'change-case', job: 'case' }),
  workload('pascal', identifiers, fmt`{x|pascal}`, ({ x }) => pascalCase(x), { library: 'change-case', job: 'case' }),
  workload('snake', identifiers, fmt`{x|snake}`, ({ x }) => snakeCase(x), { library: 'change-case', job: 'case' }),
  workload('kebab', identifiers, fmt`{x|kebab}`, ({ x }) => kebabCase(x), { library: 'change-case', job: 'case' }),
  workload('constant', identifiers, fmt`{x|constant}`, ({ x }) => constantCase(x), {
    library: 'change-case',
    job: 'case',
  }),
  workload('code-style', identifiers, fmt`{x:c:Kebab}`, ({ x }) => trainCase(x), {
    library: 'change-case',
    job: 'case',
  }),
  workload('trim', untrimmed, fmt`[{x|trim}]`, ({ x }) => `[${x.trim()}]`),
  workload('quote', texts, fmt`{x|quote}`, ({ x }) => JSON.stringify(x)),
  workload('truncate', phrases, fmt`{x|truncate(20)}`, ({ x }) => (x.length > 20 ? `${x.slice(0, 19)}…` : x), {
    peers: { 'cli-truncate': ({ x }) => cliTruncate(x, 20) },
  }),
  workload('wrap', paragraphs, fmt`{x|wrap(40)}`, ({ x }) => wrapAnsi(x, 40), { library: 'wrap-ansi' }),
  workload('indent', stanzas, fmt`{x|indent(2)}`, ({ x }) => x.replace(/^(?=.)/gm, '  ')),
  workload('repeat', names, fmt`{x|repeat(3)}`, ({ x }) => x.repeat(3)),
  workload('replace', phrases, fmt`{x|replace(" ", "-")}`, ({ x }) => x.replaceAll(' ', '-')),
  workload('split', paths, fmt`{x|split("/")|last}`, ({ x }) => x.split('/').at(-1)),
  workload('strip-ansi', coloured, fmt`{x|stripAnsi}`, ({ x }) => stripAnsi(x), { library: 'strip-ansi' }),
]
