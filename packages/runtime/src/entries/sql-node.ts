export { type LoadQueriesOptions, loadQueries, type Queries } from '../sql/files/load-queries.ts'
