import { join } from 'node:path'
import { type BuildOptions, build } from 'esbuild'

/** The code of an ES module with all that it imports. */
export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    format: 'esm',
    absWorkingDir: import.meta.dirname,
    // For programs that are written to a scratch folder.
    nodePaths: [join(import.meta.dirname, 'node_modules')],
    ...options,
    write: false,
  })
  return outputFiles[0]!.text
}
