import { inspect } from 'node:util'
import { fmt } from 'prefmt'
import { names, records, tags } from '../data.ts'
import { workload } from '../workload.ts'

export const collections = [
  workload('join', tags, fmt`{x|join}`, ({ x }) => x.join(', ')),
  workload('list-spec', tags, fmt`{x:L / }`, ({ x }) => x.join(' / '), { job: 'join' }),
  workload('array', tags, fmt`{x}`, ({ x }) => `[${x.join(', ')}]`),
  workload('length', tags, fmt`{x|length} tags`, ({ x }) => `${x.length} tags`),
  workload('text-length', names, fmt`{x|length} letters`, ({ x }) => `${[...x].length} letters`),
  workload('first-last', tags, fmt`{x|first} to {x|last}`, ({ x }) => `${x[0]} to ${x.at(-1)}`),
  workload('reverse', tags, fmt`{x|reverse|join}`, ({ x }) => x.toReversed().join(', ')),
  workload('text-reverse', names, fmt`{x|reverse}`, ({ x }) => [...x].reverse().join('')),
  workload('json', records, fmt`{x|json}`, ({ x }) => JSON.stringify(x)),
  workload('json-indented', records, fmt`{x|json(2)}`, ({ x }) => JSON.stringify(x, null, 2)),
  workload('inspect', records, fmt`{x|inspect}`, ({ x }) => inspect(x), {
    library: 'util.inspect',
    normalize: (text: string) => text.replace('{ ', '{').replace(' }', '}'),
  }),
]
