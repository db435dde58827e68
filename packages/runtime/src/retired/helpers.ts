// Helpers that only code precompiled by an earlier release calls. Nothing else imports them, so no other bundle has them.

export { chargeForLength as metered } from '../base/budget.ts'
export { goChargeForText as goMetered } from '../go/fields.ts'
export { names } from '../values/lookup.ts'
export * from './blame.ts'
export * from './csv.ts'
export * from './dates.ts'
export * from './numbers.ts'
export * from './order.ts'
export * from './printf.ts'
export * from './sql.ts'
