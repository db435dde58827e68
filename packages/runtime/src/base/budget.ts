import { fail, MAX_FILTERED, MAX_INCLUSION, MAX_OUTPUT, MAX_STEPS } from '@prefmt/compiler/entries/shared.ts'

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

/** Charges for a value that the template has made, and goes on to work on. */
export function chargeForLength(value: unknown, budget: Budget): unknown {
  const size = typeof value === 'string' || Array.isArray(value) ? value.length : 0
  if (size > MAX_FILTERED)
    fail('limit', `a filter may be given ${MAX_FILTERED} ${Array.isArray(value) ? 'items' : 'characters'}`)
  spend(budget, size >> 2, '')
  return value
}

export function checkParts(count: number): void {
  if (count > MAX_FILTERED) fail('limit', `a text may be split into ${MAX_FILTERED} items`)
}

/** `split`, which stops before its parts fill the heap. */
export function splitChecked(text: string, separator: string | RegExp): string[] {
  if (text.length < MAX_FILTERED) return text.split(separator)
  const parts = text.split(separator, MAX_FILTERED + 1)
  checkParts(parts.length)
  return parts
}

/** A table's body may be far longer than a filter's text, and is quicker to work through. */
export function chargeForTable(body: string, budget: Budget): string {
  spend(budget, body.length >> 4, body)
  return body
}

function overspent(output: string): never {
  checkLength(output.length)
  fail('limit', `loops, inclusions and filters may take ${MAX_STEPS} steps`)
}

export function enter(budget: Budget, steps: number): void {
  spend(budget, steps, '')
  if (++budget.depth > MAX_INCLUSION) fail('limit', `inclusions may nest ${MAX_INCLUSION} levels deep`)
}

export function leave(budget: Budget, output: string): string {
  budget.depth--
  return bounded(output)
}

/** Joins texts, after checking that the result is not too long to build. */
export function joinChecked(parts: string[], separator: string): string {
  checkLength(parts.reduce((length, part) => length + part.length + separator.length, -separator.length))
  return parts.join(separator)
}
