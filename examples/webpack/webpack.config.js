import prefmt from 'prefmt/webpack'

export default {
  mode: 'production',
  target: 'node',
  stats: 'errors-warnings',
  entry: './src/main.ts',
  output: { filename: 'main.cjs', module: false },
  module: { rules: [{ test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'es2022' } }] },
  plugins: [prefmt({ strict: true, templates: { escape: 'html', locale: 'en-GB' } })],
}
