// What Node loads on first use. docs/architecture.md has the rules.

/** Each part is one file. A module belongs to the first part that has a prefix of its path. */
export const DEFERRED: Record<string, string[]> = {
  escaping: [
    'compiler/passes/escaping/',
    'runtime/filters/escaped-arguments',
    'runtime/filters/in-markup',
    'runtime/values/escaped-view',
  ],
  blocks: [
    'compiler/passes/dedent',
    'compiler/passes/typed-lines',
    'compiler/lower/loops',
    'compiler/lower/dates',
    'compiler/lower/fallbacks',
    'compiler/lower/nested-specs',
    'compiler/syntaxes/native/condition',
  ],
  dates: [
    'runtime/dates/',
    'runtime/filters/dates',
    'runtime/filters/local-dates',
    'runtime/values/calendar',
    'runtime/values/iso',
    'runtime/values/zones',
  ],
  tables: [
    'runtime/filters/tables',
    'runtime/filters/records',
    'runtime/filters/sorting',
    'runtime/filters/groups',
    'runtime/values/near-names',
    'runtime/text/table',
  ],
  filters: [
    'runtime/filters/',
    'runtime/native/format-by',
    'runtime/numbers/locale',
    'runtime/text/wrap',
    'runtime/values/order',
    'runtime/values/amounts',
    'runtime/values/copy',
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
