// Builds dist/: a declaration file for each source file, and the code in chunks that the entries share.
// With --code-only it minifies nothing and leaves the declarations and the CommonJS and edge copies as they are, which is
// several times quicker.
import { chmodSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { linkCode, linkVariants } from './build/code.ts'
import { dist, manifest, root } from './build/project.ts'

const codeOnly = process.argv.includes('--code-only')
rmSync(codeOnly ? join(dist, 'chunks') : dist, { recursive: true, force: true })
await linkCode(codeOnly ? [] : [(await import('./build/minify.ts')).minifyCore])
chmodSync(join(root, manifest.bin.prefmt), 0o755)
if (!codeOnly) {
  await linkVariants()
  const { writeDeclarations } = await import('./build/declarations.ts')
  writeDeclarations()
}
