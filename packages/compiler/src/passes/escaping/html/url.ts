// Follows a URL far enough to know whether a value could still choose its scheme, and which part it stands in.
import { bareUrl, runsScript } from '../../../filters/schemes.ts'
import { UNTOLD, VALUE } from './signs.ts'

/** Whether a value after this text can make it a script's URL. */
export const isSchemeOpen = (url: string): boolean =>
  /^data:[^;,]*$/.test(url) || ' javascript vbscript data'.includes(url[0] === VALUE ? url.slice(1) : ` ${url}`)

/**
 * A short URL that stands where this one does: itself while the scheme is open, `x:` after a scheme, `//` in the host,
 * and `x`, `/` or `./` in the path or the query. It is `UNTOLD` if it may be a script's.
 */
export function shortUrl(text: string, isImage: boolean): string {
  const url = bareUrl(text.replaceAll(UNTOLD, '^')).replace(/^[a-z\0]*\0/, VALUE)
  if (isSchemeOpen(url)) return url
  if (runsScript(url, isImage) || /^[a-z\0]*\^/.test(url)) return UNTOLD
  const [, scheme, rest] = /^([^/?#]*:)?(.*)/s.exec(url)!
  if (/^\/(?:\/[^/?#]*)?$/.test(rest!)) return rest!.slice(0, 2)
  return scheme && !/^\/|[?#]/.test(rest!) ? 'x:' : /[/?#]/.test(rest!) ? './' : 'x'
}
