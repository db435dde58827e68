import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in Rspack.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { apply(compiler: object): void } => unplugin.rspack(options)

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
