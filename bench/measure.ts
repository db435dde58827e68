import type { Contender } from './workload.ts'

export interface Pace {
  rounds: number
  roundMs: number
}

export const CAREFUL: Pace = { rounds: 9, roundMs: 20 }
/** For the many small workloads. */
export const BRISK: Pace = { rounds: 9, roundMs: 6 }

/** Long enough for the engine to optimise a contender and its loop. */
const WARM_UP_MS = 40

export type Entry = [call: Contender, inputs: unknown[]]

type Loop = (contender: Contender, inputs: unknown[], passes: number, kept: unknown[]) => number

let loops = 0

/**
 * A loop of its own for each contender, so that none pays for what the engine learnt from another. It reads a character
 * of each result, or ropes would make concatenation look free, and keeps the result, or objects would never be built.
 */
const newLoop = () =>
  new Function(
    'contender, inputs, passes, kept',
    `let sum = ${loops++}
    for (let pass = 0; pass < passes; pass++) {
      for (let i = 0; i < inputs.length; i++) {
        const result = (kept[0] = contender(inputs[i]))
        const text = typeof result === 'string' ? result : (result.text ?? result.message)
        if (text.length > 0) sum += text.charCodeAt(text.length >> 1)
      }
    }
    return sum`,
  ) as Loop

/** Nanoseconds for one call of each contender: the best of some rounds, in which they take turns. */
export function measure<Name extends string>(
  entries: Record<Name, Entry>,
  { rounds, roundMs }: Pace,
): Record<Name, number> {
  const runs = Object.entries<Entry>(entries).map(([name, [contender, inputs]]) => {
    const loop = newLoop()
    const time = (passes: number) => {
      const start = performance.now()
      loop(contender, inputs, passes, [''])
      return performance.now() - start
    }
    let onePass = Infinity
    for (const end = performance.now() + WARM_UP_MS; performance.now() < end; ) onePass = Math.min(onePass, time(1))
    const passes = Math.ceil(roundMs / onePass)
    return { name, time, passes, calls: passes * inputs.length, best: Infinity }
  })
  for (let round = 0; round < rounds; round++) {
    for (const run of runs) run.best = Math.min(run.best, run.time(run.passes))
  }
  return Object.fromEntries(runs.map(({ name, best, calls }) => [name, (best * 1e6) / calls])) as Record<Name, number>
}
