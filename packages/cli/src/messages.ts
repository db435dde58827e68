import { getSystemErrorMap } from 'node:util'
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

/** A reader that has gone is no fault. A full disk is. */
export function endOnWriteError(error: NodeJS.ErrnoException): never {
  const reason = getSystemErrorMap().get(error.errno!)?.[1] ?? error.message
  if (error.code !== 'EPIPE') complain(`Cannot write the output: ${reason}`)
  process.exit()
}

export const HELP = `Usage: prefmt [options] TEMPLATE [VALUE | NAME=VALUE]...
       prefmt check [options] PATH...
       prefmt types [options] PATH...

Prints the template with the values, or once for each record of JSON, JSON Lines,
CSV or TSV.

  prefmt '{name:<10}{n:>8,}' name=tea n=1200
  prefmt '{level|upper:<6}{message}' < log.jsonl
  prefmt --table -i sales.csv

Piped input is read only if the template has a field that the command line does not
give. If you give values and the other names have defaults, prefmt does not wait for
it: records count only if they start within 0.3 seconds. -i - always waits for them,
and -n never reads them.

  -i, --input FILE          read the records from a file; - is standard input; repeatable
  -n, --no-input            leave standard input alone, as in a while-read loop
      --csv, --tsv          the input is CSV or TSV; a file's extension says so too
      --separator CHAR      what divides its cells, if not , ; | or a tab
      --skip LINES          how many lines stand above its header
      --no-header           it has no header, and its cells are {0}, {1} and so on
      --decimal-comma       it writes numbers as 1.234,5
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
      --headings A,B        the table's first row
      --align SIGNS         <, >, ^ or a decimal mark for each column of the table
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
