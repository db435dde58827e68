import { goTemplate, printf } from 'prefmt/syntaxes'
import { expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const html = { escape: 'html' }
const unsafe = fails('type', 'not safe in')
const RUN = 'javascript:alert(1)'

cases(
  'text and quoted attributes',
  [
    ['<p title="{0}" id=\'{0}\'>{0}</p>', '<p title="&lt;&#39;" id=\'&lt;&#39;\'>&lt;&#39;</p>', "<'"],
    ['<title><a href="{0}"></title>', `<title><a href="${RUN}"></title>`, RUN],
    ['<textarea>{0}</textarea>', '<textarea>&lt;/textarea&gt;</textarea>', '</textarea>'],
    ['<textarea><{0}></textarea>', unsafe, '/textarea'],
    ['<script type="text/template"><b>{0}</b></script>', '<script type="text/template"><b>a&amp;b</b></script>', 'a&b'],
    [
      '<meta name="description" content="{0}">',
      '<meta name="description" content="JavaScript: a guide">',
      'JavaScript: a guide',
    ],
    ['<?xml version="{0}"?><a><![CDATA[{0}]]></a>', '<?xml version="1.0"?><a><![CDATA[1.0]]></a>', '1.0'],
    ['<p online="{0}">1 < {0}', '<p online="yes">1 < yes', 'yes'],
    ['<td><{0} ms</td>', '<td><5 ms</td>', 5],
    ['<svg><title/></svg><script>f({0})</script>', '<svg><title/></svg><script>f("a")</script>', 'a'],
    ['<svg><script>a <{0}</script>', unsafe, 'b'],
    ['<svg><title><b>{#replace("a", "b")}{0}{/}', fails('filter', 'cannot be followed')],
    ['<svg><title><a href="{0}">', fails('filter', 'cannot be followed')],
    ['<svg><![CDATA[><p title="]]><a href="{0}">', fails('filter', 'cannot be followed')],
    ['<noscript><p title="</noscript><a href={0}>">', fails('filter', 'cannot be followed')],
    ['<noscript><img src="{0}"></noscript>', '<noscript><img src="about:invalid"></noscript>', RUN],
  ],
  html,
)

cases(
  'attributes without quotes',
  [
    ['<td colspan={0}>', '<td colspan=2>', 2],
    ['<p class={0}>', '<p class=a&#32;onclick=b&gt;>', 'a onclick=b>'],
    ['<p class = {0} id=x>', '<p class = "" id=x>', ''],
    ['<p class=a{0} id=x>', '<p class=a id=x>', ''],
    ['<p class={0}px id=x>', '<p class=px id=x>', ''],
    ['<p class={0}{0} id=x>', fails('type', 'cannot be empty'), ''],
    ['<a href={0}>', '<a href=/a?b=1>', '/a?b=1'],
    ['<a href={0}>', '<a href=about:invalid>', RUN],
    ['<a onclick=f({0})>', '<a onclick=f(&quot;a&#32;b&quot;)>', 'a b'],
  ],
  html,
)
cases(
  'absent values',
  [
    ['<p class={a} id=x>', '<p class="" id=x>', {}],
    ['<script>f({a}, /{a}/)</script>', '<script>f(null, /(?:)/)</script>', {}],
  ],
  { ...html, missing: 'empty' },
)

const blocked = (template, ...values) => [template, template.replace(/\{0\}/, 'about:invalid'), ...values]
const kept = (template, ...values) => [template, template.replace(/\{(\d)\}/g, (_, i) => values[i]), ...values]

cases(
  'URLs',
  [
    ...[RUN, ' JaVa\tScript:x', '\x03javascript:x', 'vbscript:x', 'data:text/html,x', 'data:image/svg+xml,x'].map(
      (url) => blocked('<A HREF="{0}">', url),
    ),
    ...['https://a.b/c:d', 'mailto:a@b', 'tel:1', 'app://x', '/javascript:x', '#a', 'data:image/png;base64,AA=='].map(
      (url) => kept('<a href="{0}">', url),
    ),
    kept('<img src="{0}">', 'data:image/svg+xml;base64,AA'),
    ...[
      '<form action="{0}">',
      '<use xlink:href="{0}">',
      '<object data="{0}">',
      '<img srcset="a 1x, {0} 2x">',
      '<a href=" {0}">',
    ].map((tag) => blocked(tag, RUN)),
    blocked('<meta http-equiv="refresh" content="0; URL={0}">', RUN),
    blocked('<meta http-equiv="refresh" content="{0}">', `0;url=${RUN}`),
    blocked('<a href="java{0}">', 'script:x'),
    blocked('<a href="&#106;ava{0}">', 'script:x'),
    blocked('<a href="{0}:x">', 'javascript'),
    blocked('<a href="{0}script:x">', 'java'),
    blocked('<a href="data:{0};base64,AA">', 'text/html'),
    ['<a href="{0}{1}">', '<a href="javaabout:invalid">', 'java', 'script:x'],
    ['<a href="{0}{#if a}:{/if}{1}">', unsafe, 'javascript', 'f()', { a: 1 }],
    ['<a href="javascript&colon;{0}">', unsafe, 'f()'],
    ['<a href="{0|raw}{1}">', '<a href="about:invalid">', '', RUN],
    ['<a href="&{0}">', unsafe, '#106;avascript:x'],
    ['<iframe src="data:text/html,{0}">', unsafe, '<b>'],
    ['<set attributeName="href" to="{0}">', unsafe, RUN],
    kept('<a href="{0}://{1}:{2}/{3}">', 'https', 'a.b', 80, 'c d'),
    kept('<a href="{0}{1}">', 'https://a.b/', 'File:c'),
    kept('<a href="/go/{0}">', RUN),
    kept('<img src="data:{0};base64,{1}">', 'image/png', 'a+/='),
    kept('<a href="javascript:go({0}, \'{1}\')">', 7, 'a b'),
    ['<a href="javascript:go(\'{0}\')">', '<a href="javascript:go(\'\\u002527\')">', '%27'],
    ['<a href="?q={0|url}&{1}=1">', '<a href="?q=a%26b&c=1">', 'a&b', 'c'],
  ],
  html,
)

const script = (code, expected, ...values) => [
  `<script>${code}</script>`,
  expected.fails ? expected : `<script>${expected}</script>`,
  ...values,
]

cases(
  'scripts',
  [
    script('f({0}, {1}, {2})', 'f(1.5, "\\u003C/script\\u003E", {"a":[null]})', 1.5, '</script>', { a: [null] }),
    script('f({0|json})', 'f(["\\u003C!--"])', ['<!--']),
    script('f({0:.2f}, {0:,.0f}, 1-{1}, {2})', 'f(1234.50, "1,234", 1- -1, 12)', 1234.5, -1, 12n),
    script('f("{0}", \'{0}\')', 'f("\\u0022\\u0027\\\\\\n$`", \'\\u0022\\u0027\\\\\\n$`\')', '"\'\\\n$`'),
    script('f("{0|js}")', 'f("\\u0022\\\\")', '"\\'),
    script('f({0|js}, {1|js})', 'f("\\u0022", 1)', '"', 1),
    script('a<<!--b, {0}', 'a<<!--b, "c"', 'c'),
    script('e.innerHTML = "{0|html}"', 'e.innerHTML = "&lt;b&gt;"', '<b>'),
    script('`{0}${{ {0} }}${1}`', '`\\u0060\\u0024{${ "`${" }$\\u007Bx}`', '`${', '{x}'),
    script('/{0}/.test(a / {0} / 2)', '/a\\u002E/.test(a / "a." / 2)', 'a.'),
    script('if (a) /"/.test({0}); /[/"]/, {0}', 'if (a) /"/.test("a"); /[/"]/, "a"', 'a'),
    script('/{0}/', '/(?:)/', ''),
    script('// it\'s {0}\n/* " */ {0}', '// it\'s v1\n/* " */ "v1"', 'v1'),
    script('// {0}', unsafe, '\nf()'),
    script('/* {0} */', unsafe, '*/f()/*'),
    script('"\\{0}"', unsafe, '"'),
    script('{{}} /{0}/', unsafe, 'a'),
    script('chart_{0}()', 'chart_a1()', 'a1'),
    script('chart_{0}()', unsafe, ';f'),
    script('"<{0}>"', '"<div>"', 'div'),
    script('"<{0}>"', unsafe, '/script'),
    script('"</scr{0}>"', unsafe, 'IPT'),
    script('<!-- "\nf({0}) //-->', '<!-- "\nf("a") //-->', 'a'),
    script('/*<!--<script></script>*/{0}/*-->*/', '/*<!--<script></script>*/"a"/*-->*/', 'a'),
    [
      '<script type="application/ld+json">"{0}"</script>',
      '<script type="application/ld+json">"\\u0009"</script>',
      '\t',
    ],
    ['<script type type="text/html">{0}</script>', '<script type type="text/html">"a"</script>', 'a'],
    ['<a onclick="f(\'{0}\', {0})">', '<a onclick="f(\'\\u0027&amp;\', &quot;&#39;&amp;&quot;)">', "'&"],
    ['<a onclick="f(&quot;{0}&quot;)">', '<a onclick="f(&quot;\\u0022&quot;)">', '"'],
    ['<a onclick="f({0|json})">', '<a onclick="f([&quot;&lt;&quot;])">', ['<']],
    ['<a onclick="f(\'&{0}\')">', unsafe, '#39;'],
    ['<a onclick="f(&grave;{0}&grave;)">', unsafe, 'a'],
    ['<iframe srcdoc="<a href=\'{0}\'>{1}">', '<iframe srcdoc="<a href=\'about:invalid\'>&amp;lt;">', RUN, '<'],
  ],
  html,
)

const keptIn = (tag) => (code, value) => [
  `<${tag}>${code}</${tag}>`,
  `<${tag}>${code.replace(/\{0\}|([{}])\1/g, (_, brace) => brace ?? value)}</${tag}>`,
  value,
]
const [inScript, inStyle] = ['script', 'style'].map(keptIn)

cases(
  'numbers in scripts',
  [
    script('f({0|sum}, {1|plus(1)}, {1|times(2)|default(0)})', 'f(3.5, 2.5, 3)', ['1.5', '2'], '1.5'),
    script('f({0:03d}, {1:03d}, {1:#b})', 'f(007, "042", 0b101010)', 7, 42),
    script('f([{0|join(",")}], {0|join}, {1|join})', 'f([1,-2.5], 1, -2.5, true, null)', [1, -2.5], [true, null]),
    script('f([{0|join}], {0|join}, 1)', 'f([], "", 1)', []),
    script('a = {0|join(",")}; f({0|join(",")}.length)', 'a = "1,2"; f("1,2".length)', [1, 2]),
    ...['1,f()', ',f()', '1,,2'].map((item) => script('[{0|join}]', `["${item}"]`, [item])),
  ],
  html,
)

// biome-ignore format: a place to a line would say no more
const NAME_PLACES = [
  'App.{0}()', 'App?.{0}', 'a.\n{0}', 'var {0};', 'let a, {0} = 1', 'function {0}() {{}}', 'function* {0}() {{}}', 'class {0} {{}}',
  'new {0}', '{0}_x', '{0}(1)', '{0} += 1', '{0} => 1', 'a_{0}{0}',
]
cases(
  'names in scripts',
  [
    ...NAME_PLACES.flatMap((code) => [
      inScript(code, '$größe_1'),
      ...['a;f', 'a.b', 'a b', 'a\u2028b', '-1;'].map((value) => script(code, unsafe, value)),
    ]),
    inScript('App.{0}()', 'delete'),
    inScript('{0}_x', ''),
    inScript('{0}e3', -1.5),
    script('1-{0}e3', unsafe, -1),
    script('App.{0}()', unsafe, ''),
    script('{0}(1) /a/', unsafe, 'while'),
    script('re{0} /a/', unsafe, 'turn'),
    script('[...{0}, {0} == 1, a / {0}, {0}.length]', '[..."a", "a" == 1, a / "a", "a".length]', 'a'),
    kept('<a onclick="{0}(1)">', 'go'),
  ],
  html,
)

cases(
  'ordinary styles',
  [
    ...['https://a.b/css?family=A+B:wght@400;700&c|d', 'data:font/woff2;base64,A+/='].flatMap((url) =>
      ['p {{ a: url({0}) }}', 'p {{ a: URL( "{0}" ) }}', "@import '{0}';"].map((code) => inStyle(code, url)),
    ),
    inStyle('p {{ content: "\\"{0}" }}', "it's (1); 2*3"),
    ...['drop-shadow(0 0 2px rgb(0 0 0 / .5)) brightness(1.2)', 'calc(2*(1px + env(a)))', '[a] fit-content(1px)'].map(
      (value) => inStyle('p {{ a: {0} }}', value),
    ),
    ...['(min-width: 600px)', 'print, (width >= 1px)'].map((query) => inStyle('@media {0} {{}}', query)),
    inStyle(':root{{{0}}}', '--x: 1px; --y: red'),
    inStyle('p {{ a: url(b;c); /* " */ {0} {0} }}', 'top: 0;'),
    ['<svg><style>@import "{0}"</style>', '<svg><style>@import "?a&amp;quot=1"</style>', '?a&quot=1'],
    ...[
      ['p {{ a: url({0}) }}', 'a);b:url(c'],
      ['p {{ a: url({0}) }}', 'a"'],
      ['p {{ a: "{0}" }}', '"'],
      ["p {{ a: '{0}' }}", "'"],
      ['p {{ a: "{0}" }}', '</style>'],
      ['p {{ a: "\n{0} }}', 'url(a)'],
      ['p {{ /* " */ a: {0} }}', 'url(a)'],
      ['p {{ a: \\"{0} }}', 'url(a)'],
      ['p {{ /{#if 1}*{/if} " */ a: {0} }}', 'url(a)'],
      ['p {{ a: url{0} }}', '(a)'],
      ['p {{ {0}{0} }}', '(a);b:url'],
      ['p {{ a: {0} }}', 'image-set("a" 1x)'],
      ['p {{ a: {0} }}', 'calc(1'],
      ['p {{ {0} }}', 'a: b } c { d: e'],
      ['{0}', 'a;@import "b"'],
    ].map(([code, value]) => [`<style>${code}</style>`, unsafe, value, true]),
    ['<math><style>"{0}"</style>', unsafe, '&quot;'],
    ['<p style="a: \'&QUOT;&grave;{0}">', unsafe, 'url(a)'],
  ],
  html,
)

cases(
  'several attributes, sources and downloads',
  [
    ...['checked disabled', ' checked  open '].map((flags) => kept('<input {0}>', flags)),
    ...['a onclick b', 'href a', 'a b=c'].map((flags) => ['<input {0}>', unsafe, flags]),
    ['<s{0}>', unsafe, 'cript a'],
    ['<p data-{0}{1}="f()">', unsafe, ' o', 'nclick'],
    ...['', '<title>a</title><g id="b"><path/></g>'].map((shapes) =>
      kept(`<svg>${shapes}<script href="x"/><text>{0}</text></svg>{0}`, 'a'),
    ),
    ...['<svg><p>', '<svg><foreignObject>', '<noscript>', '<math><svg>'].map((open) => [
      `${open}<script/>{0}`,
      fails('filter', 'cannot be followed'),
    ]),
    ...['text/calendar;charset=utf-8', 'text/vcard', 'application/zip;base64', 'application/vnd.ms-excel', ''].map(
      (type) => kept('<a href="{0}">', `data:${type},a`),
    ),
    ...['application/vnd.ms-a+xml', 'text/xml'].map((type) => blocked('<a href="{0}">', `data:${type},a`)),
    ...['<img srcset="{0}">', '<img srcset="/a/{0}">', '<link imagesrcset="a 1x, {0}">'].flatMap((tag) => [
      blocked(tag, `a 1x, ${RUN} 2x`),
      blocked(tag, 'a 1x,data:text/html,b'),
      kept(tag, 'https://a.b/c,d 1x, data:image/png;base64,AA 2x'),
    ]),
  ],
  html,
)

cases(
  'styles, comments and names',
  [
    ...['red', '#fff', 'rgba(0, 0, 0, .5)', 'calc((100% - 2px) * var(--a))', '12px/1.5 serif'].map((value) =>
      kept('<p style="a: {0}; width: {1}px">', value, -1.5),
    ),
    ...['red; top: 0', 'url(a)', 'expression(f())', '"', '/*', 'a\\', '}', '</style>', '@import'].map((value) => [
      '<style>p {{ a: {0} }}</style>',
      unsafe,
      value,
    ]),
    ['<p style="a: {0}">', unsafe, 'red; top: 0'],
    kept('<p style="{0}">', 'color: red; top: 0'),
    kept('<p style="background: url(\'{0}\')">', 'https://a.b/c@2x.png?d=1'),
    kept('<!-- {0} -->', '1.0-beta!'),
    kept('<!--{0}-->', 'a-'),
    ['<!-- {0} -->', unsafe, '--><b>'],
    ['<!-- {0}> -->', unsafe, '--'],
    kept('<h{0}>a</h{0}>', 2),
    kept('<{0} class="a">b</{0}>', 'my-card'),
    ...['script', 'TITLE', 'a b', 'A b', '!--', '/p', '?'].map((name) => ['<{0}>', unsafe, name]),
    ['<{0}>{1}', '<>b', '', 'b'],
    ['<{0}>{1}', '<1&gt;&lt;b&gt;>&lt;', '1><b>', '<'],
    ['<{0} a="b">', unsafe, '1'],
    ['<s{0}>', unsafe, 'cript'],
    ['<{0}{1}>', unsafe, 'scr', 'ipt'],
    ['<script{0}>', unsafe, 'x'],
    ...['checked', ''].map((flag) => kept('<input {0}>', flag)),
    kept('<option{0}>', ' selected'),
    kept('<p data-{0}="{1}">', 'href', RUN),
    ...['onclick', 'href', 'style', 'a=b', 'a b', ''].map((name) => ['<a {0}="b">', unsafe, name]),
    ['<a on{0}="f({0})">', '<a onclick="f(&quot;click&quot;)">', 'click'],
  ],
  html,
)

cases(
  'blocks and inclusions',
  [
    ['{#if a}<script>{/if}', '<script>', { a: 1 }],
    ['{#if a}<script>{/if}{b}', fails('filter', 'different parts')],
    ['<p {#if a}title="{/if}{b}', fails('filter', 'different parts')],
    ['<a href="{#if a}/a/{/if}{0}">', '<a href="about:invalid">', RUN, { a: false }],
    ['<script>[{#each 0 as a sep ","}{a}{/each}]</script>', '<script>["a",1]</script>', ['a', 1]],
    ['{#include v}<script>{#include v}</script>', '&lt;<script>"\\u003C"</script>', { a: '<' }],
    ['<a href="{#trim} {0} {/}">', '<a href="about:invalid">', RUN],
  ],
  { ...html, partials: { v: '{a}' } },
)

cases(
  'Go',
  [
    ['<script>f({{.}}, "{{js .a}}")</script>', '<script>f({"a":"\'"}, "\\\'")</script>', { a: "'" }],
    ['<a href="{{html .}}?{{urlquery .}}">{{html .}}', '<a href="a&amp;b?a%26b">a&amp;b', 'a&b'],
    ['<a href="{{html .}}">', '<a href="about:invalid">', RUN],
    ['<p a={{.}}{{$a := 1}} b>', '<p a="" b>', ''],
    ['<script>{{.}} {{$a := 1}}(1)</script>', '<script>f (1)</script>', 'f'],
    ['<script>{{printf "%.1f" .}}</script>', '<script>2.0</script>', 2],
  ],
  { ...html, syntax: goTemplate },
)
cases('printf', [['<script>f(%d, %s)</script><p a=%s>', '<script>f(1, "a")</script><p a=b&#32;c>', 1, 'a', 'b c']], {
  ...html,
  syntax: printf,
})

test('a style takes an inlined image of many megabytes', () => {
  const image = `data:image/png;base64,${'A'.repeat(1e7)}`
  const page = compile('<p style="background: url({})">', { escape: 'html' })(image)
  expect(page.length).toBe(image.length + 29)
})

test('a value that is too long to check passes a limit', () => {
  const style = compile('<p style="color: {}">', { escape: 'html' })
  expect(thrownBy(() => style('a'.repeat(3e7))).code).toBe('limit')
})
