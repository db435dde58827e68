// Try: npm start -- --genre novel --genre horror --since 1815 --sort year --verbose
import { parseArgs } from 'node:util'
import { PGlite } from '@electric-sql/pglite'
import { eprintln, println } from 'prefmt/node'
import { database, insertBatches, type QueryLog } from 'prefmt/sql'
import { loadQueries } from 'prefmt/sql/node'

const BOOKS = [
  { title: 'Emma', author: 'Jane Austen', year: 1815, genre: 'novel' },
  { title: 'Pride and Prejudice', author: 'Jane Austen', year: 1813, genre: 'novel' },
  { title: 'Frankenstein', author: 'Mary Shelley', year: 1818, genre: 'horror' },
  { title: '吾輩は猫である', author: 'Natsume Sōseki', year: 1905, genre: 'novel' },
  { title: 'The Time Machine', author: 'H. G. Wells', year: 1895, genre: 'science fiction' },
]

const { values: filters } = parseArgs({
  options: {
    title: { type: 'string' },
    author: { type: 'string' },
    genre: { type: 'string', multiple: true },
    since: { type: 'string' },
    sort: { type: 'string', default: 'title' },
    limit: { type: 'string', default: '10' },
    verbose: { type: 'boolean' },
  },
})

const logger = ({ name, text, duration }: QueryLog) =>
  eprintln('{#dim}{} in {:.1f} ms\n{|indent(2)}{/}', name ?? 'query', duration, text)

const client = new PGlite()
const db = database(client, filters.verbose ? { logger } : {})
const queries = loadQueries(new URL('queries', import.meta.url))

await db.transaction(async (transaction) => {
  await transaction.exec(queries.get('schema')())
  for (const batch of insertBatches('books', BOOKS)) await transaction.exec(batch)
})

const books = await db.all<(typeof BOOKS)[0]>(queries.get('books/search')(filters))
const { total } = await db.one<{ total: number }>(queries.get('books/count')(filters))
for (const book of books) println('{title:<22|bold}{author:<18}{year}', book)
println('{#dim}{} of {total} {total|plural("book", "books")}{/}', books.length, { total })
await client.close()
