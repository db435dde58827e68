import { format, setColorLevel } from 'prefmt'
import { ansiNames, clifmt, fmtc, pipeCodes } from 'prefmt/syntaxes'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cases, fails } from '../support/cases.ts'
import { compile } from '../support/modes.ts'

/** Rows in which `‹31›` stands for that colour sequence. */
function styled(title, rows, options = undefined) {
  const expand = (cell) => (typeof cell === 'string' ? cell.replace(/‹([\d;]*)›/g, '\x1b[$1m') : cell)
  cases(
    title,
    rows.map((row) => row.map(expand)),
    options,
  )
}

styled('styles', [
  ['{0|bold}{0|underline}{0|overline}', '‹1›a‹22›‹4›a‹24›‹53›a‹55›', 'a'],
  ['{0|red}{0|bgBlueBright}{0|gray}', '‹31›a‹39›‹104›a‹49›‹90›a‹39›', 'a'],
  ['{0|ansi256(201)}{0|bgRgb(1, 2, 3)}{0|hex("#f80")}', '‹38;5;201›a‹39›‹48;2;1;2;3›a‹49›‹38;2;255;136;0›a‹39›', 'a'],
  ['{a|style(s)}{a|rgb(r, 0, 0)}', '‹32›x‹39›‹38;2;9;0;0›x‹39›', { a: 'x', s: 'green', r: 9 }],
  ['{|red:>3}', '  ‹31›a‹39›', 'a'],
  ['{a|style(s)}', fails('type', 'Did you mean "green"?'), { a: 'x', s: 'gren' }],
  ['{|rgb(256, 0, 0)}', fails('filter')],
  [
    '{a|link(url)}',
    '\x1b]8;;https://x.y/[2J%20%C3%A9\x1b\\x\x1b]8;;\x1b\\',
    { a: 'x', url: 'https://x.y/\x1b[2J\x07 é\x9c' },
  ],
])

styled('nesting', [
  [
    '{#red}{#bold|italic|underline|dim}a\n{}{/}{/}',
    '‹31›‹2›‹4›‹3›‹1›a‹22›‹2›‹23›‹24›‹22›‹39›\n‹31›‹2›‹4›‹3›‹1›b‹22›‹2›‹23›‹24›‹22›‹39›',
    'b',
  ],
  ['{#red}a{#green}b{/}c{/}', '‹31›a‹32›b‹39›‹31›c‹39›'],
  ['{#bold}a{|dim}c{/}', '‹1›a‹2›b‹22›‹1›c‹22›', 'b'],
  ['{|red}', '‹31›‹32›a‹39›‹31›b‹0›‹31›c‹39›', '‹32›a‹39›b‹0›c'],
  ['{|red}', '‹31›‹48;5;39›a‹39›', '‹48;5;39›a'],
  ['{#red}a\n{}{/}', '‹31›a‹39›\n‹31›b‹39›\r\n‹31›c‹39›', 'b\r\nc'],
  ['{#red}{#if a}x\n{/if}y{/}', '‹31›x‹39›\n‹31›y‹39›', { a: 1 }],
])

const ORANGE = '{a|hex("#ff8700")}{a|style(s)}'
for (const [color, expected] of ['xx', '‹33›x‹39›‹33›x‹39›', '‹38;5;208›x‹39›‹38;5;208›x‹39›'].entries()) {
  styled(`level ${color}`, [[ORANGE, expected, { a: 'x', s: '#ff8700' }]], { color })
}

test('the level is read when a formatter is called', () => {
  onTestFinished(() => {
    vi.unstubAllEnvs()
    setColorLevel()
  })
  const formatter = compile('{#red}a{/}{|link("u")}')
  setColorLevel(0)
  expect(formatter('b')).toBe('ab')
  setColorLevel(1)
  expect(formatter('b')).toContain('\x1b[31ma')
  vi.stubEnv('FORCE_COLOR', undefined)
  vi.stubEnv('NO_COLOR', '1')
  setColorLevel()
  expect(format('{|red}', 'a')).toBe('a')
})

styled(
  'fmtc',
  [
    ['{r*}%s{!}', '‹31›‹1›{g}‹0›', '{g}'],
    ['{R}{r-}{!*}{#201}{%6a5acd}', '‹41›‹91›‹22›‹38;5;201›‹48;2;106;90;205›'],
    ['{name} {} {#999}', '{name} {} {#999}'],
  ],
  { syntax: fmtc },
)

styled('pipeCodes', [['|01|12|20|30%3s|31|39 |24|x', '‹34›‹91›‹41›‹1›|01‹22›‹0› |24|x', '|01']], { syntax: pipeCodes })

styled('ansiNames', [['${BOLD}%s${RESET_BOLD}${%s}${NOPE}', '‹1›${RED}‹22›‹32›${NOPE}', '${RED}', 'GREEN']], {
  syntax: ansiNames,
})

styled(
  'clifmt',
  [
    ['**a** *b* _%s_', '‹1›a‹22› ‹3›b‹23› ‹4›**c**‹24›', '**c**'],
    ['snake_case_name 2 * 3 * 4 **open', 'snake_case_name 2 * 3 * 4 **open'],
    ['${a}(red:blue) ${b}(%s)', '‹44›‹31›a‹39›‹49› ‹32›b‹39›', 'green'],
    ['[docs](https://x.y/%d) [no link]', '\x1b]8;;https://x.y/7\x1b\\docs\x1b]8;;\x1b\\ [no link]', 7],
  ],
  { syntax: clifmt },
)

styled('a markup without colour', [['{r}%d{!}', '1', 1]], { syntax: fmtc, color: 0 })
