// Builds dist/: the declarations, and the code in chunks that the entries share.
// With --code-only it leaves the declarations and the CommonJS and edge copies as they are, which is several times quicker.
import { chmodSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { linkCode, linkVariants } from './build/code.ts'
import { dist, manifest, root } from './build/project.ts'

const codeOnly = process.argv.includes('--code-only')
for (const folder of codeOnly ? ['chunks', 'node'] : ['.']) rmSync(join(dist, folder), { recursive: true, force: true })
await linkCode()
chmodSync(join(root, manifest.bin.prefmt), 0o755)
if (!codeOnly) {
  await linkVariants()
  const { writeDeclarations } = await import('./build/declarations.ts')
  writeDeclarations()
}
