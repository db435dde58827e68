import { compile, fmt } from 'prefmt'
import { lists, type Row, rows, stocks, tags } from '../data.ts'
import { workload } from '../workload.ts'

const line = ({ name, qty }: Row) => `- ${name}: ${qty}\n`

export const blocks = [
  workload('span', rows, fmt`{#upper:>24}{name} x{qty}{/}`, ({ name, qty }) =>
    `${name} x${qty}`.toUpperCase().padStart(24),
  ),
  workload(
    'if',
    rows,
    fmt`{name}: {#if qty > 2000 && inStock}plenty{:else if name == "tea"}ask{:else}few{/if}`,
    ({ name, qty, inStock }) => `${name}: ${qty > 2000 && inStock ? 'plenty' : name === 'tea' ? 'ask' : 'few'}`,
  ),
  workload('each', tags, fmt`{#each x as tag, i sep ", "}{i}={tag}{/each}`, ({ x }) =>
    x.map((tag, i) => `${i}=${tag}`).join(', '),
  ),
  workload('each-object', stocks, fmt`{#each x as count, key}{key}: {count}\n{/each}`, ({ x }) => {
    let text = ''
    for (const [key, count] of Object.entries(x)) text += `${key}: ${count}\n`
    return text
  }),
  workload(
    'include',
    lists,
    compile('{#each items as item}{#include line with item}{/each}', { partials: { line: '- {name}: {qty}\n' } }),
    ({ items }) => items.map(line).join(''),
  ),
]
