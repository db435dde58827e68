import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in Rollup.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { name: string } => unplugin.rollup(options) as { name: string }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
