import prefmt from 'prefmt/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [prefmt({ strict: true })],
  build: { ssr: 'src/report.ts' },
  ssr: { noExternal: true },
})
