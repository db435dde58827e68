import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import type { PluginOptions } from '../options.ts'
import { toPortable } from '../portable-options.ts'

/** Stands for all that decides the plugin's output besides the files. A cache on disk must not outlive it. */
export function cacheKey(options: PluginOptions): string {
  const { version } = createRequire(import.meta.url)('prefmt/package.json')
  return `prefmt-${createHash('sha256')
    .update(`${version} ${toPortable(options).json}`)
    .digest('hex')
    .slice(0, 16)}`
}
