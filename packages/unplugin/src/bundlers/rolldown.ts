import type { PluginOptions } from '../options.ts'
import { plugin } from '../plugin.ts'

/**
 * Precompiles templates in Rolldown.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = plugin.rolldown as (options?: PluginOptions) => { name: string }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
