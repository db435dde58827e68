// Whatever markup stands round a value, a real parser finds the same structure as it does with a plain word there.
import { tokenizer } from 'acorn'
import fc from 'fast-check'
import { parse } from 'parse5'
import { FormatError } from 'prefmt'
import { goTemplate, printf } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { seeded } from '../support/cases.ts'
import { compile, compileHtml, mode } from '../support/modes.ts'
import { skeletonsOf } from '../support/skeletons.ts'

// biome-ignore format: a piece to a line would say no more
const MARKUP = [
  '<p>', '</p>', '<p ', '<a href="', '<a href=', "<p title='", '<p class=', ' id=x', '<a onclick="', '<p style="', '<iframe srcdoc="',
  '"', "'", '>', '/>', ' ', '=', '<', '</', '&', '<!--', '-->', '<![CDATA[', ']]>', 'java', ':', '/', '<script>', '</script>', '<style>',
  '</style>', '<title>', '</title>', '<textarea>', '</textarea>', '<svg>', '</svg>', '<noscript>', '</noscript>', '<xmp>',
]
// biome-ignore format: as above
const CODE = [
  '"', "'", '`', '${{', '}}', '/', '//', '/*', '*/', '\n', '\\', 'a', ' ', '(', ')', 'if (a) ', 'return ', '[', ']', '+', '-', ',', '<', '<!--',
  '&quot;', '&#39;', '&', '$', '"a"', '/a/', '1',
]
// biome-ignore format: as above
const HOSTILE = [
  '"', "'", '`', '\\', '<b>', '" onclick="f()', 'a onclick=f()', 'a\tb', '</script><b>', '</title><b>', '<!--<script>', '-->', '--', '/script',
  '${f()}', '{f()}', '$', '*/f()/*', '\nf()', '\u2028f()', '/;f()', ']', 'javascript:f()', 'script:f()', 'javascript', '#39;', 'quot;',
  'onclick', 'script', '&#39;', '%27', '/',
]

/** A script's tokens, without the text of its literals and names. */
function tokensOf(code) {
  const types = []
  try {
    for (const { type } of tokenizer(code, { ecmaVersion: 'latest' })) types.push(type.label)
  } catch {
    // A script that does not parse runs nothing.
    return undefined
  }
  return types.join(' ')
}

/** The nodes of a page, and apart from those the tokens of each of its scripts and the schemes that run one. */
function read(page, scriptingEnabled, found = { nodes: [], scripts: [], runs: 0 }) {
  function visit(node) {
    if (node.nodeName === '#text') return
    found.nodes.push(`${node.nodeName[0] === '#' ? node.nodeName : 'element'} ${node.attrs?.length}`)
    if (node.nodeName === 'script')
      found.scripts.push(tokensOf(node.childNodes.map(({ value }) => value ?? '').join('')))
    for (const { name, value } of node.attrs ?? []) {
      if (name === 'onclick') found.scripts.push(tokensOf(value))
      if (name === 'srcdoc') read(value, scriptingEnabled, found)
      if (name === 'href' && URL.canParse(value) && new URL(value).protocol === 'javascript:') found.runs++
    }
    node.childNodes?.forEach(visit)
  }
  visit(parse(`<body>${page}`, { scriptingEnabled }))
  return found
}

function unlessRefused(action) {
  try {
    return action()
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
  }
}

/** Gives how many values were printed and judged. */
function judge(render) {
  const plain = render && unlessRefused(() => String(render('word')))
  if (!plain) return 0
  const pages = HOSTILE.flatMap((value) => unlessRefused(() => String(render(value))) ?? [])
  for (const scripting of plain.includes('<noscript>') ? [true, false] : [true]) {
    const wanted = read(plain, scripting)
    for (const page of pages) {
      const { nodes, scripts, runs } = read(page, scripting)
      expect(
        { nodes, runs, scripts: scripts.map((tokens, i) => (wanted.scripts[i] ? (tokens ?? 'broken') : undefined)) },
        page,
      ).toEqual({
        ...wanted,
        scripts: wanted.scripts.map((tokens) => tokens || undefined),
      })
    }
  }
  return pages.length
}

const RUNS = Number(process.env.HTML_RUNS ?? (mode === 'precompiled' ? 60 : 250))

function property(title, skeletons, renderOf) {
  test(title, { timeout: 0 }, () => {
    let judged = 0
    fc.assert(
      fc.property(skeletons, (skeleton) => {
        judged += judge(unlessRefused(() => renderOf(skeleton)))
      }),
      seeded(RUNS),
    )
    expect(judged).toBeGreaterThan(RUNS * 5)
  })
}

const withFields = (pieces, field = '{v}') => [...pieces, ...Array(pieces.length >> 2).fill(field)]
const END = '\'">--></script></style></title></textarea></xmp>'

const native = (compiler, open, close) => (skeleton) => {
  const render = compiler(open + skeleton.template + close, { escape: 'html', partials: skeleton.partials })
  return (v) => render({ v, yes: true, no: false, two: [1, 2] })
}

property('markup', skeletonsOf(withFields(MARKUP), 8), native(compile, '', `{v}${END}`))
property('fragments', skeletonsOf(withFields(MARKUP), 8), native(compileHtml, '', `{v}${END}`))
for (const [open, close] of [
  ['<script>', '</script>'],
  ['<a onclick="', '">'],
  ['<svg><script>', '</script>'],
])
  property(open, skeletonsOf(withFields(CODE), 8), native(compile, open, close))

for (const [syntax, field] of [
  [goTemplate, '{{.}}'],
  [printf, '%1$s'],
] as const) {
  const pieces = fc.array(fc.constantFrom(...withFields(MARKUP, field)), { maxLength: 8 })
  property(syntax.name, pieces, (parts) => compile(parts.join('') + field + END, { escape: 'html', syntax }))
}
