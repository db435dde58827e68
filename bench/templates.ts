// prefmt's side of each workload. The benchmark loads this file three times: as it is, where code generation is
// forbidden, and through the plugin.
import { compile, f, fmt, sprintf } from 'prefmt'
import { compileSql } from 'prefmt/sql'
import { goTemplate } from 'prefmt/syntaxes'
import type { Row } from './data.ts'

export const greeting = fmt`Hello, {name}! You have {qty} new messages.`
export const row = fmt`{name:<16}{qty:>6}{price:>12.2f}`
export const money = fmt`{total:,.2f}`
export const hex = fmt`{id:#010x}`
export const printf = ({ name, qty, price }: Row) => sprintf('%-16s%6d%12.2f', name, qty, price)
export const colour = fmt`{#bold|red}error{/} in {name|yellow}`
export const list = fmt`{#each items as item}- {item.name}: {item.qty}{#if !item.inStock} (sold out){/if}\n{/each}`
export const sql = compileSql('select * from items where name = :name and qty > :qty and price < :price')
export const go = compile('{{range .items}}- {{.name}}: {{.qty}}{{if not .inStock}} (sold out){{end}}\n{{end}}', {
  syntax: goTemplate,
})
export const tag = ({ name, qty, price }: Row) => f`{${name}:<16}{${qty}:>6}{${price}:>12.2f}`
export const wide = fmt`{name:<16}{qty:>6}`
