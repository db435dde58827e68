// Random chains, spans and syntaxes under each escape. A template is refused, or a real parser finds its structure intact.
import { execFileSync } from 'node:child_process'
import { parse as parseCsv } from 'csv-parse/sync'
import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { FormatError } from 'prefmt'
import * as syntaxes from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, seeded } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const STEPS =
  `|upper |lower |title |capitalize |trim |snake |camel |truncate(3) |truncate(6,b) |wrap(2) |indent(1) |repeat(2)
  |replace("a",b) |replace("x","y") |reverse |first |last |split("a") |join(b) |quote |json |inspect |stripAnsi |url |js |html
  |csv |shell |default(b) |length |red |link(b) |slice(1,4) :>9 :.2 :*^12 :.4s :q :?empty?(x):({b}) :>{w}`.split(/\s+/)
const chain = fc.array(fc.constantFrom(...STEPS), { minLength: 1, maxLength: 3 }).map((steps) => steps.join(''))
const { part } = fc.letrec((tie) => ({
  part: fc.oneof(
    { maxDepth: 2 },
    chain.map((steps) => `{a${steps}}`),
    fc.tuple(chain, tie('part')).map(([steps, body]) => `{#${steps.replace(/^\|/, '')}}${body}{/}`),
    tie('part').map((body) => `{#if a}${body}{/if}`),
  ),
}))
const OTHERS = {
  printf: ['%(a)s', '%(a).3s', '%(a)9q', '%(a).2j', '%(a)#v'],
  ansiNames: ['${%(a)s}', '%(a).3s'],
  clifmt: ['**%(a).4s**', '[%(a)s](%(b)s)'],
  fmtc: ['{r}%(a).2s{!}'],
  goTemplate: ['{{printf "%.3s" .a}}', '{{slice .a 0 1}}', '{{.a | printf "%q"}}', '{{with .a}}{{.}}{{end}}'],
}
const pieces = fc.oneof(
  { weight: 9, arbitrary: part.map((text) => [text, undefined, '{b}']) },
  fc.constantFrom(
    ...Object.entries(OTHERS).flatMap(([name, texts]) =>
      texts.map((text) => [text, { ...syntaxes }[name], name === 'goTemplate' ? '{{.b}}' : '%(b)s']),
    ),
  ),
)
const hostile = fc
  .array(fc.constantFrom(...`<>&"'\`\\ \n,;#=@a`, '<i>', '$(echo RAN)', '; echo RAN #'), { minLength: 1, maxLength: 6 })
  .map((parts) => parts.join(''))

/** What each sample renders, around the piece under test and a plain field after it. */
function outputs(kind, surround) {
  const rendered = fc
    .sample(fc.tuple(pieces, hostile, hostile), seeded(500))
    .flatMap(([[piece, syntax, next], a, b]) => {
      const template = surround(piece, next)
      try {
        return [{ template, b, text: compile(template, { escape: kind, syntax, color: 0 })({ a, b, w: 7 }) }]
      } catch (error) {
        if (!(error instanceof FormatError)) throw error
        return []
      }
    })
  expect(rendered.length).toBeGreaterThan(100)
  return rendered
}

test('HTML keeps its elements, and has no broken entity', () => {
  for (const { template, b, text } of outputs('html', (piece, next) => `<p>${piece}</p><p>.${next}</p>`)) {
    const paragraphs = parseFragment(text).childNodes
    const inner = paragraphs.flatMap((node) => node.childNodes).filter((node) => node.nodeName !== '#text')
    expect([template, paragraphs.length, inner, paragraphs[1].childNodes[0].value]).toEqual([template, 2, [], `.${b}`])
    expect(text, template).not.toMatch(/&(?!(?:amp|lt|gt|quot|#39|#34);)/i)
  }
})

test('CSV keeps its cells, and has no formula', () => {
  let disarmed = 0
  for (const { template, b, text } of outputs('csv', (piece, next) => `x,${piece},${next}`)) {
    const rows = parseCsv(text)
    expect([template, rows.length, rows[0].length, rows[0][2]]).toEqual([template, 1, 3, b.replace(/^[=@]/, "'$&")])
    expect(rows[0][1], template).not.toMatch(/^[=@]/)
    disarmed += /^'[=@]/.test(rows[0][1])
  }
  expect(disarmed).toBeGreaterThan(5)
})

test.skipIf(process.platform === 'win32')('a shell runs one command, whose last word is the last value', () => {
  const rendered = outputs('shell', (piece, next) => `last ${piece} ${next}`)
  const script = [`last() { for word; do :; done; printf '%s\\0' "$word"; }`, ...rendered.map(({ text }) => text)]
  const words = execFileSync('sh', { input: script.join('\n'), encoding: 'utf8' }).split('\0')
  expect(rendered.map(({ template }, i) => [template, words[i]])).toEqual(
    rendered.map(({ template, b }) => [template, b]),
  )
})

const unsafe = fails('filter')
cases(
  'places where the quotes of the shell would not hold',
  [
    ['echo ${b}', unsafe],
    ['echo $(({b} + 1))', unsafe],
    ['(( (1) + {b} ))', unsafe],
    ['echo {#each l as x}{x}"{/each}', unsafe],
    ['echo {#each l as x sep "\'"}{x}{/each}', unsafe],
    ['echo {#if a}{:else}"{/if}{b}', unsafe],
    [
      'echo \\${b} $((1 + (2))) {b} $(id {b}) "((" {b}',
      "echo \\$'x' $((1 + (2))) 'x' $(id 'x') \"((\" 'x'",
      { b: 'x' },
    ],
  ],
  { escape: 'shell' },
)

cases(
  'a CSV cell that a loop builds',
  [
    ['{#each 0 as x sep " "}{x}{/each}', fails('type', 'shares its cell'), ['a', 'b,c']],
    ['{#each 0 as x}{x}{/each}', 'ab', ['a', 'b']],
    ['"{#each 0 as x sep " "}{x}{/each}"', '"a b,c"', ['a', 'b,c']],
    ['n{#each 0 as x},{x}{/each}', 'n,a,"b,c"', ['a', 'b,c']],
    ['{#each 0 as x}{x},"{/each}', '"a,","b"","', ['a,', 'b"']],
  ],
  { escape: 'csv' },
)
