// The jobs of bench/bulk.ts: a line by hand, and the same through `writeEach`.
import type { Writable } from 'node:stream'
import { writeEach } from 'prefmt/node'
import type { Entry } from '../bulk.ts'

export interface Job {
  line(record: Entry): string
  write(stream: Writable, records: Entry[]): Promise<void>
}

const two = (n: number) => (n < 10 ? `0${n}` : n)

export const jobs: Record<string, Job> = {
  coordinates: {
    line: (r) => `${r.id},${r.x.toFixed(5)},${r.y.toFixed(5)},${r.count}\n`,
    write: (stream, records) => writeEach(stream, '{id},{x:.5f},{y:.5f},{count}\n', records),
  },
  columns: {
    line: (r) => `${String(r.id).padStart(8)} ${r.name.padEnd(10)} ${r.price.toFixed(2).padStart(10)}\n`,
    write: (stream, records) => writeEach(stream, '{id:>8} {name:<10} {price:>10.2f}\n', records),
  },
  metrics: {
    line: (r) => `requests,status=${r.status} count=${r.count}i ${r.stamp}\n`,
    write: (stream, records) => writeEach(stream, 'requests,status={status} count={count}i {stamp}\n', records),
  },
  log: {
    line: (r) =>
      `${two(r.time.getHours())}:${two(r.time.getMinutes())}:${two(r.time.getSeconds())} ${r.level.padEnd(5)} ${r.method} ${r.path} ${r.status} ${r.x.toFixed(1)}ms\n`,
    write: (stream, records) =>
      writeEach(stream, '{time:%H:%M:%S} {level:<5} {method} {path} {status} {x:.1f}ms\n', records),
  },
  prose: {
    line: (r) => `Dear ${r.name}, your ${r.count} items have left our warehouse, and will reach ${r.city} on Monday.\n`,
    write: (stream, records) =>
      writeEach(
        stream,
        'Dear {name}, your {count} items have left our warehouse, and will reach {city} on Monday.\n',
        records,
      ),
  },
}
