// A short seeded run. For a long one: FUZZ_SECONDS=120 FUZZ_SEED=7 npx vitest run fuzz
import { inspect } from 'node:util'
import { FormatError } from 'prefmt'
import { expect, onTestFinished, test } from 'vitest'
import { modes } from '../support/modes.ts'
import { targets, templatesFor } from './grammars.ts'

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0)
const SEED = Number(process.env.FUZZ_SEED ?? 1)

let sprung = 0
const trap = () => sprung++

/** Only the Go syntaxes may call a method of the user's class, so only the others are given one that is a trap. */
function valuesFor(isGo) {
  const Instance = class {
    n = 1
  }
  if (!isGo) Instance.prototype.trap = trap
  const object = { s: 'b', n: -0.5, list: [] }
  const names = {
    s: 'a<\n東',
    n: 3,
    big: 2n ** 70n,
    list: [1, 'a', object, null],
    map: new Map([['s', 1]]),
    object,
    date: new Date(0),
    nil: null,
    own: () => 'own',
    instance: new Instance(),
  }
  return [[names], [1.5, 'red', names], [7, 2, 'x', names]]
}

const shown = (outcome) => inspect(outcome, { depth: 9 })

function outcomeOf(action) {
  try {
    return action()
  } catch (error) {
    // No callback is given, so that code would be a crash of our own.
    if (!(error instanceof FormatError) || error.code === 'callback') throw error
    // The plugin places a fault in the script, and the others in the template. Precompiled code carries no hints.
    return {
      code: error.code,
      message: error.field
        ? error.message.replace(`\n${error.hint}`, '')
        : error.message.split(/ \((?:line |\S+:\d+:)\d/)[0],
    }
  }
}

test.each(Object.keys(targets))('%s', { timeout: (SECONDS + 120) * 1000 }, (name) => {
  globalThis.trap = trap
  onTestFinished(() => delete globalThis.trap)
  const calls = valuesFor(name.startsWith('go'))
  const prototypeKeys = () => [Object, Array, Function].flatMap(({ prototype }) => Reflect.ownKeys(prototype))
  const before = prototypeKeys()
  const end = Date.now() + SECONDS * 1000
  let [count, rendered] = [0, 0]
  for (const [template, options] of templatesFor(targets[name], SEED)) {
    if (++count > 600 && Date.now() > end) break
    const label = JSON.stringify([template, options], (key, value) => (key === 'syntax' ? value.name : value))
    const [first, ...others] = Object.values(modes).map((mode) => {
      try {
        return outcomeOf(() => {
          const formatter = mode[options.dialect ? 'compileSql' : 'compile'](template, options)
          return calls.map((values) => outcomeOf(() => formatter(...values)))
        })
      } catch (cause) {
        throw new Error(label, { cause })
      }
    })
    expect(others.map(shown), label).toEqual([first, first].map(shown))
    const texts = [first].flat().map((outcome) => (typeof outcome === 'string' ? outcome : outcome.text))
    expect([sprung, texts.join().includes('native code')], label).toEqual([0, false])
    rendered += Number(texts.some((text) => text !== undefined))
  }
  expect(prototypeKeys()).toEqual(before)
  // A grammar that only ever hits errors would test little.
  expect(rendered / count).toBeGreaterThan(0.15)
  if (SECONDS) console.log(`${name}: ${count} templates, ${rendered} rendered`)
})
