import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const INTERVAL = 200

/**
 * Rolldown cannot watch a path that does not exist, and to watch its folder would build for ever if the output is there
 * too. So it watches a file of ours, which is written to when such a path appears.
 */
export class Lookout {
  readonly #paths = new Set<string>()
  #folder: string | undefined
  #timer: NodeJS.Timeout | undefined

  /** Gives the file to watch in place of these paths. */
  standIn(paths: string[]): string {
    for (const path of paths) this.#paths.add(path)
    if (this.#folder) return join(this.#folder, 'awaited')
    this.#folder = realpathSync(mkdtempSync(join(tmpdir(), 'prefmt-')))
    const file = join(this.#folder, 'awaited')
    writeFileSync(file, '')
    this.#timer = setInterval(() => {
      const arrived = [...this.#paths].filter((path) => existsSync(path) && this.#paths.delete(path))
      // Old temporary files get cleared away, and that must not end the watcher.
      if (arrived.length > 0 && existsSync(file)) writeFileSync(file, arrived.join('\n'))
    }, INTERVAL).unref()
    return file
  }

  readonly close = (): void => {
    clearInterval(this.#timer)
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true })
    this.#folder = undefined
  }
}
