import { hasTypeAttribute, rollupPlugin } from '../hosts/rollup.ts'
import type { PluginOptions } from '../options.ts'
import { lazyProject } from '../project.ts'

/**
 * Precompiles templates in Rollup.
 * @example
 * export default { plugins: [prefmt()] }
 */
const prefmt = (options?: PluginOptions): { name: string } =>
  rollupPlugin({ project: lazyProject(options), isAsset: hasTypeAttribute })

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
