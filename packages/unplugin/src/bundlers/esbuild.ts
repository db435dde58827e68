import { type Build, setUpEsbuild } from '../hosts/esbuild.ts'
import type { PluginOptions } from '../options.ts'

/**
 * Precompiles templates in esbuild.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = (options: PluginOptions = {}): { name: string; setup(build: object): void } => ({
  name: 'prefmt',
  setup: (build) => setUpEsbuild(build as Build, options),
})

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
