import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import prefmt from 'prefmt/vite'
import { createServer } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { bundlers, RUN_TIME_COMPILER } from '../support/bundlers.ts'
import { node, projectWith, write } from '../support/folder.ts'

const COMPONENTS = {
  'App.vue': `<script setup lang="ts">
import { f, fmt } from 'prefmt'
const cell = fmt<{ user: string }>\`[<user:*>6>]\`
</script>
<template><p>{{ cell({ user: 'ada' }) }} {{ f\`{\${1234.5}:,.1f}\` }}</p></template>
<style>p { color: red }</style>`,
  'vue.js': `import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import App from './App.vue'
console.log(await renderToString(createSSRApp(App)))`,
  'App.svelte': `<script lang="ts">
import { f, fmt } from 'prefmt'
const cell = fmt<{ user: string }>\`[<user:*>6>]\`
</script>
<p>{cell({ user: 'ada' })} {f\`{\${1234.5}:,.1f}\`}</p>`,
  'svelte.js': `import { render } from 'svelte/server'
import App from './App.svelte'
console.log(render(App).body)`,
}

test.each([
  ['vue', vue],
  ['svelte', () => svelte({ configFile: false })],
])('%s components are precompiled, and their faults placed', async (name, framework) => {
  vi.stubEnv('NODE_ENV', 'production')
  const root = projectWith(COMPONENTS, [name])
  await bundlers.vite(root, `${name}.js`, { strict: true }, { plugins: [framework()] })
  expect(node(['out/main.mjs'], { cwd: root }).stdout).toContain('<p>[***ada] 1,234.5</p>')
  expect(readFileSync(join(root, 'out/main.mjs'), 'utf8')).not.toContain('A template may nest')

  write(root, { [`App.${name}`]: COMPONENTS[`App.${name}`].replace('*>6', '>1O') })
  await expect(bundlers.vite(root, `${name}.js`, {}, { plugins: [framework()] })).rejects.toThrow(`(App.${name}:3:43)`)
})

test('the dev server precompiles for the browser and for SSR, and follows edits', async () => {
  const formatters = (kind) =>
    `import { createFormatter } from 'prefmt'\nexport const { format } = createFormatter({ escape: '${kind}' })`
  const root = projectWith({
    'main.js':
      "import mail from './mail.fmt'\nimport source from './mail.fmt?raw'\nimport { format } from './text.js'\nexport default [mail({ name: 'Ada' }), format('{}', '<'), source]",
    'text.js': formatters('html'),
    'mail.fmt': 'Hi {name}{#include sign}',
    'sign.fmt': '.',
    'filters.js': 'export const other = String',
  })
  const plugins = [prefmt({ strict: true, modules: ['text.js'], templates: { filters: 'filters.js' } })]
  const settings = { middlewareMode: true, ws: false }
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins,
    server: settings,
    optimizeDeps: { noDiscovery: true },
  })
  onTestFinished(() => server.close())
  const loaded = async () => (await server.ssrLoadModule('/main.js')).default
  const becomes = (edit, index, expected) =>
    vi.waitFor(
      async () => {
        // Again each time, since the watcher may not be ready for the first.
        write(root, edit)
        expect((await loaded())[index]).toBe(expected)
      },
      { timeout: 20_000, interval: 300 },
    )

  expect(await loaded()).toEqual(['Hi Ada.', '&lt;', 'Hi {name}{#include sign}'])
  const { code } = await server.transformRequest('/main.js')
  expect([code.includes('pf$render'), RUN_TIME_COMPILER.test(code)]).toEqual([true, false])
  await becomes({ 'mail.fmt': 'Bye {name}{#include sign}' }, 0, 'Bye Ada.')
  await becomes({ 'sign.fmt': '!' }, 0, 'Bye Ada!')
  await becomes({ 'sign.fmt': ' {name|upper}' }, 0, 'Bye Ada ADA')
  await becomes({ 'filters.js': "export const upper = () => 'mine'" }, 0, 'Bye Ada mine')
  await becomes({ 'text.js': formatters('url') }, 1, '%3C')
})
