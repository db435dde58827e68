// What prefmt's entries export, as far as the plugin cares.

import { DIALECTS, type Dialect } from '@prefmt/compiler/entries/syntaxes.ts'
import * as syntaxes from '@prefmt/runtime/entries/syntaxes.ts'
import { errorfSyntax } from '@prefmt/runtime/errors/errorf.ts'
import { htmlOptions } from '@prefmt/runtime/html/syntax.ts'
import { pathFilters, systemFunctions } from '@prefmt/runtime/node/system.ts'
import { compilerOptions } from '@prefmt/runtime/sql/syntax.ts'
import type { Importable } from '../linker.ts'
import { type Api, type Factory, type Members, membersOf, type StaticValue } from './static-value.ts'

type Description = Omit<Api, 'kind' | 'name' | 'members'> & { members?: Record<string, Description> }

const mapValues = <From, To>(record: Record<string, From>, change: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]))

const apis = (table: Record<string, Description>, factory?: Factory): Record<string, Api> =>
  mapValues(table, ({ members, ...description }, name) => ({
    kind: 'api',
    name,
    factory,
    ...description,
    members: members && membersOf(apis(members, factory)).members,
  }))

const withDedent = (tag: Description): Description => ({
  ...tag,
  members: { dedent: { ...tag, fixed: { dedent: true } } },
})

const BOTH: Api['takes'] = ['tag', 'string']
const PRINTF: Pick<Api, 'takes' | 'fixed'> = { takes: ['string'], fixed: { syntax: syntaxes.printf } }

const FORMATTERS: Record<string, Description> = {
  fmt: withDedent({ form: 'formatter', takes: BOTH }),
  f: withDedent({ form: 'render', takes: ['tag'] }),
  compile: { form: 'formatter', takes: ['string'], accepts: 'options' },
  format: { form: 'render', takes: ['string'] },
}

const printer = (helper: Importable | undefined, method: string): Description => ({
  form: 'output',
  takes: BOTH,
  output: [helper, method],
})

/** What a factory returns. */
export function productOf(factory: Factory): Members {
  if (!factory.isPrinter) return membersOf(apis(FORMATTERS, factory))
  const methods: Record<string, Description> = {
    print: printer(undefined, 'print'),
    println: printer(undefined, 'println'),
    printf: { ...printer(undefined, 'print'), ...PRINTF },
    temporary: printer(undefined, 'temporary'),
    bell: { form: 'bell' },
  }
  return membersOf(apis(methods, factory))
}

const sqlTag = (dialect: string): Description => ({
  form: 'render',
  takes: ['tag'],
  fixed: compilerOptions({ dialect: dialect as Dialect }),
})

const functionsIn = (record: Record<string, unknown>) => ({
  ...membersOf(mapValues(record, () => ({ kind: 'function' }))),
  isFixed: true,
})

const EXPORTS: Record<string, Record<string, StaticValue>> = {
  prefmt: apis({ ...FORMATTERS, sprintf: { form: 'render', ...PRINTF }, createFormatter: { form: 'factory' } }),
  'prefmt/syntaxes': mapValues({ ...syntaxes }, (value) => ({ kind: 'constant', value })),
  'prefmt/errors': apis({
    errorf: { form: 'error', takes: ['string'], fixed: { syntax: errorfSyntax } },
    LocatedError: { form: 'located', takes: ['string'] },
  }),
  'prefmt/node': {
    ...apis({
      print: printer('standardOutput', 'print'),
      println: printer('standardOutput', 'println'),
      eprint: printer('standardError', 'print'),
      eprintln: printer('standardError', 'println'),
      printf: { ...printer('standardOutput', 'print'), ...PRINTF },
      createPrinter: { form: 'factory' },
      live: { form: 'live', takes: ['string'], accepts: 'options' },
      writeEach: { form: 'bulk', takes: ['string'], accepts: 'options' },
      loadTemplates: { form: 'runtime' },
    }),
    pathFilters: functionsIn(pathFilters),
    systemFunctions: functionsIn(systemFunctions),
  },
  'prefmt/html': apis({
    html: { form: 'render', takes: ['tag'], fixed: htmlOptions({}) },
    compileHtml: { form: 'formatter', takes: ['string'], accepts: 'html' },
  }),
  'prefmt/sql': apis({
    sql: { ...sqlTag('postgres'), members: mapValues(DIALECTS, (_, name) => sqlTag(name)) },
    compileSql: { form: 'formatter', takes: ['string'], accepts: 'sql' },
  }),
  'prefmt/sql/node': apis({ loadQueries: { form: 'runtime' } }),
}

export const entries: ReadonlyMap<string, Members> = new Map([
  ...Object.entries(EXPORTS).map(([name, exports]) => [name, { ...membersOf(exports), isEntry: true }] as const),
  // Vue's compiler wraps each import that a component's markup uses in this.
  ['vue', membersOf({ unref: { kind: 'identity' } })],
])
