import { readdirSync, realpathSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expected } from '../base/expect.ts'
import { unreadable } from './text-reader.ts'

/** A folder or a file, or several. */
export type Roots = string | URL | readonly (string | URL)[]

export const pathsOf = (roots: Roots): string[] =>
  [roots]
    .flat()
    .map((root) =>
      typeof root === 'string'
        ? root
        : root instanceof URL && root.protocol === 'file:'
          ? fileURLToPath(root)
          : expected('a path or a file URL', root),
    )

export interface FileTree {
  /** `name` is the path below the root, with forward slashes. */
  files: { path: string; name: string }[]
  folders: string[]
}

/** All below a root, in order of name. Hidden entries and node_modules are passed over, and links are followed. */
export function readTree(root: string): FileTree {
  const tree: FileTree = { files: [], folders: [] }
  const visit = (path: string, name: string, parents: string[]) => {
    // Editors leave dangling links, and remove files as they save.
    const stats = statSync(path, { throwIfNoEntry: path === root })
    if (stats?.isFile()) tree.files.push({ path, name: name || basename(path) })
    if (!stats?.isDirectory() || parents.includes(realpathSync(path))) return
    tree.folders.push(path)
    for (const entry of readdirSync(path).sort()) {
      if (entry[0] === '.' || entry === 'node_modules') continue
      visit(join(path, entry), name ? `${name}/${entry}` : entry, [...parents, realpathSync(path)])
    }
  }
  try {
    visit(root, '', [])
  } catch (error) {
    unreadable((error as NodeJS.ErrnoException).path ?? root, error)
  }
  return tree
}
