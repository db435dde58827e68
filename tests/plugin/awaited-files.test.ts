// In watch mode, a file that appears can mend an inclusion, or be nearer than the one that it had found.
import { readFileSync } from 'node:fs'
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
import * as rolldown from 'rolldown'
import * as rollup from 'rollup'
import * as vite from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import webpack from 'webpack'
import { projectWith, write } from '../support/folder.ts'

const OPTIONS = { templates: { root: 'src' } }
const external = /^prefmt/

function webpackLike(bundler, root, report, config) {
  const settings = { mode: 'development', devtool: false, context: root, entry: './src/main.js', externals: [external] }
  const output = { path: join(root, 'out'), library: { type: 'commonjs' } }
  const watching = bundler({ ...settings, output, ...config }).watch({}, (error, stats) =>
    report(error ?? stats.toJson({ all: false, errors: true }).errors[0]),
  )
  return () => new Promise((resolve) => watching.close(resolve))
}

function rollupLike(watcher, report) {
  watcher.on('event', ({ code, error }) => (code === 'ERROR' || code === 'BUNDLE_END') && report(error))
  return () => watcher.close()
}

const rollupOptions = (root) => ({ input: join(root, 'src/main.js'), external, output: { dir: join(root, 'out') } })

/** Each builds into out/main.js, reports the end of each build with its error, and gives a way to stop. */
const watchers = {
  webpack: (root, report) => webpackLike(webpack, root, report, { plugins: [forWebpack(OPTIONS)] }),
  rspack: (root, report) => webpackLike(rspack, root, report, { plugins: [forRspack(OPTIONS)] }),
  loader(root, report) {
    const rule = {
      test: /\.(?:fmt|sql)$/,
      loader: createRequire(import.meta.url).resolve('prefmt/loader'),
      options: OPTIONS,
    }
    return webpackLike(webpack, root, report, { module: { rules: [rule] } })
  },
  rollup: (root, report) =>
    rollupLike(rollup.watch({ ...rollupOptions(root), plugins: [forRollup({ root, ...OPTIONS })] }), report),
  rolldown: (root, report) =>
    rollupLike(rolldown.watch({ ...rollupOptions(root), plugins: [forRolldown({ root, ...OPTIONS })] }), report),
  async vite(root, report) {
    const build = { ssr: 'src/main.js', outDir: 'out', watch: {} }
    const settings = { root, configFile: false, logLevel: 'silent', build, plugins: [forVite(OPTIONS)] }
    return rollupLike(await vite.build(settings), report)
  },
  async esbuild(root, report) {
    const reporter = {
      name: 'reporter',
      setup: (build) => build.onEnd(({ errors }) => report(errors[0] && { message: errors[0].text })),
    }
    const settings = {
      absWorkingDir: root,
      entryPoints: ['src/main.js'],
      outdir: 'out',
      bundle: true,
      packages: 'external',
    }
    const context = await esbuild.context({ ...settings, logLevel: 'silent', plugins: [forEsbuild(OPTIONS), reporter] })
    await context.watch()
    return () => context.dispose()
  },
}

/** A watcher is not ready at the moment when its build ends, and has no event that says when it is. */
const settled = () => new Promise((resolve) => setTimeout(resolve, 1000))
const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 100 })

describe.each(Object.keys(watchers))('%s', (name) => {
  async function watching(files) {
    const root = projectWith(files)
    let last = 'no build yet'
    const report = (error) => void (last = error?.message ?? readFileSync(join(root, 'out/main.js'), 'utf8'))
    onTestFinished(await watchers[name](root, report))
    return async (edit, expected) => {
      if (edit) await settled().then(() => write(root, edit))
      await until(() => expect(last.includes(expected), last.slice(0, 300)).toBe(true))
    }
  }

  test('sees the template that an inclusion waits for, and then a nearer one', async () => {
    const gives = await watching({
      'src/main.js': "import mail from './mails/mail.fmt'\nconsole.log(mail())",
      'src/mails/mail.fmt': 'Hi {#include parts/sign}',
    })
    await gives(undefined, 'There is no template "parts/sign"')
    await gives({ 'src/parts/sign.fmt': 'FAR' }, 'FAR')
    await gives({ 'src/mails/parts/sign.fmt': 'NEAR' }, 'NEAR')
  })

  test('sees a new query file, and then a new query in it', async () => {
    const gives = await watching({
      'src/main.js': "import books from './books.sql'\nconsole.log(books())",
      'src/books.sql': 'select {#include shared/one}, {#include shared/two}',
    })
    await gives(undefined, 'There is no template "shared/one"')
    await gives({ 'src/shared.sql': '-- name: one\n1' }, 'There is no template "shared/two"')
    await gives({ 'src/shared.sql': '-- name: one\n1\n-- name: two\nSECOND' }, 'SECOND')
  })
})

test("Vite's dev server tells the page, and serves the new code", async () => {
  const root = projectWith({
    'src/main.js': "import './mails/mail.fmt'",
    'src/mails/mail.fmt': 'Hi {#include parts/sign}',
  })
  const server = await vite.createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [forVite(OPTIONS)],
    server: { middlewareMode: true, ws: false, preTransformRequests: false },
    optimizeDeps: { noDiscovery: true },
  })
  onTestFinished(() => server.close())
  const { client } = server.environments
  const send = vi.spyOn(client.hot, 'send')
  const served = async () => (await client.transformRequest('/src/mails/mail.fmt')).code
  await client.transformRequest('/src/main.js')
  await expect(served()).rejects.toThrow('There is no template')
  for (const [file, text] of Object.entries({ 'src/parts/sign.fmt': 'FAR', 'src/mails/parts/sign.fmt': 'NEAR' })) {
    await settled()
    send.mockClear()
    write(root, { [file]: text })
    await until(() => expect(send).toHaveBeenCalledWith(expect.objectContaining({ type: 'full-reload' })))
    expect(await served()).toContain(text)
  }
})
