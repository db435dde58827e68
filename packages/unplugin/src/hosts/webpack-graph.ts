// The parts of webpack's graph that links are checked against. The loader's public type reaches these, so they need no package.
import type { Link } from '../result.ts'

export interface Module {
  resource?: string
  /** The bundler's cache keeps this with the module. */
  buildInfo?: { prefmtLinks?: Link[] }
  originalSource(): { source(): string | Uint8Array } | null
}

export interface Compilation {
  modules: Iterable<Module>
  moduleGraph: {
    getOutgoingConnections(module: Module): Iterable<{ dependency?: { request?: string }; module?: Module | null }>
  }
  rebuildModule(module: Module, done: (error?: Error | null) => void): void
}

export interface LinkingCompiler {
  hooks?: { finishMake?: { tapPromise(name: string, run: (compilation: Compilation) => Promise<void>): void } }
}

export interface LinkingLoader {
  resourcePath: string
  _module?: Pick<Module, 'buildInfo'>
  _compilation?: object
}
