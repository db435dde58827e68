import { terminal } from '@prefmt/runtime/filters/escapes.ts'
import { send } from '@prefmt/runtime/terminal/stream.ts'

/** A command line that makes no sense. */
export class UsageError extends Error {
  constructor(message: string) {
    super(`${message}. See prefmt --help`)
  }
}

/** Shows every control sequence as text, colours too. */
export const disarm = (text: string): string => terminal(text).replaceAll('\x1b', '␛')

export const print = (text: string): void => void send(process.stdout, text)

/** Reports a fault, and makes the command fail when it ends. */
export function complain(message: string): void {
  send(process.stderr, `prefmt: ${disarm(message)}\n`)
  process.exitCode = 1
}

export const HELP = `Usage: prefmt [options] TEMPLATE [VALUE | NAME=VALUE]...
       prefmt check [options] PATH...
       prefmt types [options] PATH...

Prints the template with the values. Where they are not enough, it reads JSON or
JSON Lines from standard input, and prints a line for each record.

  prefmt '{name:<10}{n:>8,}' name=tea n=1200
  prefmt '{level|upper:<6}{message}' < log.jsonl

  -i, --input FILE          read the records from a file; - is standard input
  -f, --template-file FILE  read the template from a file
  -s, --syntax NAME         native, printf, goTemplate, goFormatter, fmtc,
                            pipeCodes, ansiNames or clifmt
      --color[=WHEN]        auto, always, never, or a level from 0 to 3
      --escape NAME         html, url, shell or csv
      --missing POLICY      error, keep, empty or zero
      --locale TAG          for numbers, dates and plurals
      --time-zone NAME      for dates
      --dedent              drop the template's margin, and indent values
      --entry NAME          render the template that is defined under this name
      --table[=STYLE]       lay all records out as one table: plain, box or markdown.
                            \\t divides a template's cells; without one, keys are columns
      --align SIGNS         <, > or ^ for each column of the table
      --max-width COLUMNS   wrap the table's widest columns
      --raw                 let control sequences in the data through
      --explain             print the code that the template becomes
  -h, --help
  -v, --version

prefmt check reports every bad template in scripts, components, and .fmt and .sql files.

      --strict              also report what would be left to run time
      --module [ALIAS=]FILE a module of yours that exports formatters; repeatable
      --exclude GLOB        files to pass over; repeatable
      --dialect NAME        of query files; the default is postgres
      --config FILE         a module whose default export is the plugin's options

prefmt types writes a TypeScript declaration beside each .fmt and .sql file. It takes
--exclude, --dialect and --config too.

      --check               write nothing, and fail if a declaration is stale

The exit code is 1 for a bad template, value or record, and 2 for a bad command line.
`

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
