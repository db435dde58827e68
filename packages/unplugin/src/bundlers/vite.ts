import { vitePlugins } from '../hosts/vite.ts'
import type { PluginOptions } from '../options.ts'

/**
 * Precompiles templates in Vite.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = (options: PluginOptions = {}): { name: string }[] => vitePlugins(options)

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
