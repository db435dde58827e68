// What precompiled code imports. Released code must keep running, so no export here is ever removed or changed.
export { bind, mergeOptions, snapshot } from '../base/configure.ts'
export { errorWith } from '../errors/helpers.ts'
export { writeEachWith } from '../node/bulk/write-records.ts'
export * from '../retired/helpers.ts'
export { liveWith } from '../terminal/live.ts'
export { openOutput, standardError, standardOutput } from '../terminal/output.ts'
export * from './helper-table.ts'
