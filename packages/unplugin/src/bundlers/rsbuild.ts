import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in Rsbuild.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { name: string; setup(api: object): void } => unplugin.rsbuild(options)

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
