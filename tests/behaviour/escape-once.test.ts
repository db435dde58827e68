// Each value is escaped once, and whole.
import { cases, fails } from '../support/cases.ts'

const a = 'r&d team'
const refused = fails('filter')

cases(
  'a field that has the escape of the option',
  [
    ['{a|html|indent(n)}', '  R&amp;D', { a: 'R&D', n: 2 }],
    ['{a|html|truncate(n)}', 'R&amp;…', { a: 'R&D team', n: 3 }],
    ['{a|html|default(b)}', '&amp;', { a: '&', b: '<' }],
    ['{a|html|default(b)}', '&lt;', { b: '<' }],
    ['{a|html|replace("x", b)}', '&amp;&lt;', { a: '&x', b: '<' }],
    ['{a|html|replace("\\n", "<br>")|indent(n)}', ' &amp;<br>', { a: '&\n', n: 1 }],
    ['{a|html|default("<i>none</i>")}', '<i>none</i>', {}],
  ],
  { escape: 'html' },
)
cases('in a URL', [['{a|url|default(b)}/{c|url|default(b)}', 'a%20b/%2F', { a: 'a b', b: '/' }]], { escape: 'url' })

cases(
  'a span whose own text needs no escape is one value',
  [
    ['{#url}Re: {a}{/}', 'Re%3A%20r%26d%20team', { a }],
    ['{#title}{a}{/}', 'R&amp;D Team', { a }],
    ['{#truncate(6)}to {a}{/}', 'to r&amp;…', { a }],
    ['{#reverse}{a}{/}', 'maet d&amp;r', { a }],
    ['{#length}{a}{/}', '8', { a }],
    ['{#html}{a}{/}', 'r&amp;d team', { a }],
    ['{#:>10}{a}{/}', '  r&amp;d team', { a }],
    ['{#wrap(3)}{a}{/}', 'r&amp;d\ntea\nm', { a }],
    ['{#truncate(3)}{#each l as x sep " "}{#if x}{#upper}{x}{/}{/if}{/each}{/}', '&lt; &gt;', { l: ['<', '>'] }],
    ['{#truncate(3)}{#include p}{/} {#include p}{#define p}{a}{/define}', 'r&amp;… r&amp;d team', { a }],
    ['{#truncate(4, b)}{a}{/}', 'r&amp;d&gt;', { a, b: '>' }],
    // What the template writes as markup comes after the escape.
    ['{#replace(" ", "<br>")}{a}{/}', 'r&amp;d<br>team', { a }],
    ['{#truncate(6)|replace(" ", "<br>")}{a}{/}', 'r&amp;d<br>t…', { a }],
    ['{#truncate(3)|strong}{a}{/}', '<b>r&amp;…</b>', { a }],
    ['{#strong|trim}{a}{/}', '<b>r&amp;d team</b>', { a }],
    ['{#json}{a}{/}', '"r&amp;d team"', { a }],
    ['{#json}<br>{a}{/}', '"<br>r&amp;d team"', { a }],
  ],
  { escape: 'html', filters: { strong: (text) => `<b>${text}</b>` } },
)

cases(
  'under an escape function',
  [
    ['{#wrap(3)}{x}{/}', 'a&amp;b\nc', { x: 'a&bc' }],
    ['{#wrap(3)}long {x}{/}', 'lon\ng\na&amp;bc', { x: 'a&bc' }],
    ['{#snake}{x}{/}', 'a_b', { x: 'a&b' }],
    ['{#truncate(3)}- {x}{/}', refused],
  ],
  { escape: (text) => text.replaceAll('&', '&amp;') },
)

cases(
  'in a shell',
  [
    ['{#trim}{a}{/} {#capitalize}{b}{/} {#truncate(2)}{b}{/}', "'a' 'Bcd' 'b…'", { a: ' a ', b: 'bcd' }],
    ['{#:<6}{a}{/};', "'a'   ;", { a: 'a' }],
    ['ssh host {#shell}ls {a}{/}', "ssh host 'ls '\\''a b'\\'''", { a: 'a b' }],
    ['ssh host {#shell}{a}{/}', "ssh host ''\\''a b'\\'''", { a: 'a b' }],
    ['echo "{#shell}"{a}"{/}"', refused],
    ['{#repeat(2)}{a} #{/}', refused],
    ['{#truncate(n)}"a b"{/} {a}', fails('filter', 'cannot be followed')],
    ['{#truncate(n)}a b{/} {a}', "a… 'a'", { a: 'a', n: 2 }],
    ['{a|shell|default("\'")} {b}', refused],
  ],
  { escape: 'shell' },
)

cases(
  'in CSV',
  [
    ['{#trim}{a}{/},{#title}{a}{/}', '"a,b"," A,B "', { a: ' a,b ' }],
    ['{#title}{a} {b}{/},z', '"A, B",z', { a: 'a,', b: 'b' }],
    ['x{#default("")}{a}{/},z', fails('type', 'shares its cell'), { a: 'a,b' }],
    ['{#upper}{a}{#if t},{a}{/if}{/}', '"A,B","A,B"', { a: 'a,b', t: 1 }],
  ],
  { escape: 'csv' },
)
