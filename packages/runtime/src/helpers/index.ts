// What precompiled code imports. Released code must keep running, so no export here is ever removed or changed.

export * from '../markups/helpers.ts'
export * from '../printf/helpers.ts'
export { bind, snapshot } from './configure.ts'
export * from './core.ts'
