import Decimal from 'decimal.js'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

const TAG = '<i>'
const ESCAPED = '&lt;i&gt;'

class Note {
  #text = TAG
  own = TAG
  items = [{ name: TAG }]
  get text() {
    return this.#text
  }
  say(word) {
    return `${word}${this.#text}`
  }
  has(item) {
    return this.items.includes(item)
  }
  equals(other) {
    return this.#text === other.#text
  }
  map(callback) {
    return [callback(this.#text)]
  }
  toJSON() {
    return { [TAG]: this.#text }
  }
  *[Symbol.iterator]() {
    yield this.#text
  }
}

class Pattern extends RegExp {
  [Symbol.replace]() {
    return TAG
  }
}

class Tags extends Map {}

class Samples extends Float32Array {
  get a() {
    return TAG
  }
}

function keysIn(object) {
  const keys = []
  for (const key in object) keys.push(key)
  return keys
}

function changing() {
  let reads = 0
  return {
    get a() {
      return reads++ < 2 ? 'harmless' : TAG
    },
  }
}

const cyclic = { text: TAG }
cyclic.self = cyclic
const methods = { greet() {} }
const KEY = Symbol('key')
const listWith = (...items) => Object.assign(items, { a: 1 })
const plain = { count: 1, list: ['a'] }

const readWith = (read, value, kind = 'html') =>
  compile('{#read(a, a)}<p>{b}</p>{/}', { escape: kind, filters: { read: (body, a, b) => read(a, body, b) } })({
    a: value,
    b: '&',
  })

test.each([
  ['an own getter', Object.defineProperty({}, 'a', { get: () => TAG }), (it) => it.a],
  ['a getter that changes', changing(), (it) => it.a && it.a && it.a],
  ['a property of a typed array', Object.assign(Uint8Array.of(7), { a: TAG }), (it) => it.a],
  ['a getter of a typed array', new Samples(1), (it) => it.a],
  ['a hidden property', Object.defineProperty({}, 'a', { value: TAG }), (it) => it.a],
  ['a descriptor', new Note(), (it) => Object.getOwnPropertyDescriptor(it, 'own').get()],
  ['a private field', new Note(), (it) => it.text],
  ['a frozen instance', Object.freeze(new Note()), (it) => ({ ...it }).own],
  ['a key', { [TAG]: 1 }, (it) => Object.keys(it)[0]],
  ['a value by its escaped key', { [TAG]: TAG }, (it) => Object.values(it)[0]],
  ['a value by its real key', { [TAG]: TAG }, (it) => it[TAG]],
  ['an inherited key', Object.create({ [TAG]: 1 }), (it) => keysIn(it)[0]],
  ['a method', new Note(), (it) => it.say('')],
  ['a field beside toString', { a: TAG, toString: () => 'harmless' }, (it) => it.a],
  ['toString', { toString: () => TAG }, (it) => `${it}`],
  ['toJSON', new Note(), (it) => JSON.stringify(it).split('"')[1]],
  ['an error', new Error(TAG), (it) => it.message],
  ['a URL', new URL('https://a.test/?q=%3Ci%3E'), (it) => it.searchParams.get('q')],
  ['a boxed string', Object(TAG), (it) => it.valueOf()],
  ['an iterator', new Note(), (it) => [...it][0]],
  ['a function', [() => TAG], ([it]) => it()],
  ['a class', [Note], ([It]) => new It().text],
  ['a match', /(?<a>.+)/.exec(TAG), (it) => it.groups.a],
  ['a property of a list', Object.assign([1], { a: TAG }), (it) => it.a],
  ['a property of a date', Object.assign(new Date(0), { a: TAG }), (it) => it.a],
  ['a property of a map', Object.assign(new Map(), { a: TAG }), (it) => it.a],
  ['a set', new Set([TAG]), (it) => [...it][0]],
  ['a value under a symbol', { [KEY]: TAG }, (it) => it[KEY]],
  ['a subclass of Map', new Tags([[TAG, TAG]]), (it) => it.get([...it.keys()][0])],
  ['a buffer', Buffer.from(TAG), (it) => it.toString()],
  ['a pattern', /<i>/, (it) => it.source],
  ["a pattern's own method", new Pattern('a'), (it) => 'a'.replace(it, '')],
  ['a text named constructor', Object.assign(new Note(), { constructor: TAG }), (it) => it.constructor],
  ["a pattern's text", /<i>/, (it) => it.toString().slice(1, -1)],
  ['a cycle', cyclic, (it) => it.self.self.text],
  ['a nested instance', { list: [new Map([[1, new Note()]])] }, (it) => it.list[0].get(1).text],
])('a filter reads %s escaped once', (_, value, read) => {
  expect(readWith(read, value)).toBe(ESCAPED)
})

test.each([
  ['instanceof', new Note(), (it) => it instanceof Note && it.constructor === Note, 'true'],
  ['a date', new Date(0), (it) => Date.prototype.getTime.call(it), '0'],
  ['a decimal', new Decimal('1.5'), (it, _, other) => new Decimal(1).plus(it.times(other)).toFixed(2), '3.25'],
  ['plain data', plain, (it) => it === plain, 'true'],
  ['private fields of two arguments', new Note(), (it, _, other) => it.equals(other), 'true'],
  ['an item that goes back to its owner', new Note(), (it) => it.has(it.items[0]), 'true'],
  ['a text that goes back to its owner', new Note(), (it) => it.say(it.text), ESCAPED + ESCAPED],
  ['the body, given to a method', new Note(), (it, body) => it.say(body.slice(3, -4)), `&amp;${ESCAPED}`],
  ['markup from a callback', new Note(), (it) => it.map((text) => `<b>${text}</b>`).join(), `<b>${ESCAPED}</b>`],
  ['markup between items', Object.assign([TAG, 1], { a: 1 }), (it) => it.join('<br>'), `${ESCAPED}<br>1`],
  ['markup round a match', /&amp;/g, (it, body) => body.replace(it, '<b>$&</b>'), '<p><b>&amp;</b></p>'],
  ['a symbol', Symbol(TAG), (it) => String(it), 'Symbol()'],
  ['a harmless symbol', [KEY, Symbol.for('a')], ([a, b]) => a === KEY && b === Symbol.for('a'), 'true'],
  ['bytes', Uint8Array.of(7), (it) => ArrayBuffer.isView(it) && it[0], '7'],
  ['the numbers of a subclass', Samples.of(1, 2), (it) => it.reduce((sum, n) => sum + n), '3'],
  [
    'only the numbers of a long typed array',
    Object.assign(new Uint8Array(1e6).fill(7, 1).subarray(1), { a: TAG }),
    (it) => ArrayBuffer.isView(it) && `${it.length} ${it[0]} ${it.a}`,
    '999999 7 undefined',
  ],
  ['a boxed string', Object(TAG), (it) => String.prototype.valueOf.call(it), ESCAPED],
  ['the keys of an instance', Object.assign(new Note(), { [KEY]: 1 }), (it) => ({ ...it })[KEY], '1'],
  ['the keys of a list', listWith(TAG), (it) => Object.keys(it).join(), '0,a'],
  ['a field named length', Object.assign(new Note(), { length: TAG }), (it) => ({ ...it }).length, ESCAPED],
  ['a prototype', Object.create(methods), (it) => Object.getPrototypeOf(it) === methods, 'true'],
  ["a pattern's exec", /<i>/, (it) => String(it.exec(ESCAPED)), ESCAPED],
  ["a pattern's class", /a/, (it) => it.constructor === RegExp, 'true'],
  ['the items of a list with a property', listWith(TAG), (it) => [...it].join(), ESCAPED],
  ['a copy, to change it', { a: TAG }, (it) => Object.assign(it, { a: 'b' }).a, 'b'],
])('a filter can still use %s', (_, value, read, output) => {
  expect(readWith(read, value)).toBe(output)
})

test('names stay as they are under an escape that changes every text', () => {
  const read = (it) => `${{ ...it }.first_name} ${Object.keys(it)}`
  expect(readWith(read, { first_name: 'a', 'b c': 1 }, (text) => `[${text}]`)).toBe('[a] first_name,[b c]')
})

test('a value may nest 64 levels deep', () => {
  const nested = (depth) => (depth === 0 ? TAG : [nested(depth - 1)])
  expect(readWith(String, nested(64))).toBe(ESCAPED)
  expect(thrownBy(() => readWith(String, nested(65))).code).toBe('limit')
})
