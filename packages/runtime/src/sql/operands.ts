import { fail } from '@prefmt/compiler/entries/shared.ts'
import { isRepeated } from './forms.ts'

/** The value of a condition, where null has not been given a meaning. */
export const sqlOperand = (value: unknown, operator: string): unknown =>
  typeof value === 'object' ? checked(value, operator) : value

function checked(value: object | null, operator: string): object {
  if (value === null)
    fail(
      'type',
      `null has no meaning after ${operator}, only after =, != and <>. Give undefined to leave the condition out`,
    )
  if (operator !== 'in' && operator !== 'notIn' && isRepeated(value))
    fail('type', `the form has this name more than once, and ${operator} takes one value`)
  return value
}
