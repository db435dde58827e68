import { cases, fails } from '../support/cases.ts'

class Person {
  name = 'Bob'
  age = 30
  get initial() {
    return this.name[0]
  }
  greet() {
    return 'called'
  }
}

cases('positional fields', [
  ['{} and {}', 'a and b', 'a', 'b', 'extra'],
  ['{1}{0}{1}', 'bab', 'a', 'b'],
  ['{}{0}{}', 'aab', 'a', 'b'],
  ['{0.b} {name}', '1 x', { b: 1 }, { name: 'x' }],
  ['{name}', 'row', { name: 'row' }, 0, []],
  ['{} {}', fails('missing', 'Field "1"'), 'a'],
  ['{} {}', 'undefined null', undefined, null],
])

cases('names and paths', [
  ['{.name} {größe} {first-name} {名前}', '1 2 3 4', { name: 1, größe: 2, 'first-name': 3, 名前: 4 }],
  ['{a.b} {a[b]} {a{b}} {a["x y"]} {list[1]} {list.length}', '1 1 1 2 4 2', { a: { b: 1, 'x y': 2 }, list: [3, 4] }],
  ['{size} {a.b}', '7 8', new Map(Object.entries({ size: 7, a: new Map([['b', 8]]) }))],
  ['{size}', fails('missing'), new Map()],
  ['{name} {length} {caller}', 'NAME LENGTH CALLER', (name) => name.toUpperCase()],
  ['{name}', fails('missing'), () => undefined],
  ['{0.name} {0.length}', 'NAME LENGTH', (name) => name.toUpperCase()],
  ['{0|get(key)}', 'A', new Proxy({}, { get: (_, key) => (key === 'a' ? 'A' : undefined) }), { key: 'a' }],
  ['{a|get(b)}', fails('type', 'a key must be a string or a number'), { a: {}, b: ['constructor'] }],
  ['{initial}', 'B', new Person()],
  [
    '{lazy}',
    '2',
    {
      n: 1,
      lazy() {
        return this.n + 1
      },
    },
  ],
  ['{a} {b}', 'undefined null', { a: undefined, b: null }],
  ['{nmae}', fails('missing', 'Did you mean "name"?'), { name: 1 }],
  ['{a.b.c}', fails('missing', 'Field "a.b.c"'), { a: { b: null } }],
  ['{a}', fails('missing'), null],
  ['{a}', fails('missing')],
  [
    '{a}',
    fails('callback', 'boom'),
    {
      get a() {
        throw new Error('boom')
      },
    },
  ],
])

cases('what is never followed or called', [
  ['{greet}', fails('missing'), new Person()],
  ['{toString}', fails('missing'), {}],
  ['{list.pop}', fails('missing'), { list: [1] }],
  ['{constructor.name}', fails('missing'), {}],
  ['{a.__proto__}', fails('missing'), JSON.parse('{"a":{"__proto__":1}}')],
  ['{0[prototype]}', fails('missing'), { prototype: 1 }],
])

cases('missing: keep', [['{a} {b:>4|upper} {c.d} {1}', '{a} {b:>4|upper} {c.d} {1}', 0]], { missing: 'keep' })
cases(
  'missing: empty',
  [
    ['[{a:>4}|{b}]', '[|1]', { b: 1 }],
    ['[{a|replace(b, c)}]', '[y]', { a: 'x', b: 'x', c: 'y' }],
    ['[{a|replace(b, c)}]', '[]', { b: 'x', c: 'y' }],
  ],
  { missing: 'empty' },
)

cases('braces and conversions', [
  ['{{{}}}', '{1}', 1],
  ['a } b', fails('syntax', 'write }}')],
  ['a { b', fails('syntax', 'write {{')],
  ['{0!r} {0:?} {0!s} {1!a}', "'a' 'a' a '\\xe9'", 'a', 'é'],
  ['{name|upper:>5|lower}', '  ada', { name: 'Ada' }],
  ['"\\`${}\u2028</script>', '"\\`$1\u2028</script>', 1],
])

cases('angle fields', [
  ['<user:>10>', '       ada', { user: 'ada' }],
  ['<a:<3>|<a:*^5>|<n:.2f>|<a|upper>', 'x  |**x**|1.00|X', { a: 'x', n: 1 }],
  ['{"id": <id>, "tags": { }}', '{"id": 7, "tags": { }}', { id: 7 }],
  ['<b><name></b>', '<b>Ada</b>', { name: 'Ada' }],
  ['<b>{name}</b>', '<b>Ada</b>', { name: 'Ada', b: 1 }],
  ['<https://x.y> <start|stop> <n:d> a < b', '<https://x.y> <start|stop> 1 a < b', { n: 1 }],
  ['<0> <1> <name>', 'a b x', 'a', 'b', { name: 'x' }],
  ['<a:>1O>', fails('spec')],
  ['<a:>3>', fails('missing'), {}],
])

for (const [delimiters, template, expected] of [
  [['{{', '}}'], '{ {{ a:>3 }} {{ b | upper }} }', '{   1 X }'],
  [['%{', '}'], '{a} %{a} 5%', '{a} 1 5%'],
  [['${', '}'], '$${a}{b}', '$1{b}'],
  [['{@', '}'], '{@#if a}{@b}{@/if}{b}', 'x{b}'],
  [['@', ''], '@a, @b. @ @@a', '1, x. @ @a'],
  [['{', '}'], '<a:>3>', '<a:>3>'],
  [['<', '>'], '<a>{b}', '1{b}'],
  [['<', '>'], '<c>', fails('missing')],
]) {
  cases(`delimiters ${delimiters.join(' ')}`, [[template, expected, { a: 1, b: 'x' }]], { delimiters })
}

const cycle = { name: 'loop' }
cycle.self = cycle
const nested = (depth) => (depth === 0 ? 'x' : [nested(depth - 1)])
const money = { [Symbol.for('prefmt.format')]: (spec) => `€(${spec})` }

cases("a value's text", [
  ['{} {} {} {} {}', 'true 12 0 1e+21 Symbol(s)', true, 12n, -0, 1e21, Symbol('s')],
  ['{}', '2020-01-02T03:04:05.000Z', new Date('2020-01-02T03:04:05Z')],
  ['{} {}', '[1, [2, a]] [3]', [1, [2, 'a']], new Set([3])],
  ['{} {} {}', '{one: 1} {two: 2} {}', { one: 1 }, new Map([['two', 2]]), Object.create(null)],
  ['{}', 'Person{name: Bob, age: 30}', new Person()],
  ['{} {}', 'mine Error: no', { toString: () => 'mine' }, new Error('no')],
  ['{}', '{name: loop, self: [Circular]}', cycle],
  ['{}', '[[Function], Symbol(s), 1]', [() => 'source', Symbol('s'), 1n]],
  ['{}', '{a: 1}', Object.assign(Object.create(Object.create(null)), { a: 1 })],
  ['{}', `${'['.repeat(64)}x${']'.repeat(64)}`, nested(64)],
  ['{}', fails('limit', '64 levels'), nested(65)],
  ['{0} {0:>8.2f} {0:short} {1}', '€() €(>8.2f) €(short) [€()]', money, [money]],
  ['{:short}', fails('spec', '"short" is not a spec'), 1],
])

cases('the types option', [['{0:@} {1} {2:>2}', 'Bob@ [Bob]  1', new Person(), [new Person()], 1]], {
  types: new Map([[Person, (person, spec) => person.name + spec]]),
})
