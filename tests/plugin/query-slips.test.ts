import { join } from 'node:path'
import eslintPlugin from 'prefmt/eslint'
import { expect, test } from 'vitest'
import { node, projectWith, repository } from '../support/folder.ts'
import { precompile } from '../support/precompile.ts'

const scriptOf = (query) =>
  `import { compileSql } from 'prefmt/sql'; compileSql(${JSON.stringify(query)}, { partials: { p: '{&a}' } })`

function reportsOf(query) {
  const text = scriptOf(query)
  const reports = []
  const sourceCode = { text, getLocFromIndex: (index) => index }
  const context = { cwd: process.cwd(), filename: 'a.ts', settings: {}, sourceCode, report: (it) => reports.push(it) }
  eslintPlugin.rules['valid-template'].create(context).Program()
  return reports.map((report) => ({ ...report, place: text.slice(report.loc.start, report.loc.end) }))
}

test.each([
  ['delete from t {#where}{&a}{&b}{/where}', '{&a}'],
  ['update t {#set}{&x}{#if y}, y = 1{/if}{/set} {#where}{&a}{/where} returning id', '{&a}'],
  ['DELETE FROM t WHERE 1=1 {&a} ORDER BY id LIMIT 5', '{&a}'],
  ['delete from t {#if a}where a = :a{/if}', '{#if a}where a = :a{/if}'],
  ['delete from t {#where}{#each l as i}{|a = :i}{/each}{/where}', '{#each l as i}{|a = :i}{/each}'],
  ['delete from t {#where}{#include p}{/where}', '{#include p'],
  ['with x as (delete from t {#where}{&a}{/where}) select 1 where b', '{&a}'],
  ['update t set x = (select 1 where b) {#where}{&a}{/where}; select 1 where b', '{&a}'],
  ['{#if x}select 1{:else}delete from t {#where}{&a}{/where}{/if}', '{&a}'],
])('a write whose conditions are all optional: %s', (query, place) => {
  expect(reportsOf(query)).toMatchObject([{ place, message: expect.stringContaining('every row') }])
})

test.each([
  'select 1 {#where}{&a} {|b} {|c}{/where}',
  'select 1 {#where}{|b} and f(x, y) {#if x}{&a}{/if}{/where}',
  'select 1 {#where required}{#include p}{|b}{/where}',
])('AND beside OR: %s', (query) => {
  expect(reportsOf(query)).toMatchObject([{ place: '{|b}', message: expect.stringContaining('beside an AND') }])
})

test.each([
  'delete from t',
  'update t {#set}{&a}{/set}',
  'delete from t {#where required}{&a}{/where}',
  'delete from t {#where}{&a}{&b required}{/where}',
  'delete from t where id = :id {&a}',
  'delete from t {#where}{#if a}a = :a{:else}b = :b{/if}{/where}',
  'update t set x = 1 {#if y}, y = :y{/if}',
  'update t set x = (select 1 {#where}{&a}{/where})',
  "select 'delete from t' {#where}{&a}{/where} for update",
  'select 1 {#where}{&a} and (false {|b}{|c}){/where}',
  'select 1 {#where}{#if x}{&a}{:else}{|b}{/if}{/where}',
  'select 1 {#where}{&a}{/where} union select 1 {#where}{|b}{/where}',
  'update t {#set}{&a}{/set} {#where required}{|b}{|c}{/where}',
  '{#define r}{#if x}{#include r}{/if}{/define}select {#include r}',
])('no warning: %s', (query) => {
  expect(reportsOf(query)).toEqual([])
})

test('the editor offers `required`, and the plugin warns too', () => {
  const query = 'delete from t {#where} {&a}{/where}'
  const text = scriptOf(query)
  const fixer = { replaceTextRange: ([start, end], put) => text.slice(0, start) + put + text.slice(end) }
  expect(reportsOf(query)[0].suggest[0].fix(fixer)).toBe(scriptOf('delete from t {#where required} {&a}{/where}'))
  expect(precompile(text).warnings).toEqual([expect.stringContaining('every row')])
})

test('prefmt check warns once of each query in a file', () => {
  const cwd = projectWith({
    'q/a.sql': '-- name: filter\n{#where}{&a}{/where};\n-- name: remove!\ndelete from t {#include filter};',
    'q/b.gotsql': 'delete from t {{if .A}}where a = {{.A}}{{end}}',
  })
  const { stdout, stderr, status } = node([join(repository, 'dist/cli/main.js'), 'check', 'q'], { cwd })
  expect([status, (stdout + stderr).match(/q\/\S+:\d+|\d warnings/g)]).toEqual([
    0,
    ['q/a.sql:4:15', 'q/b.gotsql:1:15', '2 warnings'],
  ])
})
