import { resolve, sep } from 'node:path'

interface ModuleGraph {
  getModuleById(id: string): object | undefined
  invalidateModule(module: object): void
  invalidateAll(): void
}

interface DevServer {
  ws: { send(message: { type: 'full-reload' }): void }
  moduleGraph: ModuleGraph
  environments?: Record<string, { moduleGraph: ModuleGraph }>
}

/**
 * When a module changes, Vite's dev server keeps its importers' code and renews only the link. Templates that were
 * compiled with that module's options have to be compiled again, or an `escape` added there would not reach them.
 */
export class Dependents {
  readonly #ids = new Map<string, Set<string>>()
  #server: DevServer | undefined

  readonly serve = (server: DevServer): void => {
    this.#server = server
  }

  readonly note = (id: string, files: string[]): void => {
    for (const file of files) this.#ids.set(file, (this.#ids.get(file) ?? new Set<string>()).add(id))
  }

  #graphs(): ModuleGraph[] {
    return this.#server
      ? Object.values(this.#server.environments ?? [this.#server]).map(({ moduleGraph }) => moduleGraph)
      : []
  }

  invalidateAll(): void {
    for (const graph of this.#graphs()) graph.invalidateAll()
  }

  readonly invalidate = (changed: string, { event }: { event: string }): void => {
    if (!this.#server) return
    // A new file may lie in a folder that an inclusion was waiting for.
    const ids = [...this.#ids].flatMap(([path, ids]) =>
      (resolve(changed) + sep).startsWith(path + sep) ? [...ids] : [],
    )
    for (const moduleGraph of this.#graphs()) {
      for (const id of ids) {
        const module = moduleGraph.getModuleById(id)
        if (module) moduleGraph.invalidateModule(module)
      }
    }
    // Vite knows of no link to a file that did not exist, and so tells the page nothing.
    if (event === 'create' && ids.length > 0) this.#server.ws.send({ type: 'full-reload' })
  }
}
