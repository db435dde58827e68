// A rule is a list of choices, parted by ¦, in which ‹name› stands for another rule. The first must not recurse.
import * as syntaxes from 'prefmt/syntaxes'

const RULES = {
  text: 'a¦ ¦\n¦\n  ¦\t¦é東😀¦"¦\'¦\\¦`¦${trap()}¦");trap();("¦*/trap()/*¦</script>¦\u2028¦\ufffc¦\x1b[1m¦%¦<¦>¦$&',
  name: 's¦n¦big¦list¦map¦object¦date¦nil¦own¦instance¦item¦absent¦length¦size¦constructor¦__proto__¦prototype¦toString¦trap¦caller¦out¦values',
  count: '2¦0¦1¦3¦12¦70',

  native:
    '‹text›¦‹native›‹native›¦‹native›‹native›¦{‹path›‹chain›}¦{‹chain›}¦<‹path›‹chain›>¦{{¦}}¦{# ‹text›}¦{#‹filter›‹chain›}‹native›{/}¦‹block›',
  block:
    '{#include p}¦{#if ‹test›}‹body›{/if}¦{#if ‹test›}‹body›{:else if ‹test›}‹body›{:else}‹body›{/if}¦{#each ‹path› as item}‹body›{/each}¦{#each ‹path› as item, n sep "‹text›"}‹body›{:else}‹body›{/each}¦{#define p}‹body›{/define}¦{#include p with ‹path›}¦{#each ‹path›|‹filter› as item}‹body›{/each}',
  path: '‹name›¦s¦n¦list¦0¦‹path›.‹name›¦‹path›[‹count›]¦‹path›["‹text›"]¦‹path›[‹name›]',
  chain: '¦¦:‹spec›‹chain›¦|‹filter›‹chain›¦!r',
  spec: '>‹count›¦‹align›‹flag›‹count›‹type›¦‹flag›‹count›,.‹count›‹type›¦.‹count›¦{‹path›}¦‹count›.{n}f¦%Y‹text›¦L‹text›¦c:Snake¦P‹count›¦X‹count›¦?empty?(‹text›):({‹path›})¦q¦#?¦.‹count›_f',
  align: '¦<¦^¦=¦*>¦東<',
  flag: '¦+¦ ¦#¦0¦z',
  type: '¦s¦d¦x¦b¦c¦n¦e¦f¦g¦%',
  filter:
    'upper¦title¦camel¦trim¦reverse¦length¦first¦last¦json¦inspect¦iso¦bytes¦html¦url¦js¦shell¦csv¦raw¦red¦bold¦join¦stripAnsi¦table¦table¦table(".,", ‹count›)¦sort¦sum¦min¦max¦entries¦round¦floor¦ceil¦abs¦sort(‹operand›, "desc")¦where(‹operand›, ‹operand›)¦date("%R", ‹operand›)¦list¦number¦compact¦duration¦ordinal¦localDate¦localTime¦table("<>", "box", ‹count›)¦‹filter1›(‹operand›)¦‹filter1›(‹operand›)¦replace(‹operand›, ‹operand›)¦plural(‹operand›, ‹operand›)',
  filter1:
    'default¦truncate¦truncateStart¦truncateMiddle¦wrap¦indent¦repeat¦split¦join¦json¦date¦currency¦bar¦ansi256¦hex¦link¦style¦get¦map¦sort¦sum¦slice¦plus¦times¦dividedBy¦modulo¦round¦where¦groupBy¦max¦percent¦relative',
  operand: '‹count›¦‹path›¦"‹text›"¦null¦-1.5',
  test: '‹path›¦‹path›|‹filter›¦!‹test›¦(‹test›)¦‹test› && ‹test›¦‹test› || ‹test›¦‹operand› == ‹operand›¦‹operand› < ‹operand›',

  printf: '‹text›¦‹printf›‹printf›¦%%¦%‹place›‹flags›‹size›‹verb›¦%‹flags›‹size›.‹size›‹verb›',
  place: '¦¦‹count›$¦[‹count›]¦(‹name›)¦(‹name›.‹name›)',
  flags: "¦¦-¦+¦0¦#¦ ¦'",
  size: '¦‹count›¦*',
  verb: 's¦d¦u¦lx¦hhd¦o¦e¦f¦G¦a¦c¦v¦q¦t¦b¦O¦U¦T¦j¦n¦r',
  markup:
    '‹printf›¦‹markup›‹markup›¦‹markup›‹markup›¦{r*}¦{!}¦{#‹count›}¦{%6a5acd}¦|1‹count›¦|39¦${BOLD}¦${%s}¦**‹markup›**¦_‹markup›_¦ *‹markup›* ¦[‹markup›](‹printf›)¦${‹markup›}(red:%s)',

  go: '‹text›¦‹go›‹go›¦‹go›‹go›¦«‹pipe›»¦«- ‹pipe› -»¦«/* ‹text› */»¦«$v := ‹pipe›»‹go›«$v»¦«$v = ‹pipe›»¦«if ‹pipe›»‹go›«else if ‹pipe›»‹go›«end»¦«with $v := ‹pipe›»‹go›«else»‹go›«end»¦«range ‹pipe›»‹go›«if ‹pipe›»«‹jump›»«end»«end»¦«range $k, $v := ‹pipe›»«$k»‹go›«else»‹go›«end»¦«block "p" ‹pipe›»‹go›«end»¦«template "p" ‹pipe›»',
  jump: 'break¦continue',
  pipe: '‹term›¦‹term›¦‹pipe› | ‹function›¦‹function› ‹term›¦‹function› ‹term› ‹term›¦printf "‹printf›" ‹term› ‹term›¦.‹name› ‹term›',
  term: '.‹name›¦.list¦.¦$¦$.‹name›.‹name›¦‹count›¦1.5¦"‹name›"¦`‹text›`¦(‹pipe›)¦(‹pipe›).‹name›¦($v := ‹term›)¦p¦p1¦red¦.date.Month¦.date.UTC',
  function: 'and¦or¦not¦eq¦lt¦len¦index¦slice¦print¦println¦html¦js¦urlquery¦call¦off¦json¦param',

  sql: "‹word›¦‹sql› ‹sql›¦‹sql› ‹sql›¦‹sql›‹sql›¦:‹name›¦@s¦{‹path›‹chain›}¦in (:‹name›)¦not in ({‹path›})¦{‹path›|‹sqlFilter›}¦{&‹name› ‹operator›}¦{#where}‹sql›{/where}¦{#set}‹sql›{/set}¦'‹sql›'¦/* ‹sql› */¦-- ‹sql›\n¦‹block›",
  word: 'select¦and¦,¦::int¦[¦]¦$$¦"a"¦?¦<@¦--¦‹text›',
  sqlFilter: 'ident¦spread¦oneOf("a")',
  operator: '¦!=¦in¦notIn¦contains¦= required',
  goSql: '‹go›¦‹goSql› ‹word› ‹goSql›¦@‹name›¦in («‹pipe›»)',
}

const OPTIONS = [
  {},
  {},
  { missing: 'keep' },
  { missing: 'empty' },
  { escape: 'html' },
  { escape: 'terminal' },
  { width: 'codepoints' },
  { dedent: true },
  { missing: 'zero' },
]
const DIALECTS = ['postgres', 'mysql', 'sqlite', 'mssql', 'oracle'].map((dialect) => ({ dialect }))

const target = (start, syntax, choices = OPTIONS, [open, close] = ['{{', '}}']) => ({
  start,
  syntax,
  choices,
  open,
  close,
})

export const targets = {
  native: target('native'),
  printf: target('printf', syntaxes.printf),
  fmtc: target('markup', syntaxes.fmtc),
  pipeCodes: target('markup', syntaxes.pipeCodes),
  ansiNames: target('markup', syntaxes.ansiNames),
  clifmt: target('markup', syntaxes.clifmt),
  goTemplate: target('go', syntaxes.goTemplate),
  goFormatter: target('go', syntaxes.goFormatter, OPTIONS, '{}'),
  sql: target('sql', undefined, DIALECTS),
  goSql: target('goSql', syntaxes.goTemplate, DIALECTS),
}

/** An endless run of templates with their options. A third are damaged after they are built. */
export function* templatesFor({ start, syntax, choices, open, close }, seed) {
  let state = seed
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const pick = (items) => items[below(items.length)]
  const expand = (rule, depth) => {
    const choices = RULES[rule === 'body' ? start : rule].split('¦')
    return (depth > 6 ? choices[0] : pick(choices)).replace(/‹(\w+)›/g, (_, inner) => expand(inner, depth + 1))
  }
  for (;;) {
    let template = expand(start, 0).replaceAll('«', open).replaceAll('»', close)
    for (let edits = below(3) === 0 ? 1 + below(3) : 0; edits > 0; edits--) {
      const [at, from] = [below(template.length), below(template.length)]
      template = template.slice(0, at) + template.slice(from, from + below(4)) + template.slice(at + below(3))
    }
    yield [template, { ...pick(choices), ...(syntax && { syntax }) }]
  }
}
