import { compileSql, sql } from 'prefmt/sql'
import sqlTag from 'sql-template-tag'
import { edits, idLists, rows } from '../data.ts'
import { workload } from '../workload.ts'
import { sameQuery } from './same-query.ts'

export const queries = [
  workload(
    'sql-in',
    idLists,
    compileSql('select * from items where qty > :qty and id in (:ids)'),
    ({ qty, ids }) => ({
      text: `select * from items where qty > $1 and id in (${ids.map((_, i) => `$${i + 2}`).join(', ')})`,
      values: [qty, ...ids],
    }),
    { normalize: sameQuery },
  ),
  workload(
    'sql-tag',
    rows,
    ({ name, qty }) => sql`select * from items where name = ${name} and qty > ${qty}`,
    ({ name, qty }) => sqlTag`select * from items where name = ${name} and qty > ${qty}`,
    { library: 'sql-template-tag', normalize: sameQuery },
  ),
  workload(
    'sql-fragments',
    rows,
    ({ name, qty, price }) =>
      sql`select * from items where ${sql`name = ${name}`} and ${sql`qty > ${qty}`} and price < ${price}`,
    ({ name, qty, price }) =>
      sqlTag`select * from items where ${sqlTag`name = ${name}`} and ${sqlTag`qty > ${qty}`} and price < ${price}`,
    { library: 'sql-template-tag', normalize: sameQuery },
  ),
  workload(
    'sql-set',
    edits,
    compileSql('update items {#set}{#if name}name = :name,{/if} {#if qty}qty = :qty,{/if}{/set} where id = :id'),
    ({ id, name, qty }) => {
      const changes: string[] = []
      const values: unknown[] = []
      if (name) changes.push(`name = $${values.push(name)}`)
      if (qty) changes.push(`qty = $${values.push(qty)}`)
      return { text: `update items SET ${changes.join(', ')} where id = $${values.push(id)}`, values }
    },
    { normalize: sameQuery },
  ),
  workload(
    'sql-if',
    edits,
    compileSql('select * from items where qty > :qty{#if name} and name = :name{/if} order by id'),
    ({ name, qty }) => {
      let text = 'select * from items where qty > $1'
      const values: unknown[] = [qty]
      if (name) text += ` and name = $${values.push(name)}`
      return { text: `${text} order by id`, values }
    },
    { normalize: sameQuery },
  ),
]
