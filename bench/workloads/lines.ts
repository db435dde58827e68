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
const grouped = (digits: string) => digits.replace(/\B(?=(?:\d{3})+(?!\d))/g, ',')
const UNITS = ['B', 'kB', 'MB', 'GB']
function sizeOf(bytes: number): string {
  let [size, power] = [bytes, 0]
  for (; size >= 999.95; power++) size /= 1000
  return `${+size.toFixed(1)} ${UNITS[power]}`
}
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
  line(
    'ls-long',
    fmt`-rw-r--r-- {qty:>2} {service:<8} {level:<6} {size:>7} {at:%b %e %R} {path}`,
    ({ qty, service, level, size, at, path }) =>
      `-rw-r--r-- ${String(qty).padStart(2)} ${service.padEnd(8)} ${level.padEnd(6)} ${String(size).padStart(7)} ${MONTHS[at.getMonth()]} ${String(at.getDate()).padStart(2)} ${two(at.getHours())}:${two(at.getMinutes())} ${path}`,
  ),
  line(
    'receiving',
    fmt`Receiving objects: {ratio:>4.0%} ({done}/{total}), {ms:.2f} MiB`,
    ({ ratio, done, total, ms }) =>
      `Receiving objects: ${(ratio * 100).toFixed(0).padStart(3)}% (${done}/${total}), ${ms.toFixed(2)} MiB`,
  ),
  line(
    'test-totals',
    compile('{#bold}Tests:{/} {#red}{failed} failed{/}, {#green}{done} passed{/}, {total} total', { color: 1 }),
    ({ failed, done, total }) =>
      `\x1b[1mTests:\x1b[22m \x1b[31m${failed} failed\x1b[39m, \x1b[32m${done} passed\x1b[39m, ${total} total`,
  ),
  line(
    'tap',
    fmt`{#if ok}ok{:else}not ok{/if} {line} - {title}`,
    ({ ok, line, title }) => `${ok ? 'ok' : 'not ok'} ${line} - ${title}`,
  ),
  line(
    'statement',
    fmt`{at:%d.%m.%Y}  {query:.<20} {price:>12,.2f} EUR`,
    ({ at, query, price }) =>
      `${two(at.getDate())}.${two(at.getMonth() + 1)}.${at.getFullYear()}  ${query.padEnd(20, '.')} ${grouped(price.toFixed(2)).padStart(12)} EUR`,
  ),
  line(
    'coverage',
    fmt`{path:<32} | {done:>5} | {ratio:>7.2%} | {line}-{total}`,
    ({ path, done, ratio, line, total }) =>
      `${path.padEnd(32)} | ${String(done).padStart(5)} | ${(ratio * 100).toFixed(2).padStart(6)}% | ${line}-${total}`,
  ),
  line(
    'asset',
    compile('{path|cyan} {address|bytes:>9|dim}', { color: 1 }),
    ({ path, address }) => `\x1b[36m${path}\x1b[39m \x1b[2m${sizeOf(address).padStart(9)}\x1b[22m`,
  ),
  line(
    'diff-stat',
    fmt` {qty} {qty|plural("file", "files")} changed, {done} insertions(+), {column} deletions(-)`,
    ({ qty, done, column }) =>
      ` ${qty} ${qty === 1 ? 'file' : 'files'} changed, ${done} insertions(+), ${column} deletions(-)`,
  ),
  line(
    'logfmt',
    fmt`level={level} msg={message|quote} pid={pid} status={status}`,
    ({ level, message, pid, status }) => `level=${level} msg=${JSON.stringify(message)} pid=${pid} status=${status}`,
  ),
  line('heading', fmt`{service|upper:=^40}`, ({ service }) =>
    service
      .toUpperCase()
      .padStart((40 + service.length) >> 1, '=')
      .padEnd(40, '='),
  ),
  line(
    'tagged-level',
    compile('{#gray}{at:%T}{/} {level|upper|bold} {service|magenta}: {message}', { color: 1 }),
    ({ at, level, service, message }) =>
      `\x1b[90m${clock(at)}\x1b[39m \x1b[1m${level.toUpperCase()}\x1b[22m \x1b[35m${service}\x1b[39m: ${message}`,
  ),
  line(
    'sprintf-ping',
    ({ ip, done, column, ms }) => sprintf('64 bytes from %s: icmp_seq=%d ttl=%d time=%.3f ms', ip, done, column, ms),
    ({ ip, done, column, ms }) => `64 bytes from ${ip}: icmp_seq=${done} ttl=${column} time=${ms.toFixed(3)} ms`,
  ),
  line(
    'sprintf-frame',
    ({ qty, address, service, path, line }) =>
      sprintf('#%-2d 0x%08x in %s at %s:%d', qty, address, service, path, line),
    ({ qty, address, service, path, line }) =>
      `#${String(qty).padEnd(2)} 0x${address.toString(16).padStart(8, '0')} in ${service} at ${path}:${line}`,
  ),
  line(
    'format-listening',
    ({ service, ip, pid }) => format('{} listening on {}:{}', service, ip, pid),
    ({ service, ip, pid }) => `${service} listening on ${ip}:${pid}`,
  ),
  line(
    'format-columns',
    ({ user, method, size }) => format('{:<16}{:<8}{:>10,}', user.name, method, size),
    ({ user, method, size }) => `${user.name.padEnd(16)}${method.padEnd(8)}${grouped(String(size)).padStart(10)}`,
  ),
]
