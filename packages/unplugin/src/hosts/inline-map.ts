// esbuild takes a plugin's source map only as a comment in its code, and then overlooks the file's own.
import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { pathToFileURL } from 'node:url'
import remapping from '@jridgewell/remapping'
import type { SourceMap } from '../result.ts'

const MAP_COMMENT = /(?:\/\/|\/\*)[#@] sourceMappingURL=(\S+?)\s*(?:\*\/\s*)?$/gm

/** Carries the map on to the sources that the file was itself made from, if it names a map that can be read. */
function throughOwnMap(map: SourceMap, source: string, file: string): object | undefined {
  const address = [...source.matchAll(MAP_COMMENT)].at(-1)?.[1]
  if (!address) return undefined
  try {
    const [, encoding, data] = /^data:[^,]*?(;base64)?,(.*)/.exec(address) ?? []
    const text =
      data === undefined
        ? readFileSync(new URL(address, pathToFileURL(file)), 'utf8')
        : Buffer.from(decodeURIComponent(data), encoding ? 'base64' : 'utf8').toString()
    return remapping(JSON.stringify(map), (_, context) => {
      if (context.depth > 1) return null
      // Its sources count from where it lies.
      if (data === undefined) context.source = address
      return text
    })
  } catch {
    // The bundler builds a file whose map is missing or broken, too.
    return undefined
  }
}

/** The code, with a comment that maps it to `source` or to what that was made from. */
export function withInlineMap({ code, map }: { code: string; map?: SourceMap }, source: string, file: string): string {
  if (!map) return code
  const toFile = { ...map, sources: [basename(file)] }
  const data = Buffer.from(JSON.stringify(throughOwnMap(toFile, source, file) ?? toFile)).toString('base64')
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}`
}
