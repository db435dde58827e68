import type { Contender } from './workloads.ts'

const ROUNDS = 9
const ROUND_MS = 25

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
        const text = typeof result === 'string' ? result : result.text
        sum += text.charCodeAt(text.length >> 1)
      }
    }
    return sum`,
  ) as Loop

/** Nanoseconds for one call of each contender: the best of nine rounds, in which they take turns. */
export function measure(contenders: Record<string, Contender>, inputs: unknown[]): Record<string, number> {
  const runs = Object.entries(contenders).map(([name, contender]) => {
    const loop = newLoop()
    const time = (passes: number) => {
      const start = performance.now()
      loop(contender, inputs, passes, [''])
      return performance.now() - start
    }
    let passes = 0
    for (let spent = 0; spent < 4 * ROUND_MS; passes++) spent += time(1)
    return { name, time, passes: Math.ceil(passes / 4), best: Infinity }
  })
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of runs) run.best = Math.min(run.best, run.time(run.passes))
  }
  return Object.fromEntries(runs.map(({ name, best, passes }) => [name, (best * 1e6) / passes / inputs.length]))
}
