import { html as hono } from 'hono/html'
import { compileHtml, html } from 'prefmt/html'
import { lists } from '../data.ts'
import { workload } from '../workload.ts'

const honoPage = ({ items }: (typeof lists)[number]) =>
  String(
    hono`<ul>${items.map(
      ({ name, qty, inStock }) =>
        hono`<li class="${inStock ? 'in' : 'out'}"><a href="/items?count=${qty}" title="${name}">${name}</a>: ${qty}</li>`,
    )}</ul>`,
  )

const page = compileHtml(
  '<ul>{#each items as item}<li class="{#if item.inStock}in{:else}out{/if}"><a href="/items?count={item.qty}" title="{item.name}">{item.name}</a>: {item.qty}</li>{/each}</ul>',
)

export const pages = [
  workload(
    'html-tag',
    lists,
    ({ items }) =>
      String(
        html`<ul>${items.map(
          ({ name, qty, inStock }) =>
            html`<li class="${inStock ? 'in' : 'out'}"><a href="/items?count=${qty}" title="${name}">${name}</a>: ${qty}</li>`,
        )}</ul>`,
      ),
    honoPage,
    { library: 'hono/html', job: 'fragment' },
  ),
  workload('html-compiled', lists, (list) => String(page(list)), honoPage, { library: 'hono/html', job: 'fragment' }),
]
