// What precompiled code imports. Released code must keep running, so no export here is ever removed or changed.

export { errorMessage, errorWith } from '../errors/helpers.ts'
export * from '../go/formatter.ts'
export * from '../go/helpers.ts'
export * from '../markups/helpers.ts'
export * from '../printf/helpers.ts'
export * from '../sql/helpers.ts'
export { liveWith } from '../terminal/live.ts'
export { openOutput, standardError, standardOutput } from '../terminal/output.ts'
export { bind, mergeOptions, snapshot } from './configure.ts'
export * from './core.ts'
