import { minify } from 'terser'

/** Shortens a file of Node's core, since reading it is most of an import's time. */
export async function shorten(code: string, module: boolean): Promise<string> {
  const shortened = await minify(code, {
    module,
    // The code stays as it was written and measured.
    compress: false,
    // A stack trace names each function, and Node prints the whole line that threw.
    keep_fnames: true,
    keep_classnames: true,
    format: { semicolons: false, ascii_only: true },
  })
  return shortened.code!
}
