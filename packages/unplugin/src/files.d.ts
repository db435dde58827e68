// Types for the files that the plugin compiles. Add "prefmt/files" to `types` in tsconfig.json.

declare module '*.fmt' {
  const formatter: import('prefmt').Formatter
  export default formatter
}

// An ambient module cannot type exports whose names it does not know, so the queries of these are `any`.
declare module '*.sql'
declare module '*.SQL'
declare module '*.Sql'
declare module '*.gotsql'
declare module '*.GOTSQL'
