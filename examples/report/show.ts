import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { println } from 'prefmt/node'
import { build } from 'vite'

await build({ logLevel: 'warn' })

const template = /^const row = .*/m.exec(readFileSync('src/report.ts', 'utf8'))![0]
const code = /^function pf\$render1\(.*?^\}/ms.exec(readFileSync('dist/report.js', 'utf8'))![0]
const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', 'dist/report.js'], {
  encoding: 'utf8',
})

const section = (title: string, body: string) => println('\n{|bold|cyan}\n\n{|indent(2)}', title, body.trimEnd())
section('The template, in src/report.ts', template)
section('The code that it became, in dist/report.js', code.replaceAll('\t', '  '))
section('The output, run with code generation forbidden', output)
