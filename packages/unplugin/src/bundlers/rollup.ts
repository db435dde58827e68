import type { PluginOptions } from '../options.ts'
import { plugin } from '../plugin.ts'

/**
 * Precompiles templates in Rollup.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = plugin.rollup as (options?: PluginOptions) => { name: string }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
