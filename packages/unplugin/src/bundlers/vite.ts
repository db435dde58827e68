import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in Vite.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { name: string }[] => [unplugin.vite(options)].flat()

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
