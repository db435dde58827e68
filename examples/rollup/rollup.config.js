import { nodeResolve } from '@rollup/plugin-node-resolve'
import prefmt from 'prefmt/rollup'
import esbuild from 'rollup-plugin-esbuild'

export default {
  input: 'src/main.ts',
  output: { file: 'dist/main.js' },
  // Rollup runs plugins in the order given, and prefmt must come before any that lowers tags.
  plugins: [prefmt({ strict: true }), nodeResolve(), esbuild({ target: 'es2022' })],
}
