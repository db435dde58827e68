import type { PluginOptions } from '../options.ts'
import { plugin } from '../plugin.ts'

/**
 * Precompiles templates in esbuild.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = plugin.esbuild as (options?: PluginOptions) => { name: string; setup(build: object): void }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
