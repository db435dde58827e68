import { createRequire } from 'node:module'
import { join } from 'node:path'
import { rspack } from '@rspack/core'
import * as esbuild from 'esbuild'
import forEsbuild from 'prefmt/esbuild'
import forRolldown from 'prefmt/rolldown'
import forRollup from 'prefmt/rollup'
import forRspack from 'prefmt/rspack'
import forVite from 'prefmt/vite'
import forWebpack from 'prefmt/webpack'
import { rolldown } from 'rolldown'
import { rollup } from 'rollup'
import { build as vite } from 'vite'
import webpack from 'webpack'

const require = createRequire(import.meta.url)
const output = (root) => ({ file: join(root, 'out/main.mjs'), sourcemap: true })

/** What Rollup needs plugins for, and the others have built in. */
const rollupBasics = {
  name: 'basics',
  resolveId: (id) => (id.startsWith('prefmt') ? { id: require.resolve(id), moduleSideEffects: false } : null),
  transform: (code, id) =>
    /\.tsx?$/.test(id)
      ? esbuild.transform(code, { loader: id.split('.').pop(), sourcemap: true, sourcefile: id })
      : null,
}

const ESBUILD_LOADER = { test: /\.tsx?$/, loader: require.resolve('esbuild-loader'), options: { target: 'es2022' } }

function webpackLike(compiler, root, entry, plugins, rules, { minify = !entry.startsWith('throws'), ...more } = {}) {
  const config = {
    mode: 'production',
    target: 'node20',
    context: root,
    entry: `./${entry}`,
    devtool: 'source-map',
    experiments: { outputModule: true },
    plugins,
    // Inlining would take the template's own frame out of a stack.
    optimization: { minimize: minify },
    output: { path: join(root, 'out'), filename: 'main.mjs', module: true, chunkFormat: 'module' },
    module: { rules },
    ...more,
  }
  return new Promise((resolve, reject) => {
    compiler(config, (error, stats) => {
      const { errors, warnings } = stats?.toJson({ all: false, errors: true, warnings: true }) ?? {}
      if (error || errors.length > 0) reject(error ?? new Error(errors.map(({ message }) => message).join('\n')))
      else resolve(warnings.map(({ message }) => message))
    })
  })
}

async function rollupLike(bundler, root, entry, plugins, { minify, ...more }) {
  const warnings = []
  const build = await bundler({
    input: join(root, entry),
    external: /^node:/,
    plugins,
    onwarn: ({ message }) => warnings.push(message),
    ...more,
  })
  const minifier = { name: 'minify', renderChunk: (code) => esbuild.transform(code, { minify: true, sourcemap: true }) }
  await build.write({ ...output(root), plugins: minify ? [minifier] : [] })
  return warnings
}

/** Each builds `entry` into out/main.mjs, and gives the warnings. */
export const bundlers = {
  async vite(root, entry, options, { plugins = [], minify = false } = {}) {
    const warnings = []
    const rollupOptions = { output: { entryFileNames: 'main.mjs' }, onwarn: ({ message }) => warnings.push(message) }
    const build = { ssr: entry, outDir: 'out', sourcemap: true, minify, rollupOptions }
    await vite({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [forVite(options), ...plugins],
      ssr: { noExternal: true },
      build,
    })
    return warnings
  },
  rollup: (root, entry, options, { earlier = [], ...more } = {}) =>
    rollupLike(rollup, root, entry, [...earlier, forRollup({ root, ...options }), rollupBasics], more),
  rolldown: (root, entry, options, more = {}) =>
    rollupLike(rolldown, root, entry, [forRolldown({ root, ...options })], more),
  webpack: (root, entry, options, { rules = [], ...more } = {}) =>
    webpackLike(webpack, root, entry, [forWebpack(options)], [ESBUILD_LOADER, ...rules], more),
  rspack: (root, entry, options, { rules = [], ...more } = {}) =>
    webpackLike(rspack, root, entry, [forRspack(options)], [ESBUILD_LOADER, ...rules], more),
  loader: (root, entry, options = {}, { rules = [] } = {}) =>
    webpackLike(
      webpack,
      root,
      entry,
      [],
      [
        ESBUILD_LOADER,
        ...rules,
        { test: /\.([jt]sx?|fmt|sql|gotsql)$/, enforce: 'pre', loader: 'prefmt/loader', options },
      ],
    ),
  async esbuild(root, entry, options, more = {}) {
    const settings = { bundle: true, format: 'esm', platform: 'node', sourcemap: true, logLevel: 'silent' }
    const plugins = [forEsbuild(options)]
    const { warnings } = await esbuild.build({
      ...settings,
      ...more,
      absWorkingDir: root,
      entryPoints: [entry],
      outfile: output(root).file,
      plugins,
    })
    return warnings.map(({ text }) => text)
  },
}

export const withTsLoader = (root, entry) =>
  webpackLike(webpack, root, entry, [forWebpack()], [{ test: /\.ts$/, loader: require.resolve('ts-loader') }])

/** Text that only the parser and the run-time compiler hold. */
export const RUN_TIME_COMPILER = /new Function|A template may nest/
