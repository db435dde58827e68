import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const root = join(import.meta.dirname, '../..')
export const dist = join(root, 'dist')
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The source file for a path that begins with a package's name, such as `compiler/ast.ts`. */
export const sourcePath = (path: string): string => join(root, 'packages', path.replace('/', '/src/'))
