import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in webpack.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { apply(compiler: object): void } => unplugin.webpack(options)

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
