// Opens the template files and query files that the release could read.
import { loadTemplates } from 'prefmt/node'
import { loadQueries } from 'prefmt/sql/node'

export const values = { name: 'Ada', n: 7, at: new Date(1e12), items: [{ name: 'tea', price: 1200 }], id: 1, ids: [2, 3], year: 1990, genre: ['a'], title: 'b', sort: 'c' }
const templates = loadTemplates(new URL('templates', import.meta.url), { timeZone: 'UTC' })
const queries = loadQueries(new URL('queries', import.meta.url))

export const render = (name) => templates[name]?.(values) ?? [...queries.get(name)(values)]
export const names = [...Object.keys(templates), ...queries.names]
