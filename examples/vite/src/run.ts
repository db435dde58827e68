import { compile, fmt, type Syntax } from 'prefmt'
import { generate } from 'prefmt/compiler'
import { compileHtml } from 'prefmt/html'
import { compileSql } from 'prefmt/sql'
import * as syntaxes from 'prefmt/syntaxes'

const byName = new Map<string, Syntax>(Object.entries(syntaxes))

export const syntaxNames = ['native', 'html', ...byName.keys(), 'sql']

export interface Compiled {
  code: string
  /** Gives text for a terminal. */
  render(values: unknown): string
}

const showQuery = fmt`{text|trim}

{#each values as value}
{#dim}{value.name}{/} {value.json|green}
{/each}`

const argumentsOf = (values: unknown) => (Array.isArray(values) ? values : [values])

export function compileAs(name: string, template: string): Compiled {
  if (name === 'html') {
    const page = compileHtml(template)
    return { code: String(page), render: (values) => String(page(...argumentsOf(values))) }
  }
  if (name === 'sql') {
    const query = compileSql(template)
    return {
      code: String(query),
      render(given) {
        const { text, values } = query(...argumentsOf(given))
        return showQuery({
          text,
          values: values.map((value, i) => ({ name: `$${i + 1}`, json: JSON.stringify(value) })),
        })
      },
    }
  }
  const options = { syntax: byName.get(name) }
  const formatter = compile(template, options)
  return {
    code: generate(template, options),
    render: (values) => (name === 'goTemplate' ? formatter(values) : formatter(...argumentsOf(values))),
  }
}
