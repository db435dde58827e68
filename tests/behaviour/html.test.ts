import { html, raw } from 'prefmt/html'
import { goTemplate } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compileHtml } from '../support/modes.ts'

const pages = (title, rows, options = undefined) =>
  cases(title, rows, options, (template, values) => String(compileHtml(template, options)(...values)))

const bold = raw('<b>&amp;</b>')

pages('values', [
  ['<p title="{a}">{a}</p>', '<p title="&lt;b&gt;&amp;amp;&lt;/b&gt;"><b>&amp;</b></p>', { a: bold }],
  ['<title>{a}</title>', '<title>&lt;b>&amp;&lt;/b></title>', { a: bold }],
  ['<textarea>{a}</textarea>', '<textarea>&lt;b>&amp;&lt;/b></textarea>', { a: bold }],
  ['<textarea b="{a}"></textarea>', '<textarea b="&quot;"></textarea>', { a: raw('"') }],
  ['<p hidden=', fails('filter', 'has to end in text')],
  ['<xmp>{a}</xmp><!-- {a} -->', '<xmp>&lt;b&gt;</xmp><!-- &lt;b&gt; -->', { a: raw('<b>') }],
  ['<p a={a}>', '<p a=b&#32;c>', { a: ['b', ' c'] }],
  ['a <', fails('filter', 'has to end in text')],
  ['<svg><title><b>', fails('filter', 'has to end in text')],
  ['{#if a}<script>{/if}{a}', fails('filter', 'different parts')],
  ['<script>f({a})</script>', '<script>f("\\u003Cb\\u003E")</script>', { a: raw('<b>') }],
  [`<a onclick="f('{a}')">`, `<a onclick="f('&quot;&amp;')">`, { a: '"&' }],
  ['<a href="//{a}:{b}">', '<a href="//h:80/x">', { a: 'h', b: '80/x' }],
  ['<a href="{a}">', '<a href="about:invalid">', { a: raw('javascript:x') }],
  ['{a}', '<b>&amp;</b>&lt;01true', { a: [bold, ['<', null, undefined, false], new Set([0, 1]), true] }],
  ['<input {a} class="{a}" id={a} style="{a}">{a}', '<input  class="" id="" style="">', { a: false }],
  ['[{a}{b}]', '[]', { a: null, b: undefined }],
  ['<script>f({a}, "{a}", {b})</script>', '<script>f(null, "", [1,2])</script>', { a: null, b: [1, 2] }],
  [
    '{a:>5.1f} {b|upper}{#each c as d sep ", "}{d}{/each}',
    '  1.0 &lt;A<b>&amp;</b>, &lt;',
    { a: 1, b: '<a', c: [bold, '<'] },
  ],
  ['{a|default("x")}', '<b>&amp;</b>', { a: bold }],
  ['{#trim} {a}{b} {/}', '1&lt;', { a: [1, '<'], b: null }],
  ['<user:>10>', '<user:>10>'],
  ['<a href="{a}', fails('filter', 'has to end in text')],
  ['{#if a}<script>{/if}', fails('filter', 'has to end in text')],
])

for (const a of [null, undefined, false])
  pages(`${a} under a filter`, [
    ['[{a|upper}{a|raw}{a!s}{a|html}{#upper}{a|trim}{/}]', '[]', { a }],
    ['[{a|default(a)|upper}]', '[]', { a }],
    ['[{a:>2}{a:>{w}}{b|first|upper}]', '[   ]', { a, w: 1, b: [a] }],
  ])
pages('false before a default', [['[{a|upper|default("x")}]', '[]', { a: false }]])
pages('null is kept for', [
  ['{a|upper|default("x")} {a|json}', 'x null', { a: null }],
  ['{a|upper}', fails('missing'), {}],
])

const FLAGS = '<input disabled={a} CHECKED="{a}" value="{a}" {#if b}x{:else}open=\'{a}\'{/if}> hidden={a} '
pages('boolean attributes', [
  [FLAGS, '<input   value="" > hidden= ', { a: false }],
  [FLAGS, '<input disabled=true CHECKED="true" value="true" open=\'true\'> hidden=true ', { a: true }],
  ['<p hidden={a}><p hidden={b|default(0)}>', '<p hidden=until-found><p >', { a: 'until-found' }],
  ['<p data-open={a} title="a open={a} b" hidden="{a}b">', '<p data-open=0 title="a open=0 b" hidden="0b">', { a: 0 }],
  ['<p {a}hidden={b}>', '<p ahidden=0>', { a: 'a', b: 0 }],
  ['<p a= hidden={b}>', '<p a= hidden=0>', { b: 0 }],
  ['<p hidden={a}b>', '<p hidden=0b>', { a: 0 }],
  ['<p hidden="{a}{a}">', '<p hidden="00">', { a: 0 }],
  ['<p hidden="{#if a}b{/if}" open="{a}"/>', '<p hidden="" />', { a: 0 }],
  ['<p {#if b}hidden={a}{/if}>', '<p >', { a: 0, b: 1 }],
  ['<p hidden="{#if b}{a}{/if}">', '<p hidden="0">', { a: 0, b: 1 }],
  ['<p a={a} hidden={a}>', '<p a=0 >', { a: 0 }],
  ['{#include b}{#define b}<p hidden={a}>{/define}', '<p >', { a: null }],
])

const unsafe = fails('type', 'not safe in')
pages('attributes from raw', [
  ['<input {a}>', '<input a="b">', { a: raw('a="b"') }],
  ['<input{a} {b}>', '<input a=b c=d e>', { a: raw(' a=b'), b: [raw('c=d'), false, ' ', raw('e')] }],
  ['<input {a}>', '<input checked>', { a: html`checked` }],
  ['<input {a}>', unsafe, { a: html`a=${'b onclick=f()'}` }],
  ['<input {a}>', unsafe, { a: [raw('a=b'), ' onclick=f()'] }],
  ['<a {a}="b">', unsafe, { a: raw('href') }],
  ['<{a}>', unsafe, { a: raw('script') }],
])

pages('URLs', [
  ['<img srcset="{#each 0 as a sep ","}{a} 1x{/each}">', '<img srcset="/a 1x,/b 1x">', ['/a', '/b']],
  ['<a href="/a/{0}?b={0}#{0}">', '<a href="/a/c%2F%26?b=c%2F%26#c%2F%26">', 'c/&'],
  ['<a href="{0}/{1}">', '<a href="https://a.b/c?/%2F">', 'https://a.b/c?', '/'],
  ['<a href="/{0}">', '<a href="/%2Fa.b">', '/a.b'],
  ['<a href="https://{0}/{0}">', '<a href="https://a:1/a%3A1">', 'a:1'],
  ['<a href="https://{0}:{1}">', '<a href="https://a:80/b">', 'a', '80/b'],
  ["<a href='/{0}'>", "<a href='/%27'>", "'"],
  ['<a href="mailto:{0}?cc={0}">', '<a href="mailto:a@b?cc=a%40b">', 'a@b'],
  ['<img srcset="/a/{0} 1x">', '<img srcset="/a/b%2Fc 1x">', 'b/c'],
  ['<img srcset="/a {0}">', '<img srcset="/a 1x, /b 2x">', '1x, /b 2x'],
  ['<a href=/a/{0}>', '<a href=/a/b%20c>', 'b c'],
  ['<a href="a{0}" style="b: {0}">', '<a href="ac%2Fd" style="b: c/d">', 'c/d'],
  ['<a href="?a={0|url}">', '<a href="?a=%20">', ' '],
  ['<img src="data:image/png;base64,{0}">', '<img src="data:image/png;base64,+/=">', '+/='],
  ['<a href="/a{#if b}?b={b}{/if}{#each d as c}&c={c}{/each}">', '<a href="/a?b=%26&c=%3D">', { b: '&', d: ['='] }],
])

const own = (template) => [template, template]
pages('braces', [
  own('<style>p{color:red}a{margin:0;top:0}@media print{#b{opacity:.5}}</style>'),
  own('<script>if (a) { f({b:1}, {}, /\\d{2}/, `${c}`, {d:{e:f}}) }</script>'),
  ['<style>p{color:{c};width:{w:.1f}px}</style>{{', '<style>p{color:red;width:2.0px}</style>{', { c: 'red', w: 2 }],
  ['<script>{#if a}f({ b: {a.b|json} }){/if}</script>', '<script>f({ b: [1] })</script>', { a: { b: [1] } }],
  ['<!-- <style> -->{{}}', '<!-- <style> -->{}'],
])

pages(
  'Go',
  [
    ['<a href="/{{urlquery .}}">', '<a href="/a%26">', 'a&'],
    ['<p hidden={{.}}>', '<p >', false],
    ['<a href="/{{.a}}">{{.b}}</a>', '<a href="/%20"><b>&amp;</b></a>', { a: ' ', b: bold }],
  ],
  {
    syntax: goTemplate,
  },
)

pages(
  'dedent, round an attribute that can be left out',
  [['\n  <input\n    checked="{a}"\n    id="b">\n', '<input\n  checked="1"\n  id="b">', { a: 1 }]],
  { dedent: true },
)

test('the tag', () => {
  const item = (name) => html`<li>${name}</li>`
  const page = html`<style>p{top:${1}px}a{b}</style><ul>${['<', undefined].map(item)}</ul>{${2}:.1f}{#if ${0}}x{/if}`
  expect(String(page)).toBe('<style>p{top:1px}a{b}</style><ul><li>&lt;</li><li></li></ul>2.0')
  expect(`${html`<script>f({a}, {${1}:.1f}, [{#each ${['b']} as c}{c}{/each}])</script>`}`).toBe(
    '<script>f({a}, 1.0, ["b"])</script>',
  )
})

test('nothing poses as a fragment', () => {
  for (const copy of [JSON.parse(JSON.stringify(bold)), { ...bold }, { 'prefmt.html': '<b>' }, structuredClone(bold)])
    expect(String(html`${copy}`)).not.toContain('<')
  // prefmt-ignore
  expect(thrownBy(() => html('<b>')).code).toBe('type')
  // prefmt-ignore
  expect(thrownBy(() => html(['<b>'])).code).toBe('type')
  expect(thrownBy(() => raw(null)).code).toBe('type')
  expect(thrownBy(() => compileHtml('', { escape: 'url' })).code).toBe('option')
})

test('a list that holds itself reaches a limit', () => {
  const list = []
  list.push(list)
  expect(thrownBy(() => html`${list}`).code).toBe('limit')
})
