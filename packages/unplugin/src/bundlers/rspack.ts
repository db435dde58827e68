import type { PluginOptions } from '../options.ts'
import { plugin } from '../plugin.ts'

/**
 * Precompiles templates in Rspack.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = plugin.rspack as (options?: PluginOptions) => { apply(compiler: object): void }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
