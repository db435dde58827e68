import type { Plugin } from 'rollup'
import { minify } from 'terser'

/** Shortens the two chunks that the main entry loads, since reading them is most of an import's time. */
export const minifyCore: Plugin = {
  name: 'minify-core',
  async renderChunk(code, { name }) {
    if (!name.startsWith('core-')) return null
    const shortened = await minify(code, {
      module: true,
      // The code stays as it was written and measured.
      compress: false,
      // A stack trace names each function, and Node prints the whole line that threw.
      keep_fnames: true,
      keep_classnames: true,
      // An application's bundler drops what it does not use by the marks on pure calls.
      format: { semicolons: false, preserve_annotations: true, ascii_only: true },
    })
    return shortened.code!
  },
}
