import { readFileSync } from 'node:fs'
import { createServer as createHttpServer } from 'node:http'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import prefmt from 'prefmt/vite'
import { build, createServer } from 'vite'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { projectWith, repository, write } from '../support/folder.ts'

let browser: Awaited<ReturnType<typeof chromium.launch>>
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.PREFMT_CHROMIUM })
})
afterAll(() => browser.close())

async function open(url, viewport = { width: 1280, height: 800 }) {
  const page = await browser.newPage({ viewport })
  const faults = []
  page.on('pageerror', (error) => faults.push(error))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  return page
}

async function devServer(settings) {
  const server = await createServer({ logLevel: 'silent', server: { host: '127.0.0.1', port: 0 }, ...settings })
  await server.listen()
  return [server.resolvedUrls.local[0], () => server.close()]
}

describe('the playground', () => {
  let url: string
  beforeAll(async () => {
    const [address, close] = await devServer({ root: join(repository, 'examples/vite') })
    url = address
    return close
  })

  test('has a working preset for each syntax', async () => {
    const page = await open(url)
    const used = new Set()
    for (const button of await page.getByRole('button').all()) {
      await button.click()
      used.add(await page.inputValue('#syntax'))
      expect([await page.isVisible('#error'), await page.innerText('#code')]).toEqual([
        false,
        expect.stringContaining('function render'),
      ])
    }
    expect([...used].sort()).toEqual((await page.locator('option').allTextContents()).sort())
    expect(await page.innerText('#output')).toContain('genre IN ($2, $3)')
    expect(await page.innerText('#output')).toContain('$2 "novel"')
  })

  test('draws colours, shows markup as text, and marks a fault', async () => {
    const page = await open(url)
    await page.fill('#template', '<img src=x onerror=alert(1)>{a|rgb(1, 2, 3)}{a|link("javascript:alert(1)")}')
    await page.fill('#values', '{"a": "<b>x</b>"}')
    expect(await page.innerText('#output')).toBe('<img src=x onerror=alert(1)><b>x</b><b>x</b>')
    expect(await page.locator('img, b, a').count()).toBe(0)
    expect(
      await page
        .locator('#output span', { hasText: 'x</b>' })
        .first()
        .evaluate((span) => span.style.color),
    ).toBe('rgb(1, 2, 3)')

    await page.fill('#template', 'ok\n{a|zpper}')
    expect([await page.innerText('#error'), await page.textContent('mark')]).toEqual([
      expect.stringContaining('line 2, column 4'),
      'z',
    ])
    await page.fill('#template', '{a}')
    await page.fill('#values', '{')
    expect([await page.innerText('#error'), await page.getAttribute('#values', 'aria-invalid')]).toEqual([
      expect.stringContaining('not JSON'),
      'true',
    ])
  })

  test('works by keyboard, on a narrow screen', async () => {
    const page = await open(url, { width: 340, height: 700 })
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
    const focused = () => page.evaluate(() => document.activeElement.id)
    for (let tabs = 0; tabs < 30 && (await focused()) !== 'template'; tabs++) await page.keyboard.press('Tab')
    await page.keyboard.press('Control+A')
    await page.keyboard.type('<user:*^7>')
    expect(await page.innerText('#output')).toBe('**ada**')
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340)
  })
})

const PAGE = '<!doctype html><pre></pre><script type="module" src="./main.js"></script>'

test('under a CSP without unsafe-eval, precompiled and run-time pages agree', async () => {
  const program = (options) => `
    import { createFormatter } from 'prefmt'
    const { fmt } = createFormatter(${options})
    window.reports = []
    addEventListener('securitypolicyviolation', (event) => reports.push(event.blockedURI))
    const list = fmt\`{#each rows as row}{row.name:<6|red}{row.price:>10,.2f};{/each}\`
    document.querySelector('pre').textContent = list({ rows: [{ name: '東京', price: 1234.565 }] }) + fmt\`<n:#x>\`({ n: 255 })`
  const variants = {
    precompiled: ['{}', [prefmt({ strict: true })]],
    probing: ['{}', []],
    quiet: ['{ codegen: false }', []],
  }
  const results = {}
  for (const [name, [options, plugins]] of Object.entries(variants)) {
    const root = projectWith({ 'index.html': PAGE, 'main.js': program(options) })
    await build({
      root,
      plugins,
      configFile: false,
      logLevel: 'silent',
      build: { rollupOptions: { output: { entryFileNames: 'main.js' } } },
    })
    const server = createHttpServer((request, response) => {
      const [file, type] = request.url === '/main.js' ? ['main.js', 'text/javascript'] : ['index.html', 'text/html']
      response.writeHead(200, {
        'content-type': `${type}; charset=utf-8`,
        'content-security-policy': "default-src 'self'",
      })
      response.end(readFileSync(join(root, 'dist', file)))
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => void server.close())
    const page = await open(`http://127.0.0.1:${server.address().port}/`)
    results[name] = [
      await page.textContent('pre'),
      await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 200, window.reports))),
    ]
  }
  const text = '東京    1,234.57;0xff'
  expect(results).toEqual({ precompiled: [text, []], probing: [text, ['eval']], quiet: [text, []] })
})

test('an edit to a template file reaches the page without a reload', async () => {
  const root = projectWith({
    'index.html': PAGE,
    'mail.fmt': 'Hi {name}',
    'main.js': `
      import mail from './mail.fmt'
      const show = (formatter) => (document.querySelector('pre').textContent += formatter({ name: 'Ada' }))
      show(mail)
      import.meta.hot.accept('./mail.fmt', (module) => show(module.default))`,
  })
  const [url, close] = await devServer({ root, configFile: false, plugins: [prefmt()] })
  onTestFinished(close)
  const page = await open(url)
  await page.getByText('Hi Ada').waitFor()
  await expect
    .poll(
      () => {
        write(root, { 'mail.fmt': ', bye {name}' })
        return page.textContent('pre')
      },
      { timeout: 20_000, interval: 500 },
    )
    .toMatch(/^Hi Ada, bye Ada/)
})
