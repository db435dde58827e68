import { expect, test } from 'vitest'
import { cases, fails } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const rows = [{ name: 'a\nb', note: '<br>' }]
const MARKDOWN = '| name   | note |\n| ------ | ---- |\n| a<br>b | &lt;br&gt; |'

cases(
  'a Markdown table keeps its own line breaks under the HTML escape',
  [
    ['{rows|table("", "markdown")}', MARKDOWN, { rows }],
    ['{#trim}{rows|table("", "markdown")}{/}', MARKDOWN, { rows }],
    ['{rows|table("", style)}', MARKDOWN, { rows, style: 'markdown' }],
    ['{rows|table("", "markdown")|indent(1)}', MARKDOWN.replace(/^/gm, ' '), { rows }],
    ['{rows|table("", "markdown")|truncate(1, "<")}', '&lt;', { rows }],
    ['{rows|table("", style)}', 'name  note\na     &lt;br&gt;\nb', { rows, style: 'plain' }],
    ['{rows|table}', 'name  note\na     &lt;br&gt;\nb', { rows }],
  ],
  { escape: 'html' },
)

cases('a list that is too long is reported in items', [
  ['{|sum}', fails('limit', '4000000 items'), Array(4_000_001)],
  ['{|split("")}', fails('limit', 'split into 4000000 items'), 'a'.repeat(4_000_001)],
])

cases('what could not finish is refused', [
  ['{0|date(pattern)}', fails('limit', 'a date pattern'), 0, { pattern: '%u'.repeat(500_001) }],
  ['{|title}', fails('limit', 'escape sequences'), '\x1bm'.repeat(2_000_001)],
  ['{|ordinal}', fails('limit', 'an ordinal'), '1'.repeat(4_000_001)],
])

test.each(['html', 'terminal', 'csv'])('a long table passes under %s as it does without', (kind) => {
  const values = { rows: Array(1000).fill(['a'.repeat(4100), 'b']) }
  expect(compile('{rows|table}', { escape: kind })(values).length).toBeGreaterThan(4_100_000)
})

test('the escape of each cell costs a span of rows no steps', () => {
  const render = compile('{#table}{#each rows as row}{row}\n{/each}{/}', { escape: 'html' })
  expect(render({ rows: Array(400).fill('a'.repeat(99_999)) }).length).toBe(40_000_000)
})

test.each(['html', 'url', 'shell', 'csv', 'terminal'])('several fields cannot pass the limit under %s', (kind) => {
  const a = 'a'.repeat(26_000_000)
  expect(() => compile('{a} {a}', { escape: kind })({ a })).toThrow('the output may have')
})

test.each([
  '{|url}',
  '{|html}',
  '{|js}',
  '{|upper}',
  '{|shell}',
  '{|csv}',
  '{|quote}',
  '{|inspect}',
  '{!a}',
  '{|stripAnsi}',
])('%s writes a long text as it writes a short one', (template) => {
  const unit = `a😀<"'ß\x1b[1m,bc`
  const render = compile(template)
  const [once, twice] = [render(unit), render(unit + unit)]
  const size = twice.length - once.length
  const start = template === '{|shell}' || /^["']/.test(once) ? 1 : 0
  const expected = once.slice(0, start) + once.slice(start, start + size).repeat(60_000) + once.slice(start + size)
  expect(render(unit.repeat(60_000)) === expected).toBe(true)
})
