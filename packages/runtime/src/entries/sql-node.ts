export type { Roots } from '../node/file-tree.ts'
export type { QueryFunction } from '../sql/compile.ts'
export { type LoadQueriesOptions, loadQueries, type Queries } from '../sql/files/load-queries.ts'
export type { Query } from '../sql/query.ts'
