import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in Farm.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { name: string } => unplugin.farm(options) as { name: string }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
