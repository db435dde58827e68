import { extname } from 'node:path'
import { hasTypeAttribute, rollupPlugin } from '../hosts/rollup.ts'
import type { PluginOptions } from '../options.ts'
import { lazyProject } from '../project.ts'

/**
 * Precompiles templates in Rolldown.
 * @example
 * export default { plugins: [prefmt()] }
 */
function prefmt(options?: PluginOptions): { name: string } {
  let input: { cwd?: string; moduleTypes?: Record<string, string> } = {}
  const plugin = {
    ...rollupPlugin({
      project: lazyProject(options, () => input.cwd),
      isAsset: (id, context) =>
        /^(?:text|base64|dataurl|binary|asset|copy|empty)$/.test(input.moduleTypes?.[extname(id)] ?? '') ||
        hasTypeAttribute(id, context),
    }),
    options(inputOptions: typeof input) {
      input = inputOptions
    },
  }
  return plugin
}

export type { PluginOptions }
export { prefmt as default, prefmt as 'module.exports' }
