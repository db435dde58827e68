import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fail } from '@prefmt/compiler/entries/shared.ts'
import { newWarnings } from '../check-options.ts'
import { packagesAmong } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import { installedFor, NOT_CODE, packageOf, QUERY_EXTENSIONS } from '../paths.ts'
import { unplugin } from '../plugin.ts'
import { toPortable } from '../portable-options.ts'
import { NAMES_TEMPLATE_FILE } from './turbopack-urls.ts'
import { loaderPath } from './webpack.ts'

export interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> }
  transpilePackages?: string[]
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

interface WebpackConfig {
  plugins: unknown[]
}

/** Whether the installed Next.js is this version or a later one. */
function hasNext(major: number, minor: number): boolean {
  const folder = installedFor(process.cwd(), 'next')
  if (!folder) return true
  const { version } = JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8'))
  const [ownMajor, ownMinor] = version.split('.').map(Number)
  return ownMajor > major || (ownMajor === major && ownMinor >= minor)
}

function turbopackRules(options: PluginOptions): Record<string, unknown> {
  const loaders = [{ loader: loaderPath(), options: toPortable(options) }]
  const hasModules = Object.keys(options.modules ?? []).length > 0
  const own = options.exclude ? [] : [{ not: 'foreign' }]
  // Each file that a loader sees is sent to another process, so Turbopack picks them where it can. Next.js 15 cannot.
  const concerned = hasModules ? [] : [{ content: new RegExp(`prefmt|${NAMES_TEMPLATE_FILE.source}`) }]
  const asCode = hasNext(16, 2) ? [{ not: { query: NOT_CODE } }] : []
  const rule = (all: object[]) => (hasNext(16, 0) && all.length > 0 ? { loaders, condition: { all } } : { loaders })
  const forFiles = { ...rule([...own, ...asCode]), as: '*.js' }
  return {
    '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': rule([...own, ...concerned]),
    ...Object.fromEntries(['fmt', ...QUERY_EXTENSIONS].map((extension) => [`*.${extension}`, forFiles])),
  }
}

export function configureNext(config: NextConfig, options: PluginOptions): NextConfig {
  const misplaced = config as PluginOptions & { escape?: unknown }
  if ((misplaced.escape || misplaced.templates?.escape) && !options.templates?.escape)
    fail(
      'option',
      "The plugin's options belong in the second argument: withPrefmt(config, { templates: { escape: … } })",
    )
  // Turbopack's loader gets the options as JSON, which has lost each function.
  for (const { message } of newWarnings(options)) process.emitWarning(message, 'prefmt')
  const packages = packagesAmong(options, process.cwd()).map(packageOf)
  return {
    ...config,
    // The user's own rule for a kind of file wins, as when .sql files are loaded as text.
    turbopack: { ...config.turbopack, rules: { ...turbopackRules(options), ...config.turbopack?.rules } },
    ...(packages.length > 0 && { transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...packages])] }),
    webpack(webpackConfig, context) {
      webpackConfig.plugins.push(unplugin.webpack(options))
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig
    },
  }
}
