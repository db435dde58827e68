import { join } from 'node:path'
import { slashed } from '../paths.ts'

/** How prefmt's copy for Node imports its core. */
export const CORE_PART = /^#prefmt\//

/** The core as one module, for such an import. A bundler can drop unused code from it, and cannot from Node's parts. */
export function wholeCoreFor(specifier: string, importer = ''): string | undefined {
  const folder = CORE_PART.test(specifier) && /^.*\/dist\/(?=node\/)/.exec(slashed(importer))?.[0]
  return folder ? join(folder, 'node/chunks/core.js') : undefined
}
