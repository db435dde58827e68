// Bun overlooks the map in a plugin's code, and maps its output to that code. This carries its maps on to the sources.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import remapping from '@jridgewell/remapping'

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/

const decoded = (data: string) => Buffer.from(data, 'base64').toString()

/** Only a text that the plugin gave to Bun has a map to follow, and `loaded` has those. */
function carriedOn(text: string, loaded: ReadonlySet<string>): string {
  const map: { sourcesContent?: string[] } = JSON.parse(text)
  const maps = (map.sourcesContent ?? []).map((content) => loaded.has(content) && INLINE_MAP.exec(content)?.[0])
  if (!maps.some(Boolean)) return text
  // The sources of one map are asked for in their order.
  const next = remapping(text, (_, { depth }) => {
    const data = depth === 1 && maps.shift()
    return data ? decoded(data) : null
  })
  return JSON.stringify({ ...map, ...next })
}

/** Rewrites the maps that a build has written: in files of their own, or at the end of its scripts. */
export function mendMaps(outputs: { path: string; kind: string }[], loaded: ReadonlySet<string>): void {
  const maps = outputs.filter(({ kind }) => kind === 'sourcemap')
  const isInline = maps.length === 0
  for (const { path } of isInline ? outputs.filter(({ path }) => /\.[cm]?js$/.test(path)) : maps) {
    if (!existsSync(path)) continue
    const text = readFileSync(path, 'utf8')
    const mended = isInline
      ? text.replace(INLINE_MAP, (data) => Buffer.from(carriedOn(decoded(data), loaded)).toString('base64'))
      : carriedOn(text, loaded)
    if (mended !== text) writeFileSync(path, mended)
  }
}
