import prefmt from 'prefmt/vite'
import { defineConfig } from 'vitest/config'

const common = {
  // The built package is tested as Node loads it, not as Vite would rewrite it.
  server: { deps: { external: [/\/dist\//] } },
  isolate: false,
  unstubEnvs: true,
  testTimeout: 120_000,
  hookTimeout: 120_000,
}

const project = (name, include, { env = {}, ...test } = {}, plugins = []) => ({
  plugins,
  test: { ...common, name, include, env: { TZ: 'UTC', FORCE_COLOR: '3', ...env }, ...test },
})

const mode = (name, test = {}, plugins = []) =>
  project(name, ['behaviour/**/*.test.ts'], { env: { PREFMT_MODE: name }, ...test }, plugins)

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      mode('generated'),
      mode('closures', { setupFiles: 'support/forbid-codegen.ts' }),
      mode('precompiled', {}, [prefmt({ include: 'behaviour/**', exclude: 'files.test.ts', strict: true })]),
      project('tools', ['{plugin,command,package,fuzz}/*.test.ts']),
      ...(process.env.PREFMT_SYSTEM_TESTS ? [project('system', ['system/*.test.ts'])] : []),
    ],
  },
})
