// The guards that are mutated, and the test files that should notice.

export interface Area {
  /** Paths below `packages/`. */
  sources: RegExp
  /** Paths below `tests/`. The likeliest come first. */
  tests: RegExp[]
  /** The entries that are built from source. The others come from `dist/`. */
  entries?: RegExp
  /** In milliseconds. A slower test is left out, since each survivor would have to run it. */
  slowest: number
}

export const AREAS: Record<string, Area> = {
  escapes: {
    sources: /^compiler\/src\/passes\/escaping\//,
    tests: [/^behaviour\/(?:escape|html)/, /^behaviour\/(?:tables|options|defaults|kinds|go|untrusted)\./],
    slowest: 100,
  },
  values: {
    sources: /^runtime\/src\/values\//,
    tests: [
      /^behaviour\/(?:kinds|order|fields|angles|records|blocks|defaults|escaped-|libraries|zones|dates|filters|options|report|untrusted|api|sql-cond|tables)/,
    ],
    slowest: 100,
  },
  rounding: {
    sources: /^runtime\/src\/numbers\/rounding/,
    tests: [/^behaviour\/(?:specs|writers|printf|shortcuts|rounding)\./],
    slowest: 500,
  },
  transactions: {
    sources:
      /^runtime\/src\/sql\/database\/(?:alone|holders|lending|loan|transaction|turns|watched|statement-kinds|drivers\/mysql-(?:session|claims))/,
    tests: [/^behaviour\/transaction/, /^system\/mysql-sessions/],
    slowest: 1500,
  },
  analysis: {
    sources: /^unplugin\/src\/analyse\//,
    tests: [/^plugin\/analysis[.-]/],
    entries: /^unplugin\//,
    slowest: 5000,
  },
}
