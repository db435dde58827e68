// Whole lines, as real tools print them, each beside the code that one would write by hand.
import { compile, f, fmt, format, sprintf } from 'prefmt'
import { type Event, events } from '../events.ts'
import { type Workload, workload } from '../workload.ts'

const line = (name: string, ours: (event: Event, ...none: never[]) => unknown, byHand: (event: Event) => string) =>
  workload(name, events, ours, byHand)

const two = (n: number) => (n < 10 ? `0${n}` : n)
const hex2 = (n: number) => n.toString(16).padStart(2, '0')
const day = (at: Date) => `${at.getFullYear()}-${two(at.getMonth() + 1)}-${two(at.getDate())}`
const clock = (at: Date) => `${two(at.getHours())}:${two(at.getMinutes())}:${two(at.getSeconds())}`
const cut = (text: string, width: number) => (text.length > width ? `${text.slice(0, width - 1)}…` : text)
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec']
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' }
const html = (text: string) => text.replace(/[&<>"']/g, (sign) => ENTITIES[sign]!)
const cell = (text: string) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)
const word = (text: string) => `'${text.replaceAll("'", "'\\''")}'`

export const lines: Workload[] = [
  line('clock', fmt`{h:02}:{m:02}:{s:02}`, ({ h, m, s }) => `${two(h)}:${two(m)}:${two(s)}`),
  line(
    'git-log',
    compile('{sha:.7|yellow} {title|truncate(30):<30} {user.name}', { color: 1 }),
    ({ sha, title, user }) => `\x1b[33m${sha.slice(0, 7)}\x1b[39m ${cut(title, 30).padEnd(30)} ${user.name}`,
  ),
  line('hex-dump', fmt`{address:08x}  {#each bytes as b}{b:02x} {/each}`, ({ address, bytes }) => {
    let text = `${address.toString(16).padStart(8, '0')}  `
    for (const byte of bytes) text += `${hex2(byte)} `
    return text
  }),
  line(
    'access-log',
    fmt`{ip} - - [{at:%d/%b/%Y:%T}] "{method} {path} HTTP/1.1" {status} {size}`,
    ({ ip, at, method, path, status, size }) =>
      `${ip} - - [${two(at.getDate())}/${MONTHS[at.getMonth()]}/${at.getFullYear()}:${clock(at)}] "${method} ${path} HTTP/1.1" ${status} ${size}`,
  ),
  line(
    'search-url',
    compile('/search?q={query}&by={user.name}&in={service}', { escape: 'url' }),
    ({ query, user, service }) =>
      `/search?q=${encodeURIComponent(query)}&by=${encodeURIComponent(user.name)}&in=${encodeURIComponent(service)}`,
  ),
  line(
    'app-log',
    fmt`{at:%F %T}.{at:%L} {level|upper:<5} [{service}] {message}`,
    ({ at, level, service, message }) =>
      `${day(at)} ${clock(at)}.${String(at.getMilliseconds()).padStart(3, '0')} ${level.toUpperCase().padEnd(5)} [${service}] ${message}`,
  ),
  line(
    'syslog',
    fmt`{at:%b %e %T} {service}[{pid}]: {message}`,
    ({ at, service, pid, message }) =>
      `${MONTHS[at.getMonth()]} ${String(at.getDate()).padStart(2)} ${clock(at)} ${service}[${pid}]: ${message}`,
  ),
  line(
    'request',
    fmt`{method:<6} {path} {status} {ms:.1f} ms`,
    ({ method, path, status, ms }) => `${method.padEnd(6)} ${path} ${status} ${ms.toFixed(1)} ms`,
  ),
  line(
    'diagnostic',
    fmt`{path}:{line}:{column}: {level}: {message}`,
    ({ path, line, column, level, message }) => `${path}:${line}:${column}: ${level}: ${message}`,
  ),
  line(
    'lint',
    compile('  {#dim}{line:>4}:{column:<3}{/}  {level:<5|red}  {message}', { color: 1 }),
    ({ line, column, level, message }) =>
      `  \x1b[2m${String(line).padStart(4)}:${String(column).padEnd(3)}\x1b[22m  \x1b[31m${level.padEnd(5)}\x1b[39m  ${message}`,
  ),
  line(
    'test-result',
    compile('{#if ok}{#green}✓{/}{:else}{#red}✗{/}{/if} {title} {#dim}({ms:.0f}ms){/}', { color: 1 }),
    ({ ok, title, ms }) =>
      `${ok ? '\x1b[32m✓\x1b[39m' : '\x1b[31m✗\x1b[39m'} ${title} \x1b[2m(${ms.toFixed(0)}ms)\x1b[22m`,
  ),
  line(
    'summary',
    fmt`{done} passed, {failed} {failed|plural("failure", "failures")} in {ms:.2f}s`,
    ({ done, failed, ms }) => `${done} passed, ${failed} ${failed === 1 ? 'failure' : 'failures'} in ${ms.toFixed(2)}s`,
  ),
  line(
    'progress',
    fmt`[{ratio|bar(20)}] {ratio:>6.1%} {done:>3}/{total}`,
    ({ ratio, done, total }) =>
      `[${'█'.repeat(Math.floor(ratio * 20)).padEnd(20, '░')}] ${(ratio * 100).toFixed(1).padStart(5)}% ${String(done).padStart(3)}/${total}`,
  ),
  line(
    'listing',
    fmt`{user.name:<14} {size:>8} {at:%F %R} {path}`,
    ({ user, size, at, path }) =>
      `${user.name.padEnd(14)} ${String(size).padStart(8)} ${day(at)} ${two(at.getHours())}:${two(at.getMinutes())} ${path}`,
  ),
  line(
    'process',
    fmt`{pid:>6} {service:<8} {ms:>6.1f} {m:>3}:{s:02} {title:.20}`,
    ({ pid, service, ms, m, s, title }) =>
      `${String(pid).padStart(6)} ${service.padEnd(8)} ${ms.toFixed(1).padStart(6)} ${String(m).padStart(3)}:${two(s)} ${title.slice(0, 20)}`,
  ),
  line(
    'receipt',
    fmt`{qty:>3} x {query:<14}{price:>10.2f}`,
    ({ qty, query, price }) => `${String(qty).padStart(3)} x ${query.padEnd(14)}${price.toFixed(2).padStart(10)}`,
  ),
  line(
    'ticker',
    fmt`{service|upper:<8}{price:>9.2f} {change:+.2f}%`,
    ({ service, price, change }) =>
      `${service.toUpperCase().padEnd(8)}${price.toFixed(2).padStart(9)} ${change < 0 ? '' : '+'}${change.toFixed(2)}%`,
  ),
  line(
    'metric',
    fmt`http_seconds{{method="{method}",status="{status}"}} {ratio:.3f}`,
    ({ method, status, ratio }) => `http_seconds{method="${method}",status="${status}"} ${ratio.toFixed(3)}`,
  ),
  line(
    'position',
    fmt`{latitude:.5f},{longitude:.5f}`,
    ({ latitude, longitude }) => `${latitude.toFixed(5)},${longitude.toFixed(5)}`,
  ),
  line(
    'css-colour',
    fmt`#{rgb.r:02x}{rgb.g:02x}{rgb.b:02x}`,
    ({ rgb }) => `#${hex2(rgb.r)}${hex2(rgb.g)}${hex2(rgb.b)}`,
  ),
  line(
    'invoice-number',
    fmt`INV-{at:%Y%m}-{user.id:06}`,
    ({ at, user }) => `INV-${at.getFullYear()}${two(at.getMonth() + 1)}-${String(user.id).padStart(6, '0')}`,
  ),
  line(
    'list-item',
    compile('<li class="{level}"><b>{user.name}</b> {query} ({qty})</li>', { escape: 'html' }),
    ({ level, user, query, qty }) =>
      `<li class="${html(level)}"><b>${html(user.name)}</b> ${html(query)} (${qty})</li>`,
  ),
  line(
    'csv-row',
    compile('{user.id},{user.name},{title},{price:.2f}\n', { escape: 'csv' }),
    ({ user, title, price }) => `${user.id},${cell(user.name)},${cell(title)},${price.toFixed(2)}\n`,
  ),
  line(
    'command',
    compile('git log --author {user.name} -- {path}', { escape: 'shell' }),
    ({ user, path }) => `git log --author ${word(user.name)} -- ${word(path)}`,
  ),
  line(
    'tagged',
    fmt`{title} [{tags|join(", ")}]{#if failed} ({failed} failed){/if}`,
    ({ title, tags, failed }) => `${title} [${tags.join(', ')}]${failed ? ` (${failed} failed)` : ''}`,
  ),
  line(
    'notice',
    fmt`{user.name} pushed {qty} commits to {service}: {title}`,
    ({ user, qty, service, title }) => `${user.name} pushed ${qty} commits to ${service}: ${title}`,
  ),
  line(
    'format-step',
    ({ done, total, title }) => format('[{:>3}/{}] {}', done, total, title),
    ({ done, total, title }) => `[${String(done).padStart(3)}/${total}] ${title}`,
  ),
  line(
    'format-named',
    (event) => format('{method} {path} took {ms:.1f} ms', event),
    ({ method, path, ms }) => `${method} ${path} took ${ms.toFixed(1)} ms`,
  ),
  line(
    'sprintf-row',
    ({ service, qty, price }) => sprintf('%-10s %5d %10.2f', service, qty, price),
    ({ service, qty, price }) => `${service.padEnd(10)} ${String(qty).padStart(5)} ${price.toFixed(2).padStart(10)}`,
  ),
  line(
    'sprintf-time',
    ({ h, m, s, message }) => sprintf('%02d:%02d:%02d %s', h, m, s, message),
    ({ h, m, s, message }) => `${two(h)}:${two(m)}:${two(s)} ${message}`,
  ),
  line(
    'tag-download',
    ({ path, ms }) => f`Fetched {${path}:<28} in {${ms}:.0f} ms`,
    ({ path, ms }) => `Fetched ${path.padEnd(28)} in ${ms.toFixed(0)} ms`,
  ),
]
