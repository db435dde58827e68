import type { PluginOptions } from '../options.ts'
import { unplugin } from '../plugin.ts'

/**
 * Precompiles templates in Bun.
 * @example
 * await Bun.build({ entrypoints: ['main.ts'], plugins: [prefmt()] })
 */
const prefmt = (options?: PluginOptions): { name: string; setup(build: object): void } => unplugin.bun(options)

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
