import { type BuildOptions, build } from 'esbuild'

/** The code of an ES module with all that it imports. */
export async function bundle(options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    bundle: true,
    format: 'esm',
    absWorkingDir: import.meta.dirname,
    ...options,
    write: false,
  })
  return outputFiles[0]!.text
}

export const importCode = <Module>(code: string): Promise<Module> =>
  import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
