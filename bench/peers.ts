// The other libraries that need setting up, or have no types.
import { createRequire } from 'node:module'
import { Chalk } from 'chalk'
import { makeTaggedTemplate } from 'chalk-template'
import { Eta } from 'eta'
import picocolors from 'picocolors'
import sprintfJs from 'sprintf-js'
import type { Contender } from './workload.ts'

const require = createRequire(import.meta.url)

export const stringTemplate: (template: string, inline: boolean) => Contender = require('string-template/compile')
export const namedPlaceholders: (query: string, values: unknown) => [string, unknown[]] =
  require('named-placeholders')()
export const jsSprintf = sprintfJs.sprintf
export const chalk = new Chalk({ level: 3 })
export const chalkTemplate = makeTaggedTemplate(chalk)
export const pico = picocolors.createColors(true)

export function eta(template: string, { autoEscape = false } = {}): Contender {
  const engine = new Eta({ autoEscape, autoTrim: false })
  const compiled = engine.compile(template)
  return (input) => compiled.call(engine, input)
}
