import { configureNext } from '../hosts/next.ts'
import type { PluginOptions } from '../options.ts'

/**
 * Precompiles templates in Next.js, under Turbopack and under webpack. The config may be a function or a promise.
 * @example
 * export default withPrefmt({ reactStrictMode: true }, { strict: true })
 */
export function withPrefmt<Config extends object = object>(
  config: Config = {} as Config,
  options: PluginOptions = {},
): Config {
  if (typeof config === 'function')
    return (async (...args: unknown[]) =>
      withPrefmt(await (config as (...args: unknown[]) => object)(...args), options)) as Config
  if (config instanceof Promise) return config.then((resolved) => withPrefmt(resolved, options)) as Config
  return configureNext(config, options) as Config
}

export type { PluginOptions }
export default withPrefmt
