// What people write who know another language. Each template works, or does once its errors have been obeyed.
import { describe, expect, test } from 'vitest'
import { cases, fails, thrownBy } from '../support/cases.ts'
import { compile, compileHtml, mode } from '../support/modes.ts'

const VALUES = {
  name: 'ada lee',
  empty: '',
  nick: null,
  ok: true,
  n: 3,
  qty: 2,
  price: 4.5,
  big: 1234.5,
  ratio: 0.25,
  'Unit Price': 1.5,
  'first name': 'Ada',
  sizes: { 'x large': 4 },
  none: ['p'],
  nil: ['q'],
  status: 'a',
  gender: 'female',
  labels: { a: 'Active' },
  xs: ['x', 'y', 'z'],
  ns: [3, 1, 2],
  u: { city: 'Oslo' },
  users: [
    { id: 'Bo', age: 30, on: true },
    { id: 'Al', age: 20, on: false },
  ],
  d: new Date('2024-03-05T14:07:09Z'),
}
const OPTIONS = { locale: 'en-US', timeZone: 'UTC' }

/** The result, after doing what each hint says. */
function obeyed(template, options = {}, rounds = 3) {
  try {
    return compile(template, { ...OPTIONS, ...options })(VALUES)
  } catch (error) {
    const edits = [...(error.hint ?? '').matchAll(/^(?:If .*?, r|R)eplace (.*?[}]) with (.*)$|^Leave out (.*)/gm)]
    if (edits.length === 0 || rounds === 0) throw error
    const mended = edits.reduce(
      (text, [, typed, meant = '', dropped]) => text.replaceAll(typed ?? dropped, () => meant),
      template,
    )
    return obeyed(mended, options, rounds - 1)
  }
}

const guesses = (title, rows, options = undefined) =>
  describe(title, () => {
    test.each(rows)('%s', (template, expected) => expect(obeyed(template, options)).toBe(expected))
  })

guesses('JavaScript', [
  ['{qty * price:.2f}', '9.00'],
  ['{qty * price|currency("USD")}', '$9.00'],
  ['{(qty * price).toFixed(2)}', '9.00'],
  ['{n+1}', '4'],
  ['{1 + n * qty}', '7'],
  ['{(n + 1) / qty}', '2'],
  ['{100 * ratio}', '25'],
  ['{1 - ratio}', '0.75'],
  ['{-n}', '-3'],
  ['{nick ?? name}', 'ada lee'],
  ['{nick ?? name.toUpperCase()}', 'ADA LEE'],
  ['{empty || "none"}', 'none'],
  ['{ok && "yes"}', 'yes'],
  ['{u?.city}', 'Oslo'],
  ['{nick?.city ?? "-"}', '-'],
  ['{ok ? "a" : "b"}', 'a'],
  ["{n === 1 ? 'item' : 'items'}", 'items'],
  ['{n > 5 ? "many" : n > 1 ? "some" : "one"}', 'some'],
  ['{!ok ? name : qty:>3}', '  2'],
  ['{name.toUpperCase()}', 'ADA LEE'],
  ['{name.trim().slice(0, 3)}', 'ada'],
  ['{name.split(" ")[0]}', 'ada'],
  ['{name.charAt(0).toUpperCase() + name.slice(1)}', 'Ada lee'],
  ['{name.replaceAll(" ", "-")}', 'ada-lee'],
  ['{name.padEnd(9, ".")}', 'ada lee..'],
  ['{String(n).padStart(2, "0")}', '03'],
  ['{price.toFixed(2).padStart(6)}', '  4.50'],
  ['{big.toLocaleString()}', '1,234.5'],
  ['{n.toString(2)}', '11'],
  ['{name + " " + u.city}', 'ada lee Oslo'],
  ['{"=".repeat(n)}', '==='],
  ['{xs.join(", ")}', 'x, y, z'],
  ['{xs.at(-1)}', 'z'],
  ['{users.map(u => u.id).join("/")}', 'Bo/Al'],
  ['{users.map((u) => `${u.id}=${u.age}`).join(" ")}', 'Bo=30 Al=20'],
  ['{JSON.stringify(u)}', '{"city":"Oslo"}'],
  ['{JSON.stringify(ns, null, 1)}', '[\n 3,\n 1,\n 2\n]'],
  ['{encodeURIComponent(name)}', 'ada%20lee'],
  ['{d.toISOString()}', '2024-03-05T14:07:09.000Z'],
  ['{new Date(d).toLocaleDateString("en-US")}', 'Mar 5, 2024'],
  ['{users.sort((a, b) => a.age - b.age)[0].id}', 'Al'],
  ['{ns.sort((a, b) => b - a)}', '[3, 2, 1]'],
  ['{Math.round(big / 100)}', '12'],
  ['{Math.max(...ns)}', '3'],
  ['{#if n % 2 === 1}odd{/if}', 'odd'],
  ['{users.filter(u => u.on).length}', '1'],
  ['{users.filter(u => u.id === "Al")[0].age}', '20'],
  ['{Object.keys(u).join(", ")}', 'city'],
  ['{price|.2f}', '4.50'],
  ['{nick|"none"}', 'none'],
  ['{ name }', 'ada lee'],
  ['{ name | upper }', 'ADA LEE'],
  ['a{/* why */}b', 'ab'],
])

guesses('Python', [
  ['{name!r}', "'ada lee'"],
  ['{n // qty}', '1'],
  ['{round(abs(qty - big), 1)}', '1232.5'],
  ['{n=}', 'n=3'],
  ['{price=:.2f}', 'price=4.50'],
  ['{len(xs)}', '3'],
  ['{len(xs):>3}', '  3'],
  ['{sum(ns) / qty:.1f}', '3.0'],
  ['{name.upper()}', 'ADA LEE'],
  ['{name.strip().title()}', 'Ada Lee'],
  ['{name.center(9, "*")}', '*ada lee*'],
  ['{str(n).zfill(3)}', '003'],
  ['{", ".join(xs)}', 'x, y, z'],
  ['{" ".join(u.id for u in users)}', 'Bo Al'],
  ['{"-" * 4}', '----'],
  ['{"yes" if ok else "no"}', 'yes'],
  ['{"s" if n != 1 else ""}', 's'],
  ['{name if nick is None else nick}', 'ada lee'],
  ['{nick or "anon"}', 'anon'],
  ['{labels.get("b", "?")}', '?'],
  ['{d.strftime("%Y")}', '2024'],
  ['{sorted(ns, reverse=True)}', '[3, 2, 1]'],
  ['{n * 2:>{qty}}', ' 6'],
  ['{"{:.2f}".format(price)}', '4.50'],
  ['{big:$,.2f}', '$1,234.50'],
  ['{big:%.2f}', '1234.50'],
])

guesses('Jinja and Liquid', [
  ['{% if ok %}a{% else %}b{% endif %}', 'a'],
  ['{% if n > 5 %}a{% elif n > 1 and not nick %}b{% endif %}', 'b'],
  ['{%- unless ok -%}a{%- else -%}b{%- endunless -%}', 'b'],
  ['{% if name is defined %}{{ name | upper }}{% endif %}', 'ADA LEE'],
  ['{% if xs.size > 2 %}long{% endif %}', 'long'],
  ['{% for x in xs %}{{ loop.index }}{{ x }}{% endfor %}', '1x2y3z'],
  ['{% for x in xs %}{x}{% if not loop.last %},{% endif %}{% endfor %}', 'x,y,z'],
  ['{% for k, v in u.items() %}{k}={v}{% endfor %}', 'city=Oslo'],
  ['{% for x in xs limit:2 %}{{ forloop.index0 }}{% endfor %}', '01'],
  ['{name|truncate:4}', 'ada…'],
  ['{name | replace: " ", "_" | upcase}', 'ADA_LEE'],
  ['{name | append: "!"}', 'ada lee!'],
  ['{xs|join:"-"}', 'x-y-z'],
  ['{nick | default: "none"}', 'none'],
  ['{price | times: qty | divided_by: 3}', '3'],
  ['{price|floatformat:2}', '4.50'],
  ['item{n|pluralize}', 'items'],
  ['{n|plural("cat")}', 'cats'],
  ['{ok|yesno:"on,off"}', 'on'],
  ['{users|map(attribute="id")|join(", ")}', 'Bo, Al'],
  ['{users|sort(attribute="age", reverse=true)|map("id")}', '[Bo, Al]'],
  ['{xs|length - 1}', '2'],
  ['{"%.2f"|format(price)}', '4.50'],
  ['{name|slice:":3"}', 'ada'],
  ['{big|number:"1.2-2"}', '1,234.50'],
  ['{ratio | round: 2}', '0.25'],
  ['{% if n is odd %}a{% endif %}', 'a'],
  ['{users|selectattr("id", "eq", "Al")|length}', '1'],
  ['{name ~ "!"}', 'ada lee!'],
  ['{price|currency}', '$4.50'],
  ['{name|padStart(8)}', ' ada lee'],
])

guesses('Svelte, Handlebars and Mustache', [
  ['{#if ok}a{#else}b{/if}', 'a'],
  ['{#if nick}a{#else if ok}b{/if}', 'b'],
  ['{#if nick}a{elif ok}b{endif}', 'b'],
  ['{#if ok}a{end}', 'a'],
  ['{if ok}a{/if}', 'a'],
  ['{#if status === "a" && (n !== 1 || nick)}a{/if}', 'a'],
  ['{#if not ok or n == 3}a{/if}', 'a'],
  ['{#if n + 1 > 3}a{/if}', 'a'],
  ['{#if len(xs) > 1}a{/if}', 'a'],
  ['{#if (eq status "a")}a{/if}', 'a'],
  ['{#unless nick}a{/unless}', 'a'],
  ['{#each xs}{@index}{this}{/each}', '0x1y2z'],
  ['{#each xs}{.}{/each}', 'xyz'],
  ['{#each xs as |x i|}{i}{x}{/each}', '0x1y2z'],
  ['{#each xs as x, i}{i + 1}{x}{/each}', '1x2y3z'],
  ['{#each users as u (u.id)}{u.id}{/each}', 'BoAl'],
  ['{#each Object.entries(u) as [k, v]}{k}={v}{/each}', 'city=Oslo'],
  ['{#each xs.slice(1) as x}{x}{/each}', 'yz'],
  ['{#each x in xs}{x}{/each}', 'xyz'],
  ['{#for x of xs}{x}{/for}', 'xyz'],
  ['{#for i, x in enumerate(xs)}{i}{x}{/for}', '0x1y2z'],
  ['{#xs}{.}{/xs}{^nick}!{/nick}', 'xyz!'],
  ['{#ok}a{/ok}', 'a'],
  ['{#upper}a{/upper}', 'A'],
  ['{upper}a{/upper}', 'A'],
  ['{#each xs as x separator=", "}{x}{/each}', 'x, y, z'],
  ['{@html name}', 'ada lee'],
  ['{upper name}', 'ADA LEE'],
  ['{#define row}r{/define}{> row}', 'r'],
  ['a{! why }b', 'ab'],
])

guesses(
  'with double braces as the delimiters',
  [
    ['{{#each xs}}{{@index}}{{this}}{{/each}}', '0x1y2z'],
    ['{{#unless ok}}a{{else}}b{{/unless}}', 'b'],
    ['{{ qty * price }}', '9'],
    ['{{formatDate d "YYYY"}}', '2024'],
  ],
  { delimiters: ['{{', '}}'] },
)

guesses('dates', [
  ['{d|date("DD/MM/YYYY")}', '05/03/2024'],
  ['{d|date:"Y-m-d H:i"}', '2024-03-05 14:07'],
  ['{d | date: "%b %-d"}', 'Mar 5'],
  ['{d|date("long")}', 'March 5, 2024'],
  ['{d.format("MMMM Do, YYYY")}', 'March 5th, 2024'],
  ['{d|date}', '2024-03-05'],
  ['{d|format("yyyy-mm-dd")}', '2024-03-05'],
  ['{d.format("MMM D [at] HH:mm")}', 'Mar 5 at 14:07'],
  ['{moment(d).format("h:mm A")}', '2:07 PM'],
  [`{format(d, "yyyy-MM-dd'T'HH")}`, '2024-03-05T14'],
])

guesses('ICU', [
  ['{n, plural, one {# item} other {# items}}', '3 items'],
  ['{n, plural, =3 {all} one {one of {name}} other {# left}}', 'all'],
  ["{qty, plural, =0 {it's gone} one {an item} other {# of {name}}}", '2 of ada lee'],
  ['{gender, select, male {He} female {She has {n, number}} other {They}}', 'She has 3'],
  ['{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}', '3rd'],
  ['{big, number}', '1,234.5'],
  ['{ratio, number, percent}', '25%'],
  ['{price, number, ::currency/EUR}', '€4.50'],
  ['{d, date, long}', 'March 5, 2024'],
  ['{name,8}', ' ada lee'],
  ['{big:#,##0.00}', '1,234.50'],
])

guesses('a name that is a constant elsewhere', [
  ['{#each none as x}{x}{else}-{/each}', 'p'],
  ['{#each nil as x}{x}{endfor}', 'q'],
  ['{% for x in none %}{loop.index}{x}{% endfor %}', '1p'],
  ['{#if ok && nil}a{else}b{/if}', 'a'],
  ['{% if nick == none %}a{% endif %}', 'a'],
])

guesses('parts, whole numbers and orders', [
  ['{name|slice: 2, 3}', 'a l'],
  ['{name | slice: -3, 2}', 'le'],
  ['{name | slice: -3, 3}', 'lee'],
  ['{name | slice: 1}', 'd'],
  ['{name.substr(2, 3)}', 'a l'],
  ['{price|int}', '4'],
  ['{parseInt(price)}', '4'],
  ['{users|sort("age", "on")|map("id")|join}', 'Al, Bo'],
  ['{users|sort("on", "desc", "age")|map("id")|join}', 'Bo, Al'],
  ['{users|sort("age", "DESC")|map("id")|join}', 'Bo, Al'],
])

guesses('tests that are spelt out', [
  ['{#if status in ["b", "a"]}y{/if}', 'y'],
  ['{#if ok && n in (1, 2)}y{:else}n{/if}', 'n'],
  ['{#if !ok and n in [1, 3]}y{:else}n{/if}', 'n'],
  ['{#if status not in ["b", "a"]}y{:else}n{/if}', 'n'],
  ['{#if ["b", "a"].includes(status)}y{/if}', 'y'],
  ['{#if 0 < n < 5}y{/if}{#if 0 < n <= 2}z{/if}', 'y'],
  ['{#if name.startsWith("ada")}y{/if}{#if name.startswith("da")}z{/if}', 'y'],
  ['{#if name.endsWith("lee")}y{/if}{#if name.endswith("le")}z{/if}', 'y'],
  ['{#switch status}{:case "b"}B{:case "a"}A{:default}?{/switch}', 'A'],
  ['{#switch n}{:case 1}one{:default}?{/switch}', '?'],
  ['{% case n %}{% when 1 %}one{% when 2, 3 %}few{% else %}many{% endcase %}', 'few'],
  ['{% case status %}{% when "b" or "a" %}y{% endcase %}', 'y'],
  ['{Math.max(n, 5)}', '5'],
  ['{n | at_most: 2}', '2'],
])

guesses('lists, texts and dates', [
  ['{name | split: " " | first}', 'ada'],
  ['{name | split: " " | last | upcase}', 'LEE'],
  ['{ns.reduce((a, b) => a + b, 0)}', '6'],
  ['{users.reduce((sum, u) => sum + u.age, 0)}', '50'],
  ['{users.find(u => u.age === 20).id}', 'Al'],
  ['{name.replace(/a/g, "o")}', 'odo lee'],
  ['{"%d at %.2f%%" % (n, price)}', '3 at 4.50%'],
  ['{big:,2f}', '1,234.50'],
  ['{big.toLocaleString("en", { style: "currency", currency: "EUR" })}', '€1,234.50'],
  ['{big.toLocaleString(undefined, { minimumFractionDigits: 2 })}', '1,234.50'],
  ['{ratio.toLocaleString("en", { style: "percent" })}', '25%'],
  ['{d.toLocaleDateString("en", { dateStyle: "long" })}', 'March 5, 2024'],
  ['{#if users.some(u => u.age == 20)}y{/if}{#if users.some(u => u.age == 2)}z{/if}', 'y'],
  ['{name.split()[0]}', 'ada'],
  ['{users|join("/", attribute="id")}', 'Bo/Al'],
  ['{#if n is divisibleby 3}y{/if}{#if n is divisibleby(2)}z{/if}', 'y'],
  ['{% for u in users if u.on %}{{ u.id }}{% endfor %}', 'Bo'],
  ['{% for u in users if u.age == 20 %}{{ u.id }}{% endfor %}', 'Al'],
  ['{users.[1].id}', 'Al'],
  ['{name|truncate(5, true, "..")}', 'ada..'],
  ['{empty|default("x", true)}', 'x'],
  ['{ratio|round(1, "floor")} {price|round(0, "floor")}', '0.2 4'],
  ['{users|selectattr("on")|list|length}', '1'],
  ['{#each users}{#if on}{age}{/if}{/each}', '30'],
  ['{#each xs as x}{../n}{/each}', '333'],
  ['{d.getMonth() + 1}', '3'],
  ['{d.getMonth()}', '2'],
  ['{d.getDate()}', '5'],
  ['{d.toDateString()}', 'Tue Mar 05 2024'],
  ['{d.format("LL")}', 'March 5, 2024'],
  ['{d|date("PP")}', 'Mar 5, 2024'],
  ['{d, date, ::yMMMMd}', 'March 5, 2024'],
  ['{big, duration}', '20:34'],
])

guesses(
  'marks at the edges of a tag',
  [
    ['{{- name}}', 'ada lee'],
    ['{{-name}}', 'ada lee'],
    ['{{- name | upper -}}', 'ADA LEE'],
    ['{{~name~}}', 'ada lee'],
    ['{{-n * 2}}', '-6'],
  ],
  { delimiters: ['{{', '}}'] },
)

guesses('a padded heading', [
  ['{"Name":<6}{\'Qty\':>5}', 'Name    Qty'],
  ['{"":-^4}', '----'],
])

cases('a picture of a number', [
  ['{:0.00}', fails('spec', '"0.00" is not a spec'), 1234.5],
  ['{0:.0}{1:0}{1:000}{1:0.0f}', '333', 'ada', 3],
])

guesses('a key with a space', [
  ['{Unit Price}', '1.5'],
  ['{Unit Price:.2f}', '1.50'],
])

test.each([
  ['{first name}', 'replace {first name} with {0["first name"]}'],
  ['{"Unit Price"}', 'with {0["Unit Price"]}'],
  ['{Weight (kg)}', 'with {0["Weight (kg)"]}\nTo print "{" itself'],
  ['{- name}', 'as in i18next, add |raw'],
  ['{#each users}{name}{/each}', 'If name belongs to the item, replace {name} with {item.name}'],
  ['{% assign x = n %}', 'each place that reads x'],
  ['{#for i in range(3)}{i}{/for}', 'Make the list in your code'],
  ['{% for i in (1..3) %}{% endfor %}', 'Make the list in your code'],
  ['{% comment %}a{% endcomment %}', '{# …}'],
  ['{% raw %}a{% endraw %}', 'double each brace'],
  ['{#if name.includes("a")}x{/if}', 'In a text, write {#if name|split("a")|length > 1}'],
  ['{n|int}', 'floor makes -1.5 into -2'],
  ['{#with user}{name}{/with}', 'in full, as in {user.name}'],
  ['{#if "a" in tags}x{/if}', '{#each tags as item}{#if item == "a"}…{/if}{/each}'],
  ['{#if tags contains b}x{/if}', '{#each tags as item}{#if item == b}…{/if}{/each}'],
])('the hint for %s says %s', (template, words) => expect(thrownBy(() => compile(template)).hint).toContain(words))

cases('text that cannot be read says why', [
  ['{:.2f}', fails('type', 'got an empty string'), ''],
  ['{:.2f}', fails('type', 'got a string that is not a plain decimal'), '12.5%'],
  ['{|round}', fails('type', 'got a string that is not a plain decimal'), '1.234,50'],
  ['{:%F}', fails('type', 'got a string that is not ISO 8601'), '5/3/2024'],
  ['{:%F}', fails('type', 'got an empty string'), ''],
])

cases('a date is no empty list', [
  ['{#each 0 as x}{x}{/each}', fails('type', 'expected a collection'), new Date(0)],
  ['{:LL}', fails('type', 'expected a collection'), new Date(0)],
  ['{|length}', fails('type', 'expected a collection'), new Date(0)],
])

cases("a condition does not take another language's name for an empty value", [
  ['{#each a as x}{#if loop.last}.{/if}{/each}', fails('missing', '"loop" is missing'), { a: [1] }],
  ['{#if a == False}.{/if}', fails('missing', '"False" is missing'), { a: false }],
  ['{#if a.size}.{/if}', fails('missing', '"size" is missing'), { a: [1] }],
  ['{#each a as x}{#if loop.last}.{/if}{#if this.b.c}!{/if}{/each}', '.', { a: [1], loop: { last: true }, this: {} }],
  ['{#each a as loop}{#if loop.last}.{/if}{/each}{#if loop.last || this}!{/if}', '', { a: [{}] }],
  ['{#if a.size || a.length}!{/if}{#if a.size }{a.size}{:else}{a.length}{/if}', '!1', { a: [1] }],
  ['{#if a.size || b.length}!{/if}', fails('missing', '"size" is missing'), { a: [1] }],
  ['{#each a as x}{#if loop.lastRun || loop.indexed || this-week || thisé}!{/if}{/each}.', '.', { a: [1] }],
  ['{#if none.size || some.count}!{/if}.', '.', { none: [], some: [1] }],
  ['{0:0.00} {1:0.0} {1:#.0}', '0.00 1e+03 1.e+03', { [Symbol.for('prefmt.format')]: (spec) => spec }, 1234.5],
  ['{#if a.size || b.size || no.size || count}!{/if}{#if c.size}.{/if}', '.', { a: {}, b: null, c: new Set([1]) }],
])
cases('unless missing values are allowed', [['{#if a.size || True}!{/if}', '', { a: [1] }]], { missing: 'empty' })

cases('a Date is called a Date', [
  ['{:.2f}', fails('type', 'expected a number, got a Date'), new Date(0)],
  ['{:%F}', fails('type', 'got an invalid Date'), new Date(Number.NaN)],
  ['{|bytes}', fails('type', 'got an object'), {}],
])

// Precompiled code carries no hints.
describe.skipIf(mode === 'precompiled')('a field that fails only when it is called', () => {
  guesses('is mended', [
    ['{big:0.00} {big:#.00} {big:.00}', '1234.50 1234.50 1234.50'],
    ['{price:00.00}', '04.50'],
    ['{xs[-1]}', 'z'],
    ['{xs[-2]|upper}', 'Y'],
    ['{users[-1].id}', 'Al'],
    ['{xs[xs.length - 1]}', 'z'],
    ['{name[:3]}', 'ada'],
    ['{xs[1:]}', '[y, z]'],
    ['{name[::-1]}', 'eel ada'],
    ['{#each xs[:2] as x}{x}{/each}', 'xy'],
    ['{labels[status]}', 'Active'],
    ['{xs.size} {xs.first}', '3 x'],
    ['{d.year}', '2024'],
    ['{d:long}', 'March 5, 2024'],
    ['{d:LL}', 'March 5, 2024'],
    ['{d:L}', '3/5/24'],
    ['{xs:join("-")}', 'x-y-z'],
    ['{price|currency(EUR)}', '€4.50'],
    ['{n|plural(cat, cats)}', 'cats'],
    ['{n-1}', '2'],
    ['{nick|default(nobody)}', 'nobody'],
    ['{users|sort("-age")|map("id")|join}', 'Bo, Al'],
    ['{#each xs as x}{x}{#if !loop.last}, {/if}{/each}', 'x, y, z'],
    ['{#each xs as x}{#if x == "q"}{:else if forloop.first}*{/if}{x}{/each}', '*xyz'],
    ['{#each users as user}{#if this.on}on{/if}{/each}', 'on'],
    ['{#if ok == True}yes{/if}', 'yes'],
    ['{#if xs.size > 0}some{/if}', 'some'],
    ['{#if ok && xs.first == "x"}x{/if}', 'x'],
    ['{#if xs[-1] == "z"}z{/if}', 'z'],
    ['{Unit_Price:.2f}', '1.50'],
    ['{sizes.x_large}', '4'],
    ['{name} {Unit Price}', 'ada lee 1.5'],
    ['{u.city} {["Unit Price"]}', 'Oslo 1.5'],
    ['{["name"]} {["Unit Price"]}', 'ada lee 1.5'],
    ['{nick:.2f}', '-'],
    ['{nick:%d %b}', '-'],
    ['{empty:.2f}', '-'],
    ['{d:YYYY-MM-DD}', '2024-03-05'],
    ['{d:HH:MM:SS}', '14:07:09'],
    ['{big:N2}', '1,234.50'],
    ['{#each xs as x}{loop.index}{/each}', '123'],
    ['{#each users}{id}{/each}', 'BoAl'],
    ['{nick|default("-")|currency("USD")}', '-'],
    ['{nick|default("never")|date("%F"):>6}', ' never'],
  ])

  test('a condition is offered no default', () => {
    expect(thrownBy(() => compile('{#if nick|plus(1) > 2}{/if}')(VALUES)).hint).toBeUndefined()
  })

  test('with no suggestion beside the rewrite', () => {
    expect(thrownBy(() => compile('{xs[-1]:>3}')(VALUES))).toMatchObject({
      code: 'missing',
      field: 'xs[-1]',
      hint: 'Replace {xs[-1]:>3} with {xs|last:>3}',
      message: 'Field "xs[-1]": "-1" is missing\nReplace {xs[-1]:>3} with {xs|last:>3}',
    })
  })

  test.each(['{nope | upper}', '{u.title}', '{nope[-1]}', '{xs[7]}', '{name:d}', '{#each xs as x}{nmae}{/each}'])(
    '%s gets no hint',
    (template) => expect(thrownBy(() => compile(template)(VALUES)).hint).toBeUndefined(),
  )
})

describe('what cannot be rewritten', () => {
  const errorOf = (template) => thrownBy(() => compile(template))

  test("the key of an object's entry is not taken for its index", () => {
    expect(errorOf('{#for k, v in u.items()}{loop.index}{/for}').hint).not.toContain('plus')
    expect(errorOf('{#each u}{@key}{@index}{/each}').hint).not.toContain('Replace {@index}')
  })

  test.each([
    '{score(n)}',
    '{#for u in users if u.age > 1}{/for}',
    '{#for u in users if not u.on}{/for}',
    '{n.toLocaleString("en", { unit: "mile" })}',
    '{n ** 2}',
    '{#if xs.includes("x")}a{/if}',
    '{% set a = 1 %}',
    '{a * b + c * d}',
  ])('%s is sent to the code', (template) => expect(errorOf(template).hint).toContain('pass it as a value'))

  test.each(['{"a": 1}', 'p { color: red }', 'p { margin: 0 }', 'if (a) { return b; }', '{ a }'])(
    '%s may be meant as text',
    (template) => expect(errorOf(template).hint).toContain('write {{'),
  )

  test.each(['{a|pad}', '{a|else}', '{a|uniq}', '{a|with}', '{#else}', '{a.truncate(1, 2, 3)}', 'p { margin: 0 }'])(
    '%s gets no far-fetched suggestion',
    (template) => expect(errorOf(template).message).not.toMatch(/Did you mean|Replace (?!\{#else)/),
  )
})

test('a rewrite that repeats its value does not grow with each level', () => {
  const dates = `{d${'.format("D Do D")'.repeat(12)}}`
  const pads = `{${'(a?b:c).pad('.repeat(12)}1${')'.repeat(12)}}`
  const forms = `{d${'.format("LLL")'.repeat(12)}}`
  const bounds = `{n${'|at_least(1)'.repeat(12)}}`
  for (const template of [dates, pads, forms, bounds])
    expect(thrownBy(() => compile(template)).message.length).toBeLessThan(2000)
})

test('prefmt/html has the hints too', () => {
  expect(thrownBy(() => compileHtml('<b>{a ?? b}</b>')).hint).toBe('Replace {a ?? b} with {a|default(b)}')
})

cases('a failure in a loop says which item', [
  ['{#each a as x}{x.b}{/each}', fails('missing', '"b" is missing (at index 1 of a)'), { a: [{ b: 1 }, {}] }],
  [
    '{#each a as x}{#each x as y}{y:d}{/each}{/each}',
    fails('type', 'string (at index 2 of x) (at index 1 of a)'),
    { a: [[1], [1, 2, 'c']] },
  ],
  [
    '{#define r}{x:d}{/define}{#each a as x}{#include r}{/each}',
    fails('type', 'string (at index 0 of a)'),
    { a: ['b'] },
  ],
])

test.each([
  '{#each a as x}{x}{/each}{c}',
  '{#each b as x}{:else}{c}{/each}',
  '{#each a as x}{/each}{#each c as x}{/each}',
])('a failure outside the body of %s names no item', (template) =>
  expect(thrownBy(() => compile(template)({ a: [1], b: [] })).message).not.toContain('index'),
)
