import prefmt from 'prefmt/vite'
import { defineConfig } from 'vite'

// The page's own templates are precompiled. What a visitor types goes to the run-time compiler.
export default defineConfig({ base: './', plugins: [prefmt()] })
