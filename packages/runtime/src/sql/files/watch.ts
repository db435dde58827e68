import { type FSWatcher, watch } from 'node:fs'
import { dirname } from 'node:path'
import { readTree } from '../../node/file-tree.ts'

/** An editor saves in several steps. */
const QUIET_MS = 40
const RETRY_MS = 1000

/** Calls `onChange` after each burst of changes below the roots, until the returned function is called. */
export function watchRoots(roots: string[], onChange: () => void): () => void {
  let watchers: FSWatcher[] = []
  let timer: NodeJS.Timeout | undefined

  function stop(): void {
    clearTimeout(timer)
    for (const watcher of watchers) watcher.close()
    watchers = []
  }

  function schedule(delay: number): void {
    clearTimeout(timer)
    timer = setTimeout(() => {
      start()
      onChange()
    }, delay).unref()
  }

  // Folder by folder, since a watch on a file is lost when a save replaces it. Afresh each time, to find new folders.
  function start(): void {
    stop()
    try {
      for (const root of roots) {
        const { folders } = readTree(root)
        for (const folder of folders.length > 0 ? folders : [dirname(root)]) {
          const changed = () => schedule(QUIET_MS)
          watchers.push(watch(folder, { persistent: false }, changed).on('error', changed))
        }
      }
    } catch {
      // A root can be gone for a moment, as in a checkout. Loading reports that; this waits for it to come back.
      schedule(RETRY_MS)
    }
  }

  start()
  return stop
}
