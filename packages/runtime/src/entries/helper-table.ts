// Every helper that the compiler may call. `contract.ts` checks them against what it expects.
export { errorMessage } from '../errors/helpers.ts'
export * from '../go/formatter.ts'
export * from '../go/helpers.ts'
export * from '../html/helpers.ts'
export * from '../markups/helpers.ts'
export * from '../native/helpers.ts'
export * from '../printf/helpers.ts'
export * from '../sql/helpers.ts'
