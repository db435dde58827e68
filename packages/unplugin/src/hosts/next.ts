import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { packagesAmong } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import { installedFor, packageOf } from '../paths.ts'
import { toPortable } from '../portable-options.ts'
import type { Compiler } from './webpack.ts'
import { applyToWebpack, loaderPath } from './webpack.ts'

export interface NextConfig {
  turbopack?: { rules?: Record<string, unknown> }
  transpilePackages?: string[]
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

interface WebpackConfig {
  plugins: unknown[]
}

function nextVersion(): number {
  const folder = installedFor(process.cwd(), 'next')
  return folder
    ? Number.parseInt(JSON.parse(readFileSync(resolve(folder, 'package.json'), 'utf8')).version, 10)
    : Infinity
}

function turbopackRules(options: PluginOptions): Record<string, unknown> {
  const loaders = [{ loader: loaderPath(), options: toPortable(options) }]
  const hasModules = Object.keys(options.modules ?? []).length > 0
  // Each file that a loader sees is sent to another process, so Turbopack picks them where it can. Next.js 15 cannot.
  const condition = {
    all: [...(options.exclude ? [] : [{ not: 'foreign' }]), ...(hasModules ? [] : [{ content: /prefmt/ }])],
  }
  return {
    '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}': nextVersion() >= 16 ? { loaders, condition } : { loaders },
    ...Object.fromEntries(['*.fmt', '*.sql', '*.gotsql'].map((glob) => [glob, { loaders, as: '*.js' }])),
  }
}

export function configureNext(config: NextConfig, options: PluginOptions): NextConfig {
  const packages = packagesAmong(options, process.cwd()).map(packageOf)
  return {
    ...config,
    // The user's own rule for a kind of file wins, as when .sql files are loaded as text.
    turbopack: { ...config.turbopack, rules: { ...turbopackRules(options), ...config.turbopack?.rules } },
    ...(packages.length > 0 && { transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...packages])] }),
    webpack(webpackConfig, context) {
      webpackConfig.plugins.push({ apply: (compiler: Compiler) => applyToWebpack(compiler, options) })
      return config.webpack ? config.webpack(webpackConfig, context) : webpackConfig
    },
  }
}
