// The template's own quotes and cells, followed through blocks and included templates.
import { cases, fails } from '../support/cases.ts'

const inQuotes = fails('filter', "inside the shell's quotes")

cases(
  'shell',
  [
    ['{#include quote}{v}{#include quote}', inQuotes],
    ['{#include outer}{v}', inQuotes],
    ['{#include comment}{v}', inQuotes],
    ['{#include dollar}{v}', inQuotes],
    ['{#if t}${:else}x{/if}{v}', inQuotes],
    ['{#if t}"{/if}"{v}', inQuotes],
    ['{#if t}x{:else}#{/if}{v}', inQuotes],
    ['a#{v} {v}#{v}{#each l as x}{x} {/each}', "a#'b' 'b'#'b''c' ", { v: 'b', l: ['c'] }],
    ['{#each l as x}"{/each}{v}', inQuotes],
    ['{#include quote}a"{v}', `"a"'b'`, { v: 'b' }],
    ['{#if t}# {/if}a\necho {v}', "# a\necho 'b'", { t: 1, v: 'b' }],
    ['{#include tree}', "('a'('b'))", { v: 'a', next: { v: 'b' } }],
  ],
  {
    escape: 'shell',
    partials: {
      quote: '"',
      outer: '{#include quote}',
      comment: '# note',
      dollar: '$',
      tree: '({v}{#if next}{#include tree with next}{/if})',
    },
  },
)

const sharesCell = fails('type', 'shares its cell')
const values = { v: 'a,b', t: 1, l: ['c,d', 'e'] }
const partials = { cell: '{v}', text: 'x', comma: ',', open: '"', row: '\n  {v},{v}\n' }

cases(
  'CSV',
  [
    ['"{#include cell}",{#include cell}', '"a,b","a,b"', values],
    ['"{v|csv}"', '"a,b"', values],
    ['{#include open}{v}"', '"a,b"', values],
    ['{v}{#include comma}{v}', '"a,b","a,b"', values],
    ['{v}{#if t},{v}{/if}', '"a,b","a,b"', values],
    ['{#each l as x, i}{#if i},{/if}{x}{/each}\n', '"c,d",e\n', values],
    ['{v}{#each l as x},{x}{/each}', '"a,b","c,d",e', values],
    ['{#if t}{v}{/if}{#if no}{v}{/if},z', '"a,b",z', values],
    ['{#if no}x{/if}{v}{#if no}x{/if}', '"a,b"', values],
    ['{#length}{v}{/},{#length}{#include cell}{/}', '3,3', values],
    ['{#upper}{v}{/},x', '"A,B",x', values],
    ['{v}{#if no},{/if}{v}', sharesCell, values],
    ['a\n{v}{#if t}x{/if}', fails('type', 'line 2 of the output'), values],
    ['{v}{#if t},{/if}', fails('type', 'U+FDD0'), { t: 1, v: '\ufdd0"' }],
    ['{v|csv}x', sharesCell, values],
    ['{v}{#if t} ({t}){/if},z', sharesCell, values],
    ['{#if t}{v}{/if}x', sharesCell, values],
    ['{#upper}{v}{/}x', sharesCell, values],
    ['{v}{#each l as x}!{/each}', sharesCell, values],
    ['{#include cell}x', sharesCell, values],
    ['x{#include cell}', sharesCell, values],
    ['{v}{#include text}', sharesCell, values],
    ['{#include text}{v}', sharesCell, values],
  ],
  { escape: 'csv', partials },
)

cases(
  'CSV under dedent',
  [
    ['\n  {v},x\n  {v},y\n', '"a,b",x\n"a,b",y', values],
    ['\n  {#include row}\n  {#include cell}\n  {v}\n', '"a,b","a,b"\n"a,b"\n"a,b"', values],
    ['\n  x\n    {v}\n', sharesCell, values],
  ],
  { escape: 'csv', dedent: true, partials },
)
