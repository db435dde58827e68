// The copy for Node. Its chunks import the core as `#prefmt/PART`, which package.json leads to the parts in Node itself,
// and to the whole core for anything else, such as a bundler that was given this copy.
import type { Plugin } from 'rollup'
import { type Core, filesByExport, filesOf, readCore } from './parts.ts'

const FROM_CORE = /^(import|export) \{([^}]*)\} from '[./]+(?:\/node)?(?:\/chunks)?\/core\.js';$/gm

/** A tool that traces a deployment's files may not know the condition that Node will choose the parts by. */
const mentionOf = (files: string[]) =>
  `function filesToDeploy() {\n  return [${files.map((name) => `new URL('../core/${name}', import.meta.url)`).join(', ')}];\n}\n`

export function forNode(): Plugin {
  let core: Core
  return {
    name: 'for-node',
    renderChunk(code, chunk) {
      if (chunk.name === 'core') core = readCore(code, chunk)
    },
    async generateBundle(_, bundle) {
      const givers = filesByExport(core)
      const partOf = (specifier: string) => givers.get(specifier.trim().split(' ')[0]!)
      function byPart(_: string, keyword: string, list: string): string {
        const specifiers = list.split(',')
        return [...new Set(specifiers.map(partOf))]
          .map((part) => `${keyword} {${specifiers.filter((one) => partOf(one) === part)}} from '#prefmt/${part}';`)
          .join('\n')
      }
      const files = await filesOf(core)
      for (const [name, source] of files) this.emitFile({ type: 'asset', fileName: `node/core/${name}`, source })
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue
        chunk.code = chunk.code.replace(FROM_CORE, byPart)
        if (chunk.code.includes("/core.js'")) this.error(`${chunk.fileName} would load a second core`)
        if (chunk.name === 'core') chunk.code += mentionOf([...files.keys()])
      }
    },
  }
}
