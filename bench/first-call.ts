import { strictEqual } from 'node:assert'
import { format } from 'prefmt'
import sprintfJs from 'sprintf-js'

const CALLS = 2000
const ROUNDS = 15

/** Nanoseconds for the first call of a template that has never been seen. The engine itself is warm. */
export function timeFirstCall(): { prefmt: number; sprintfJs: number } {
  const contenders = [
    {
      tail: '{name}! You have {qty} new messages.',
      call: (text: string) => format(text, { name: 'Ada', qty: 3 }),
      best: Infinity,
    },
    {
      tail: '%s! You have %d new messages.',
      call: (text: string) => sprintfJs.sprintf(text, 'Ada', 3),
      best: Infinity,
    },
  ]
  for (let round = 0; round < ROUNDS; round++) {
    for (const contender of contenders) {
      const templates = Array.from({ length: CALLS }, (_, i) => [`Hello ${round}.${i}`, contender.tail].join(', '))
      const start = performance.now()
      const results = templates.map(contender.call)
      contender.best = Math.min(contender.best, ((performance.now() - start) * 1e6) / CALLS)
      strictEqual(results[7], `Hello ${round}.7, Ada! You have 3 new messages.`)
    }
  }
  return { prefmt: contenders[0]!.best, sprintfJs: contenders[1]!.best }
}
