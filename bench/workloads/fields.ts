import { compile, fmt, format, sprintf } from 'prefmt'
import { errorf } from 'prefmt/errors'
import { failures, maps, orders, people, rows } from '../data.ts'
import { workload } from '../workload.ts'

const double = (n: number) => n * 2

export const fields = [
  workload('boolean', rows, fmt`in stock: {inStock}`, ({ inStock }) => `in stock: ${inStock}`),
  workload('float', rows, fmt`price: {price}`, ({ price }) => `price: ${price}`),
  workload(
    'positional',
    rows,
    ({ name, qty }) => format('{} has {} items', name, qty),
    ({ name, qty }) => `${name} has ${qty} items`,
  ),
  workload(
    'printf-names',
    rows,
    (row) => sprintf('%(name)s has %(qty)d items', row),
    ({ name, qty }) => `${name} has ${qty} items`,
  ),
  workload('angle', rows, fmt`<name:<16><qty:>6>`, ({ name, qty }) => name.padEnd(16) + String(qty).padStart(6)),
  workload(
    'paths',
    orders,
    fmt`{user.name} of {user.address.city}: {items[0].name}`,
    ({ user, items }) => `${user.name} of ${user.address.city}: ${items[0]!.name}`,
  ),
  workload('map', maps, fmt`{name} has {qty} items`, (map) => `${map.get('name')} has ${map.get('qty')} items`),
  workload('default', people, fmt`{name} ({nick|default("none")})`, ({ name, nick }) => `${name} (${nick ?? 'none'})`),
  workload(
    'missing',
    people,
    compile('{name} ({nick})', { missing: 'empty' }),
    ({ name, nick }) => `${name} (${nick ?? ''})`,
  ),
  workload(
    'own-filter',
    rows,
    compile('{name}: {qty|double}', { filters: { double } }),
    ({ name, qty }) => `${name}: ${double(qty)}`,
  ),
  workload(
    'errorf',
    failures,
    ({ path, cause }) => errorf('open %s: %w', path, cause),
    ({ path, cause }) => new Error(`open ${path}: ${cause.message}`, { cause }),
    {
      normalize: ({ message, cause }: Error) => [message, cause],
    },
  ),
]
