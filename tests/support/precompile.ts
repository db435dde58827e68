import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import loader from 'prefmt/loader'

const require = createRequire(import.meta.url)

/** Runs the plugin on some code. Throws what would fail a build. */
export function precompile(source, options = {}, file = 'program.js') {
  const result = { code: '', map: undefined, warnings: [], buildInfo: {} }
  const context = {
    resourcePath: join(options.root ?? process.cwd(), file),
    _module: { buildInfo: result.buildInfo },
    getOptions: () => options,
    emitWarning: (warning) => result.warnings.push(warning.message),
    callback(error, code, map) {
      if (error) throw error
      Object.assign(result, { code, map })
    },
  }
  loader.call(context, source)
  return result
}

/** Runs CommonJS code, which can `return`, with `given` in scope. */
export const run = (code, given = undefined) => new Function('require', 'given', code)(require, given)

/** Imports a template file or a query file as the plugin compiles it. */
export function precompiledFile(root, file, options = {}) {
  const helpers = pathToFileURL(require.resolve('prefmt/helpers'))
  const code = precompile('', { root, ...options }, file).code.replace('prefmt/helpers', helpers)
  return import(/* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
}
