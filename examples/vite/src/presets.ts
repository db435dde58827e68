export interface Preset {
  title: string
  syntax: string
  template: string
  /** An array gives positional values. */
  values: unknown
}

const items = [
  { name: 'Earl Grey', price: 1234.5, stock: 12 },
  { name: '抹茶', price: 18.125, stock: 0 },
]

export const presets: Preset[] = [
  {
    title: 'Fields',
    syntax: 'native',
    template: '{name:<12|bold}{price:>10,.2f|green}  {share|bar(10)} {share:.0%}',
    values: { name: 'Earl Grey', price: 1234.5, share: 0.62 },
  },
  {
    title: 'Angle fields',
    syntax: 'native',
    template: '{"user": "<user:>10>", "id": "<id:#06x>"}',
    values: { user: 'ada', id: 255 },
  },
  {
    title: 'Blocks',
    syntax: 'native',
    template:
      '{#each items as item}\n{item.name:<12|cyan}{item.price:>10,.2f}{#if !item.stock} {#red}sold out{/}{/if}\n{/each}',
    values: { items },
  },
  {
    title: 'Table',
    syntax: 'native',
    template:
      '{#table("<>>", "box")}\n{#bold}Item\tPrice\tStock{/}\n{#each items|sort("price") as i}\n{i.name|cyan}\t{i.price:,.2f}\t{i.stock}\n{/each}\n{/}',
    values: { items },
  },
  {
    title: 'Report',
    syntax: 'native',
    template:
      '{#table("<>.")}\n{#each sales|where("paid")|groupBy("item") as group, item}\n{item|cyan}\t{group|length}×\t{group|sum("total"):,.2f}\n{/each}\n{/}',
    values: {
      sales: [
        { item: 'Earl Grey', total: '1234.50', paid: true },
        { item: 'Sencha', total: '18.10', paid: true },
        { item: 'Earl Grey', total: '0.20', paid: true },
        { item: 'Sencha', total: '9.00', paid: false },
      ],
    },
  },
  {
    title: 'HTML',
    syntax: 'html',
    template: '<a href="/tags/{tag}">{tag}</a>\n<a href="{home}">home</a>\n<script>show({tag})</script>',
    values: { tag: 'R&D <new>', home: 'javascript:alert(1)' },
  },
  { title: 'printf', syntax: 'printf', template: "%-8s|%'12.2f|%#06x|%q", values: ['tea', 1234.5, 255, 'hot'] },
  {
    title: 'Go',
    syntax: 'goTemplate',
    template: '{{range $i, $item := .items -}}\n{{$i}}. {{.name}}: {{printf "%.2f" .price}}\n{{end}}',
    values: { items },
  },
  {
    title: 'go-formatter',
    syntax: 'goFormatter',
    template: '{green}{p0 | upper}{reset} took {p1} ms',
    values: ['build', 412],
  },
  { title: 'fmtc', syntax: 'fmtc', template: '{r*}error{!} in {#208}%s{!}', values: ['main.ts'] },
  { title: 'Pipe codes', syntax: 'pipeCodes', template: '|15|17 BBS |39 |10%d|39 new messages', values: [3] },
  {
    title: 'ANSI names',
    syntax: 'ansiNames',
    template: '${BOLD}${%s}%s${RESET}',
    values: ['MAGENTA', 'chosen by a value'],
  },
  { title: 'clifmt', syntax: 'clifmt', template: '**%s** is *almost* ${done}(black:green)', values: ['Upload'] },
  {
    title: 'SQL',
    syntax: 'sql',
    template:
      'select * from books {#where}\n  {&title contains} {&year >=} {&genre in}\n{/where}\norder by {sort|ident}',
    values: { title: "'; drop table books", genre: ['novel', 'poetry'], sort: 'year' },
  },
]
