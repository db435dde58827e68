import { resolve } from 'node:path'

interface ModuleGraph {
  getModuleById(id: string): object | undefined
  invalidateModule(module: object): void
}

interface DevServer {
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

  readonly invalidate = (file: string): void => {
    if (!this.#server) return
    for (const { moduleGraph } of Object.values(this.#server.environments ?? [this.#server])) {
      for (const id of this.#ids.get(resolve(file)) ?? []) {
        const module = moduleGraph.getModuleById(id)
        if (module) moduleGraph.invalidateModule(module)
      }
    }
  }
}
