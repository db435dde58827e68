import type { PluginOptions } from '../options.ts'
import { plugin } from '../plugin.ts'

/**
 * Precompiles templates in webpack.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = plugin.webpack as (options?: PluginOptions) => { apply(compiler: object): void }

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
