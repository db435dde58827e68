// Where a value is taken to stand, after each kind of markup, script, style and URL.
import { cases, fails } from '../support/cases.ts'

const html = { escape: 'html' }
const RUN = 'javascript:f()'
const unsafe = fails('type', 'not safe in')
const different = fails('filter', 'different parts')
const lost = fails('filter', 'cannot be followed')

/** A row for a page that has `@` for the field, and its braces once. */
const row = (page, value, printed = value) => [
  page.replace(/[{}]/g, '$&$&').replaceAll('@', '{0}'),
  printed.fails ? printed : page.replaceAll('@', () => printed),
  value,
]
const rows = (value, printed, pages) => pages.map((page) => row(page, value, printed))
const scripts = (codes) => codes.map((code) => `<script>${code}</script>`)

cases(
  'in text',
  rows('<', '&lt;', [
    '<script></script >@',
    '<script></SCRIPT/>@',
    '<script><!--</script>@',
    '<script><!-- a --><script></script>@',
    '<script><script></script>@',
    '<script><!--<script>--></script>@',
    '<script><!--<script></script></script>@',
    '<script><![CDATA[</script>@',
    '<style><!--<script></style>@',
    '<plaintext></plaintext><script>@',
    '<!--<script>-->@',
    '<![CDATA[>@',
    '<p title="</noscript>">@',
    '<svg><![CDATA[a]]>@',
    '<svg><!-- a -->@',
    '<svg><style/>@',
    '<svg><script></script>@',
    '<svg><script><![CDATA[a<b]]></script>@',
    '<svg></svg><title><b></title>@',
    '<svg><svg></svg></svg><title><b></title>@',
    '<svg/><title><b></title>@',
    '</svg><title><b></title>@',
    '<svg><title>a</title><script/>@',
    '<math><style/>@',
    '<p type="a" content="@">',
    '<p to="@">',
    '<meta content="@">',
    '<script type="@">',
  ]),
  html,
)

cases(
  'where a browser may read the markup in two ways',
  rows('a', lost, [
    '<noscript/><title><b></title>@',
    '<svg><svg></svg><title><b></title>@',
    '</svg><svg><title><b></title>@',
    '<noscript><!-- </noscript> -->@',
    '<noscript><!-- </noscript> @',
    '<noscript><style></noscript></style>@',
    '<noscript><script><![CDATA[</noscript>]]></script>@',
    '<svg><script><![CDATA[</script>@',
    '<svg><script><![CDATA[]]>a<b</script>@',
    '<svg><script><!--</script>@',
    '<svg><script><script></script>@',
    '<svg/><math><script/>@',
    '<svg><svg><script/>@',
  ]),
  html,
)

cases(
  "in a script's code",
  rows('a', '"a"', [
    '<script/>@',
    '<script>"</scripts>", @',
    '<script><!--<script>\n/*</script><script></script>*/@',
    '<script><!--<script>\n/*<!--</script>*/@',
    '<script type="module" type="text/html">@',
    '<script id="html">@',
    '<svg><script><![CDATA[\n"&amp;", @',
    ...scripts([
      '"&amp;", @',
      '"\\"", "\\\\", @',
      '"a\\\nb", @',
      '`\n`, `$`, `\\${`, @',
      '"${", "[", "$", @',
      '`${ {a: 1}, @ }`',
      '`${/"/}`, @',
      '/[/]"/, /\\/"/, @',
      '/* / * " **/ @',
      '/*/ " */ @',
      '// *\n@',
      '// "\u2028@',
      '// "\r@',
      '// "\r\n@',
      '(a) / @',
      'a[0] / @',
      '"a" / @',
      'a++ / @',
      'a.if (b) / @',
      'a.return / @',
      '@ / @',
      'a / /"/, @',
      'return  /"/, @',
      'return\u00a0/"/, @',
      'return/**//"/, @',
      'if (f(a)) /"/, @',
      'if (f(a) / @) b',
      'if /**/ (a) /"/, @',
      'a /* b */ / @',
      'a // b\n/ @',
      'a /**/ /**/ / 2, "/", @',
      'a. b, @',
      'a / @ / b',
      'a) / @',
    ]),
  ]),
  html,
)

cases(
  "in a script's string",
  rows('a b', 'a b', scripts(['"\\"@"', '"\\\\@"', '`${a}@`', '`${{a}}@`', '"//@"', '"\'@"', 'a / "@"', '"]@"'])),
  html,
)

cases(
  'where only digits are harmless',
  [
    '<a onclick="&Tab;@">',
    '<a onclick="&Quot;@">',
    '<a href="javascript:%22@">',
    '<a href="javascript:a\n@">',
    '<svg><script>&quot;@</script>',
    '<iframe srcdoc="<svg><title><b></title>@ @">',
    ...scripts(['"a\n@', '/a\n@', 'a\n--> @', '{} /a/, @', '`\\@`']),
  ].flatMap((page) => [row(page, 'a', unsafe), row(page, 12)]),
  html,
)

cases(
  'entities in a handler',
  ['&#x27;', '&#39;', '&#39', '&apos;', "'&nbsp;", "'&lt;", "'&#65575;"].map((opening) =>
    row(`<a onclick="f(${opening} @')">`, "a'", 'a\\u0027'),
  ),
  html,
)

cases(
  'what a script gets',
  [
    row('<script>"@"</script>', '&\t', '\\u0026\t'),
    row('<script>"@"</script>', 'a-{', 'a-{'),
    row('<script>"@"</script>', '{-', '{-'),
    row('<script><!--\n"@>"</script>', '--', '-\\u002D'),
    row('<script>/[@]/</script>', ']\\', '\\u005D\\\\'),
    row('<script>/a@/</script>', ''),
    row('<a onclick="f(\'@\')">', '%"', '%&quot;'),
    row('<a href="javascript:f(%20\'@\')">', 'a'),
    row('<a href="JavaScript:@">', 'a', '&quot;a&quot;'),
    row('<script>a = @</script>', -1),
    row('<script>a@e3</script>', '1.5', unsafe),
    row('<script>@()</script>', '1.5', unsafe),
    row('<script>@()</script>', '', unsafe),
    row('<script>a_@</script>', ''),
    row('<script>var /* a */ @</script>', 'b'),
    row('<script>@f (a) /b/</script>', 'i', unsafe),
    row('<script>/* a *@ */</script>', '/', unsafe),
    ['<script>"{0|html}"</script>', '<script>"&amp;"</script>', '&'],
    ['<script>f({0|html})</script>', '<script>f("&lt;")</script>', '<'],
    ['<script>f({0|js|html})</script>', '<script>f("a\\\\\\\\")</script>', 'a\\'],
    ['<svg><script>"{0|html}"</script>', '<svg><script>"\\u0026quot;"</script>', '"'],
    ['<a onclick="f(\'{0|html}\')">', '<a onclick="f(\'&amp;\')">', '&'],
    ['<script>/{0|js}/</script>', '<script>/\\\\\\u002E/</script>', '\\.'],
    ['<script>{0|json}()</script>', '<script>"a"()</script>', 'a'],
    ['<script>f({0|trim}, {0}, {0|length})</script>', '<script>f("12", "12", 2)</script>', '12'],
    ['<script>f({0|trim}, 1)</script>', '<script>f("1,2", 1)</script>', '1,2'],
  ],
  html,
)

cases(
  'a value cannot finish what the text has started',
  [
    row('<!-- @a -->', '--'),
    row('<!-- a --@ -->', '>', '&gt;'),
    row('<!-- a long text @ -->', '--><b>', unsafe),
    row('<!-- a long text -->@', '-->', '--&gt;'),
    row('<!@>', '--', unsafe),
    row('<!-@ a>', '-', unsafe),
    row('<title></@le></title>', 'tit', unsafe),
    row('<title><@></title>', 'b'),
    row('<title>-@</title>', '<script', '&lt;script'),
    row('<svg><title><@</title>', 1),
    row('<svg><script><![CDATA[ "<@" ]]></script>', 'b'),
    row('<a onclick="f(\'&@t;\')">', 'quo', unsafe),
    row('<a onclick="f(\'a&@=1\')">', 'b'),
    row('<a href="/a?b&@">', '#c;'),
    row('<a title="&@">', '#c;'),
    row('<p style="a: \'b&@\'">', '#39', unsafe),
    row('<td><@ ms</td>', 'b', unsafe),
    ['<td><{0}{1} ms</td>', unsafe, 'b', 'c'],
    ['<td><{0} ms</td>{1}', '<td><5 ms</td>a=b', 5, 'a=b'],
    ['<!-- {0}{1}> -->', unsafe, '-', '-'],
    ['<title><{0}{1}></title>', unsafe, '/ti', 'tle'],
    ['<!-- a long text --{#if 0}{/if}><script>{0}', '<!-- a long text --><script>"a"', 'a'],
  ],
  html,
)

cases(
  'names',
  [
    row('<h@>a</p>', 1),
    row('</@>', '1', unsafe),
    row('<@ a>', '', unsafe),
    row('<a@>', ''),
    row('<p a@="b">', ''),
    row('<p a@="b">', ' c', unsafe),
    row('<p @a>', 'b ', unsafe),
    row('<p @>', '1'),
    row('<p @>', '"', unsafe),
    row('<p @>', 'script'),
    row('<p @="a">', 'type'),
    row('<p title@>', 's'),
    row('<@>', 'href'),
    row('<on@>', 'e'),
    row('<@ipt>', 'scr', unsafe),
    row('<script@>', ''),
    row('<script@>', ' defer'),
    row('<script@>', ' type', unsafe),
    row('<script @="text/html">', 'type', unsafe),
    row('<set @="a">', 'to', unsafe),
    row('<p on@="f()">', 'click'),
    ['<p {0}{1}="a">', unsafe, 'o', 'nclick'],
    ['<p {0}{#if 1}click{/if}="{2}">', different],
    ['<p {0}{#if 1}ref{/if}="{2}">', different],
    ['<{0}{#if 1}ipt{/if}>{2}', lost],
    ['<my-{0}{#if 1}b{/if}>{0}', '<my-ab>a', 'a', true],
    ['<p data-{0}b="{0}">', '<p data-ab="a">', 'a'],
    ['<p data-a{0}{#if 1}nclick{/if}="{2}">', unsafe, ' o', true, 'f()'],
  ],
  html,
)

cases(
  'attributes without quotes',
  [
    row('<p a=@>', ''),
    row('<p a=@', ''),
    row('<p a=@"b" c>', '', unsafe),
    row('<p a=@"b" c>', 'd'),
    row('<p a=b c="@">', 'd e'),
    row('<p a b=@ c>', 'd e', 'd&#32;e'),
    row('<p a  =  @ b>', '', '""'),
    row('<iframe srcdoc="<p a=@ b>">', '', unsafe),
    row('<iframe srcdoc="<p a=b@ c>">', ''),
    ['<p a={#if 1}b{/if}{0} c>', unsafe, '', false],
    ['<p a={#if 1}b{/if}{0} c>', '<p a=bd c>', 'd', true],
  ],
  html,
)

cases(
  'URLs',
  [
    row('<a href="@">', 'a, javascript:b'),
    row('<a href="a, @">', RUN),
    row('<img srcset="/a 1x,@">', RUN, 'about:invalid'),
    row('<a href="vb@">', 'script:f()', 'about:invalid'),
    row('<a href="vbscript:@">', 'f()', unsafe),
    row('<a href="&Tab;@">', RUN, unsafe),
    row('<a href="/&Tab;@">', RUN),
    row('<a href="data:@">', 'text/html,a', 'about:invalid'),
    row('<a href="data:image/svg+xml,@">', '<a>', unsafe),
    row('<img src="data:image/svg+xml,@">', '<a>', '&lt;a&gt;'),
    row('<a href="@">', 'data:image/svg+xml,a', 'about:invalid'),
    row('<meta content="@">', RUN),
    row('<meta content="0;url=@" http-equiv="refresh">', RUN, 'about:invalid'),
    row('<meta name="a" http-equiv="refresh" id="b" content="@">', `0;url=${RUN}`, 'about:invalid'),
    ['<a href="{0}:{1}">', '<a href="tel:+1">', 'tel', '+1'],
    ['<a href="data:{0},{1}">', '<a href="data:text/plain,(a)">', 'text/plain', '(a)'],
  ],
  html,
)

cases(
  'styles',
  [
    row('<style>a { b: "c"; @ }</style>', 'd: e;'),
    row('<style>a { /**/ @ }</style>', 'd: e;'),
    row('<style>a { "b" @ }</style>', 'd: e;', unsafe),
    row('<style>a { b: "@" }</style>', '&'),
    row('<style>a { b: url(@) }</style>', "c'", unsafe),
    row('<style>a { b: url(@) }</style>', '(', unsafe),
    row('<style>a { b: URL(@) }</style>', '(c)', unsafe),
    row("<style>a { b: '@' }</style>", '"(c)"'),
    row('<svg><style><![CDATA[ a { b: "@" } ]]></style>', '&'),
    row('<svg><script>"@"</script>', '&', '\\u0026'),
    row('<math><title>@</title>', '&', '&amp;'),
    row('<math><p style="a: \'@\'">', '&', '&amp;'),
    row('<math><style>a { b: @ }</style>', '"c"'),
    ['<style>a {{ b: "c\\{#if 1}"{/if}"; d: {0} }}</style>', unsafe, 'e;', true],
    ['<style>a {{ /* b *{#if 0}{/if}/ {0} }}</style>', '<style>a { /* b */ c: d; }</style>', 'c: d;'],
  ],
  html,
)

cases(
  'absent values',
  [
    ['<{a} b><p {a}="c" {a} d{a}="e">', '<x b><p x="c"  d="e">', {}],
    ['<p a={b}{b} c>', '<p a=x c>', {}],
    ['<script>{a}(); b_{a}(); "\\{a}"</script>', '<script>_(); b_(); "\\0"</script>', {}],
    ['<a onclick={b} c>', '<a onclick=null c>', {}],
  ],
  { ...html, missing: 'empty' },
)
