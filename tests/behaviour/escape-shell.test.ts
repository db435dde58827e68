import { spawnSync } from 'node:child_process'
import fc from 'fast-check'
import { goFormatter, goTemplate, printf } from 'prefmt/syntaxes'
import { describe, expect, test } from 'vitest'
import { cases, fails, seeded, thrownBy } from '../support/cases.ts'
import { projectWith } from '../support/folder.ts'
import { compile } from '../support/modes.ts'
import { attempt, skeletonsOf } from '../support/skeletons.ts'

const shell = { escape: 'shell' }
const site = new URL('https://a.example/b')
/** A script with `@` for the field, and braces as a shell has them. */
const templateOf = (script) => script.replace(/[{}]/g, '$&$&').replaceAll('@', '{v}')

test.each([
  'cat <<EOF\nhi\nEOF\necho "@"',
  'cat <<EOF\n@\nEOF',
  "cat <<'EOF'\n@\nEOF",
  'cat <<-EOF\n EOF\n@',
  'cat <<A <<B\nA\n@\nB',
  'cat <<EOF\na\\\nEOF\n@',
  'cat <<EOF\nE\\\nOF\n@',
  'cat <<@',
  'cat <<E@\n',
  'cat <<$X\n$X\n@',
  'cat <<EOF $(\nEOF\n) @',
  'echo $(cat <<EOF)\nEOF\n@',
  'echo "$(cat <<EOF\nEOF)"\nEOF\n@',
  'cat <\\\n<EOF\n@',
  'echo $((1<<2)) "@"',
  'echo $(( $(echo @) ))',
  'echo $[@]',
  'echo $[ a[1] + @ ]',
  "((a) # '\n); echo ' @",
  'echo "${x:-"@"}"',
  'echo "${x:-@}"',
  'echo "${x:-\'}" @',
  'echo ${x:@}',
  'echo ${x[@]}',
  "echo $'it\\'s @'",
  "echo $'it\\'s' @",
  'echo $\\\n@',
  'echo `echo @`',
  'echo `a \\` @`',
  'a[@]=1',
  'b=1 a[@]=1',
  'if a[@]=1; then :; fi',
  'a=([@]=1)',
  'echo >&@',
  'echo 1>& x@',
  'echo >&$(echo @)',
  'echo "$(case a in a) echo "@";; esac)"',
  'echo "$(case a in a) b;; esac) @"',
  'echo "$(case a in a) b;; esac; c) ;esac) @"',
  'echo "$(case a in a) b;; es\\\nac) ;esac)" @',
  'echo "$(case a in a) cat <<E;; esac)"\nE\n@',
  'echo "${x:-\'}\'}" @',
  'echo "${x:-\'"\'}" @',
  'echo "${x:-\'a@\'}"',
  'echo;#@',
  "echo ${x:-$'\\'' '} @",
  'echo "${x:-$\'}\'}" @',
  'echo "$(case a in a) cat <<E;; esac)" @',
  'echo "$(case a in a) cat <<E;; esac)"@',
  'case a in a) cat <<E\nesac)\n@\nE',
  '((a) ; b)) @',
  '(( @ ))',
  '(a)#@',
  'a \\\n#@',
  "echo '\\' '@'",
  'echo `a`"@"',
  "echo ${x:-$'\\''} @",
  'echo $(( ((1)) + @ ))',
  'echo $(( (1))+@))',
  'echo "$(a) @"',
  'echo "$( (a) ) @"',
  'echo "$(echo "$(a)") @"',
  'echo "${x} @"',
  'echo "${x:-${y:-@}}"',
  'echo ${x:1:${y:-@}}',
  'echo $(a[@]=1)',
  'echo a; b[@]=1',
  'echo a\nb[@]=1',
  'a=(b [@]=1)',
  '>x a[@]=1',
  '2>x a[@]=1',
  'declare a[@]=1',
  'echo 01>&@',
  'echo a2>&@',
  'echo a\\\n2>&@',
  'echo >&\t@',
  'echo >&""@',
  'echo >\\\n&@',
  'echo a\t#@',
  'echo >#@',
  'echo $(a #)\n#@',
  'a # b\n#@',
  'cat <<E # a\n@\nE',
  'cat <<E\n\tE\n@',
  'cat <<E\nEE\n@',
  'cat <<"E"\na\\\n@',
  'cat <<\n\n@',
  'cat <<E $(a\n)\nE\n@',
  'cat <<A; b=$(cat <<B)\nA\nB\n@',
  'echo "$(a; case a in a) "@";; esac)"',
  'echo ${x:-$(case a in a) b;; esac)} @',
  'echo "$(case a in a) case b in b) c;; esac;; esac)" @',
  'x=$(cat <<E\nE )\nE\n) @',
  `${'$('.repeat(40)}@`,
])('no value can stand in %j', (script) => {
  const { code, hint } = thrownBy(() => compile(templateOf(script), shell))
  expect([code, hint.length > 0]).toEqual(['filter', true])
})

test.each([
  "cat <<EOF\nit's\nEOF\necho @",
  "cat <<-'E F' >@\n\t\"\\\n\tE F\necho @",
  'cat <<A <<\\B\n"\nA\n\'\nB\necho @',
  'x="$(cat <<EOF\n)"\nEOF\n)"; echo @',
  'cat <<<@',
  'cat <<<a\necho @',
  "echo `a \\'` @",
  "echo $'a$' @",
  'echo $((1<<2)) $(( (1) + 16#f )) @',
  '(( a <<= 1 )); echo @',
  'echo ${x:-@} ${x#@} ${#x} ${x:1:2} "${x:-"a b"}" @',
  'echo "${x:-$(echo @)}"',
  "echo $'a\\\\' \"$'\" $$@ $x@ $# @",
  'echo `date` "`a "b"`" @',
  'echo [@] x[@] && [ -f @ ] && a[1]=@',
  'a=(@ b)',
  'echo >&2 @ 2>&@',
  'case @ in a) echo @;; esac',
  'x=$(case a in a) b;; esac); echo @',
  'echo "$(case $1 in a) echo "b";; (c) d;;\n  esac )" @',
  "echo \"${E:?must be 'dev' or 'prod'}\" \"${X%$'\\r'}\" \"${L:+-l '$L'}\" @",
  'diff <(sort @)#@',
  'echo $(a)#@ a#@ \\#@',
  "echo '\\' '$(' '`' @",
  "echo `a \\` '` @",
  'echo "it\'s" "(" "[" "#" "<<" @',
  "echo ${x:-$'a'} ${x:-#} ${x:-(} @",
  'echo $(( ((1)) )) $[a[1]] @',
  'echo "$( (a); echo @)"',
  'echo "$( (a) )" @',
  'echo "$(a=(b); echo @)"',
  'echo "$(cat <(a) >(b) @)"',
  'echo "$(echo case; echo @)"',
  'echo "$(echo \\\n @)"',
  'echo "$(case a in a) b;; esac)"#@',
  'x=$( (case a in a) b;; esac) ); echo @',
  'echo "a"#@ ${x}#@ a\\\n#@',
  'echo\ta[@]',
  'echo >x a[@]',
  'echo "a" b[@]',
  'echo a=b c[@]',
  './a[@]',
  'a=[@]',
  'echo >&2;@',
  'echo >& 2 @',
  'echo 10>&@',
  'a # \\\necho @',
  'cat <<E\n\\\\\nE\necho @',
  'cat <<E\nE)\nE\necho @',
  'x=$(cat <<E\nEa\n)\nE\n); echo @',
  'cat <<E # a\nE\necho @',
  'cat <<- "E"\n\t\tE\necho @',
  "# it's\nls \\\n  @ &&\\\n  ls @",
  `${'$('.repeat(15)}@`,
])('a value is a word in %j', (script) => {
  expect(compile(templateOf(script), shell)({ v: 'v' })).toBe(script.replaceAll('@', "'v'"))
})

test.each([
  ['declare -A m; m[@]=1', 'a subscript', 'declare -A'],
  ['declare -A m=([@]=1)', 'a subscript', 'declare -A'],
  ['cat <<E\n@\nE', 'a here-document', 'write $name in it'],
  ['cat <<E@', 'its delimiter', 'write $name in it'],
  ['echo $((1 + @))', 'arithmetic', '{n:d|raw}'],
  ['echo "@"', "the shell's quotes", 'Move the value out'],
])('the error for %j names its place', (script, place, advice) => {
  const { message, hint } = thrownBy(() => compile(templateOf(script), shell))
  expect(message).toContain(place)
  expect(hint).toContain(advice)
})

test('the error quotes the line that cannot be followed', () => {
  expect(() => compile("a\necho $'it\\'s'\n\nb {v}", shell)).toThrow("cannot be followed past: echo $'it\\'s'")
})

const partOfWord = fails('type', 'needs a space on both sides')

cases(
  'a list is a word for each item',
  [
    ['ls {}', "ls 'a b' 'c'", ['a b', 'c']],
    ['ls {}; a=({})', "ls '1' '2'; a=('[3]')", new Set([1, 2]), [[3]]],
    ['ls {} x', 'ls  x', []],
    ['ls {|sort} {|join(",")}', "ls 'a' 'b' 'a,b'", ['b', 'a'], ['a', 'b']],
    ['name={} command', partOfWord, ['a', 'b']],
    ['ls {}.txt', partOfWord, ['a', 'b']],
    ['ls > {}', partOfWord, ['a', 'b']],
    ['ls >| {}', partOfWord, ['a', 'b']],
    ['ls >  {}', partOfWord, ['a', 'b']],
    ['ls >a {0}|{0}', "ls >a 'a' 'b'|'a' 'b'", ['a', 'b']],
    ['ls $({})', "ls $('a' 'b')", ['a', 'b']],
    ['ls $(a){}', partOfWord, ['a', 'b']],
    ['a=>{}', partOfWord, ['a', 'b']],
    ['ls >{}', partOfWord, ['a', 'b']],
    ['ls a={}', partOfWord, ['a', 'b']],
    ['ls ${{a:-{}', partOfWord, ['a', 'b']],
    ['ls {#if 1}a{/if}{0}', partOfWord, ['a', 'b'], true],
    ['ls {0}{#if 1} #{/if}\n{0}', "ls 'a' #\n'a'", 'a', true],
    ['ls {0}{#if 1}#{/if}{1}', fails('filter', 'comment')],
  ],
  shell,
)
cases('also with the filter', [['ls {|shell}', "ls 'a' 'b c'", ['a', 'b c']]])

const noPlace = fails('filter', 'here-document')
cases(
  'text that a block divides',
  [
    ['cat <<E{#if t}{/if}F\nE\n{v}', noPlace],
    ['cat <<EF\nE{#if t}{/if}F\n{v}', "cat <<EF\nEF\n'v'", { t: 1, v: 'v' }],
    ['cat <<E\na{#if t}{/if}E\n{v}', noPlace],
    ['cat <<E\na\\{#if t}{/if}\nE\n{v}', noPlace],
    ['cat <<E\na{#each l as x}b{/each}\nE\n{v}', "cat <<E\nab\nE\n'v'", { l: [1], v: 'v' }],
    ['"${{a:-\'b{#if t}{/if}\'}}" {v}', `"\${a:-'b'}" 'v'`, { t: 1, v: 'v' }],
    ['a{#if t}{/if}b[{v}]=1', fails('filter', 'subscript')],
    ['echo a{#if t}{/if}2>&{v}', fails('filter', '>&')],
  ],
  shell,
)

cases('an absent value is an empty word', [['cp {a} {b|upper} x{c}', "cp '' '' x''", {}]], {
  ...shell,
  missing: 'empty',
})
cases(
  'a field that may stay as typed',
  [
    ['{b|replace("`", "")} {c}', fails('filter')],
    ['{b} {c} "', `{b} 'c' "`, { c: 'c' }],
  ],
  {
    ...shell,
    missing: 'keep',
  },
)

cases(
  'a loop that ends early',
  [
    ['{{range .}}"{{if .}}{{break}}{{end}}"{{end}} {{.}}', fails('filter')],
    ['{{range .}}{{.}} "{{if .}}{{continue}}{{end}}"{{end}}', fails('filter')],
  ],
  { ...shell, syntax: goTemplate },
)

cases(
  'dedent ends the line of an inclusion',
  [
    ['\n  {#include p}\n  {v}\n', "# a\n'v'", { v: 'v' }],
    ['{#include p} {v}', fails('filter', 'comment')],
  ],
  { ...shell, dedent: true, partials: { p: '# a' } },
)

cases('a template that includes itself', [['{#include p}{v}', fails('filter')]], {
  ...shell,
  partials: { p: '{#if more}{#include q}"{/if}', q: '{#include p}' },
})

const PIECES = [
  '@',
  '@',
  '@',
  '@',
  ' ',
  ' ',
  'x',
  '\n',
  '\n',
  '; echo ',
  '"',
  '"',
  "'",
  '\\',
  '#',
  '$',
  '$(echo ',
  ')',
  '(',
  '`',
  '${x:-',
  '}',
  '$((1<<',
  '2))',
  "$'",
  '<<E\n',
  'E\n',
  '<',
  '\nE\n',
  'a[',
  ']=1',
  '>&',
  'case a in a) ',
  ';; esac',
  '"$(case a in a) ',
  ';; esac)',
  '"${x:-',
  "'a'",
]
const VALUES = [
  '$(echo $((40+2)) >&3)',
  "'; echo $((40+2)) >&3; '",
  '\nE\necho $((40+2)) >&3\n',
  '"`echo $((40+2)) >&3`"',
]

describe.each(['sh', 'bash'])('%s', (program) => {
  test.skipIf(process.platform === 'win32' || spawnSync(program, ['-c', ':']).error)('never runs a value', () => {
    const runs = Number(process.env.FUZZ_RUNS ?? 600)
    const scripts = fc
      .sample(fc.tuple(skeletonsOf(PIECES.map(templateOf), 9), fc.constantFrom(...VALUES)), seeded(runs))
      .map(([sample, v]) => attempt(sample, shell, v))
      .filter((script) => script?.includes('40+2'))
    expect(scripts.length).toBeGreaterThan(runs / 10)
    const each =
      'for script; do [ -z "$( (eval "echo $script") 3>&1 >/dev/null 2>&1 </dev/null)" ] || printf "%s\\0" "$script"; done'
    const { stdout } = spawnSync(program, ['-c', each, program, '"$(echo 42 >&3)"', ...scripts], {
      encoding: 'utf8',
      cwd: projectWith({}),
    })
    // The first is there to show that a run would be seen.
    expect(stdout.split('\0')).toEqual(['"$(echo 42 >&3)"', ''])
  })
})

cases(
  'a list in Go',
  [
    ['ls {{.}}', "ls 'a b' '[1 2]'", ['a b', [1, 2]]],
    ['ls {{.a}} {{.b}} {{.c}}', "ls '1' '2' 'map[x:1]' '<no value>'", { a: new Set([1, 2]), b: { x: 1 } }],
    ['ls {{print .}}', "ls '[a b]'", ['a', 'b']],
    ['ls {{.a}}{{$x := 1}}.txt {{.b}} ', "ls '[a b]'.txt 'b' ", { a: ['a', 'b'], b: 'b' }],
  ],
  { ...shell, syntax: goTemplate },
)

cases(
  'a list in printf',
  [
    ['ls %s %s', "ls 'a b' 'c' 'null'", ['a b', 'c'], null],
    ['ls %1$7s %1$.2s %1$*2$s %1$.*2$s', "ls ' [a, b]' '[a' '[a, b]' '['", ['a', 'b'], 1],
    ['ls %.1f %f', "ls '1.0' '1.000000'", 1, 1],
  ],
  { ...shell, syntax: printf },
)

cases(
  'goFormatter adds no word unless an argument is left over',
  [
    ['ls {p}\n', "ls 'a'\n", 'a'],
    ['echo {p}', "echo 'a'' $b'", 'a', '$b'],
  ],
  { ...shell, syntax: goFormatter },
)

cases(
  'a list in Go, with the types option',
  [['ls {{.a}} {{.b}}', "ls 'a.example' 'a.example'", { a: [site], b: site }]],
  {
    ...shell,
    syntax: goTemplate,
    types: [[URL, (url) => url.host]],
  },
)
