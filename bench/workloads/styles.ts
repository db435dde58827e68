import { compile, fmt } from 'prefmt'
import { ansiNames, clifmt, fmtc, pipeCodes } from 'prefmt/syntaxes'
import { paints, rows } from '../data.ts'
import { chalk } from '../peers.ts'
import { workload } from '../workload.ts'

const marked = {
  fmtc: compile('{r}%s{!} has %d items', { syntax: fmtc }),
  pipeCodes: compile('|04%s|39 has %d items', { syntax: pipeCodes }),
  ansiNames: compile('${RED}%s${RESET} has %d items', { syntax: ansiNames }),
  clifmt: compile('**%s** has %d items', { syntax: clifmt }),
}

/** A markup ends a colour by resetting everything. */
const normalize = (text: string) => text.replace('\x1b[0m', '\x1b[39m')

export const styles = [
  workload(
    'styled-span',
    rows,
    fmt`{#red}no {name|bold} left{/}`,
    ({ name }) => chalk.red(`no ${chalk.bold(name)} left`),
    { library: 'chalk' },
  ),
  workload('styled-cell', rows, fmt`{name:<16|green}`, ({ name }) => chalk.green(name.padEnd(16)), {
    library: 'chalk',
  }),
  workload('style', paints, fmt`{name|style(colour)}`, ({ name, colour }) => chalk[colour](name), { library: 'chalk' }),
  workload('rgb', paints, fmt`{name|rgb(r, g, b)}`, ({ name, r, g, b }) => chalk.rgb(r, g, b)(name), {
    library: 'chalk',
  }),
  workload(
    'link',
    paints,
    fmt`{name|link(url)}`,
    ({ name, url }) => `\x1b]8;;${url.replace(/\p{Cc}/gu, '')}\x1b\\${name}\x1b]8;;\x1b\\`,
  ),
  workload(
    'fmtc',
    rows,
    ({ name, qty }) => marked.fmtc(name, qty),
    ({ name, qty }) => `${chalk.red(name)} has ${qty} items`,
    { normalize, library: 'chalk', job: 'markup' },
  ),
  workload(
    'pipe-codes',
    rows,
    ({ name, qty }) => marked.pipeCodes(name, qty),
    ({ name, qty }) => `${chalk.red(name)} has ${qty} items`,
    { normalize, library: 'chalk', job: 'markup' },
  ),
  workload(
    'ansi-names',
    rows,
    ({ name, qty }) => marked.ansiNames(name, qty),
    ({ name, qty }) => `${chalk.red(name)} has ${qty} items`,
    { normalize, library: 'chalk', job: 'markup' },
  ),
  workload(
    'clifmt',
    rows,
    ({ name, qty }) => marked.clifmt(name, qty),
    ({ name, qty }) => `${chalk.bold(name)} has ${qty} items`,
    { library: 'chalk', job: 'markup' },
  ),
]
