import type { PluginOptions } from '../options.ts'
import { plugin } from '../plugin.ts'

/**
 * Precompiles templates in Vite.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = plugin.vite as (options?: PluginOptions) => { name: string }[]

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
