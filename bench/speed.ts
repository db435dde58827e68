import { deepStrictEqual } from 'node:assert'
import prefmt from 'prefmt/esbuild'
import { bundle, importCode } from './bundle.ts'
import { measure } from './measure.ts'
import type * as templates from './templates.ts'
import { type Workload, workloads } from './workloads.ts'

export interface Timing {
  name: string
  target: number | undefined
  /** Nanoseconds for one call of the hand-written code. */
  hand: number
  /** The rest are shares of that. */
  generated: number
  precompiled: number
  closures: number
  peers: [name: string, share: number][]
}

const generated = await import('./templates.ts')
const entryPoints = ['templates.ts']
const precompiled = await importCode<typeof templates>(
  await bundle({ entryPoints, plugins: [prefmt({ strict: true })] }),
)
// In this copy, `new Function` fails as it does under a content security policy.
const refuse = 'const Function = class { constructor() { throw new EvalError() } };'
const closures = await importCode<typeof templates>(await bundle({ entryPoints, banner: { js: refuse } }))

function time({ name, inputs, target, hand, peers, normalize = (result) => result }: Workload): Timing {
  const ours = { generated: generated[name], precompiled: precompiled[name], closures: closures[name] }
  const contenders = { hand, ...ours, ...peers }
  for (const [who, contender] of Object.entries(contenders)) {
    for (const input of inputs) {
      deepStrictEqual([who, normalize(contender(input as never) as never)], [who, normalize(hand(input) as never)])
    }
  }
  const times = measure(contenders, inputs)
  const share = (who: string) => times[who]! / times.hand!
  return {
    name,
    target,
    hand: times.hand!,
    generated: share('generated'),
    precompiled: share('precompiled'),
    closures: share('closures'),
    peers: Object.keys(peers)
      .map((who): [string, number] => [who, share(who)])
      .sort((a, b) => a[1] - b[1]),
  }
}

/** Times the workloads one after another in this process. `only` picks some by name. */
export function* timeWorkloads(only: string[]): Iterable<Timing> {
  for (const workload of workloads) if (only.length === 0 || only.includes(workload.name)) yield time(workload)
}
