import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in esbuild.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { name: string; setup(build: object): void } => unplugin.esbuild(options)

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
