// Checks that package.json lists the entries of build/entries.ts. With --write, it brings package.json up to date.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { entryFields } from './build/entries.ts'
import { manifest, root } from './build/project.ts'

const textOf = (fields: object) => `${JSON.stringify(fields, null, 2)}\n`
const expected = textOf({ ...manifest, ...entryFields() })

if (process.argv.includes('--write')) writeFileSync(join(root, 'package.json'), expected)
else if (expected !== textOf(manifest)) {
  console.error('package.json does not match scripts/build/entries.ts. Run `npm run format`.')
  process.exitCode = 1
}
