import { fail } from '@prefmt/compiler/diagnostics/format-error.ts'
import { MAX_INCLUSION, MAX_OUTPUT, MAX_STEPS } from '@prefmt/compiler/limits.ts'

/** What one call has used, shared by its loops and inclusions. */
export interface Budget {
  steps: number
  depth: number
}

export const newBudget = (): Budget => ({ steps: 0, depth: 0 })

export function checkLength(length: number): void {
  if (length > MAX_OUTPUT) fail('limit', `the output may have ${MAX_OUTPUT} characters`)
}

export function bounded(text: string): string {
  if (text.length > MAX_OUTPUT) checkLength(text.length)
  return text
}

export function spend(budget: Budget, steps: number, output: string): void {
  budget.steps += steps
  if (budget.steps > MAX_STEPS || output.length > MAX_OUTPUT) overspent(output)
}

function overspent(output: string): never {
  checkLength(output.length)
  fail('limit', `loops and inclusions may take ${MAX_STEPS} steps`)
}

export function enter(budget: Budget, steps: number): void {
  spend(budget, steps, '')
  if (++budget.depth > MAX_INCLUSION) fail('limit', `inclusions may nest ${MAX_INCLUSION} levels deep`)
}

export function leave(budget: Budget, output: string): string {
  budget.depth--
  return bounded(output)
}
