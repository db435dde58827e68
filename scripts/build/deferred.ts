// What Node loads on first use. docs/architecture.md has the rules.

/** Each part is one file. It holds the modules whose paths begin with one of its prefixes. */
export const DEFERRED: Record<string, string[]> = {
  escaping: ['compiler/passes/escaping/'],
  blocks: [
    'compiler/passes/dedent',
    'compiler/passes/typed-lines',
    'compiler/lower/loops',
    'compiler/lower/dates',
    'compiler/lower/fallbacks',
    'compiler/lower/nested-specs',
    'compiler/syntaxes/native/condition',
  ],
  filters: [
    'runtime/filters/',
    'runtime/dates/',
    'runtime/native/format-by',
    'runtime/numbers/locale',
    'runtime/text/table',
    'runtime/text/wrap',
    'runtime/values/escaped-view',
    'runtime/values/order',
    'runtime/values/amounts',
    'runtime/values/calendar',
    'runtime/values/copy',
    'runtime/values/iso',
    'runtime/values/zones',
    'runtime/numbers/general',
    'runtime/numbers/hex-float',
    'runtime/text/items',
    'runtime/text/replace',
    'runtime/text/script-escape',
    'runtime/text/visible',
    'runtime/text/pen',
    'runtime/base/intl',
    'runtime/values/comparisons',
  ],
}
