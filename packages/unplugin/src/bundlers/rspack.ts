import { applyToWebpack, type Compiler } from '../hosts/webpack.ts'
import type { PluginOptions } from '../options.ts'

/**
 * Precompiles templates in Rspack.
 * @example
 * const config = { plugins: [prefmt()] }
 */
const prefmt = (options: PluginOptions = {}): { apply(compiler: object): void } => ({
  apply: (compiler) => applyToWebpack(compiler as Compiler, options),
})

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
