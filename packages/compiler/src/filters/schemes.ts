// Which URLs can run a script. The compiler asks it of the template's own text, and a call of a value.

/** A URL without the characters that a browser skips, in lower case. */
export const bareUrl = (url: string): string => url.replace(/[\x01- ]/g, '').toLowerCase()

/** `data:` passes only with a type that a browser never opens as a page. Without one, it is plain text. */
const RUNS =
  /^(?:[\d.;,]+(?:url=)?['"]?)?(?:(?:java|vb)script:|data:(?!(?:(?:image|audio|video|font)\/[\w.-]+|text\/(?:plain|csv|tab-separated-values|markdown|calendar|(?:x-)?vcard|vtt)|application\/(?:pdf|json|octet-stream|g?zip|x-tar|rtf|msword|(?:(?:x-)?font-|vnd\.(?:ms-|openxml|oasis))[\w.-]+))?[;,]))/

/**
 * For a bare URL, which may follow the delay of a refresh. A NUL at its start stands for an earlier value, which could
 * be the first letters of a scheme. SVG runs no script where it is shown as an image.
 */
export function runsScript(url: string, isImage: unknown): boolean {
  const ending = /^\0([a-z]*:)/.exec(url)
  if (ending) return 'avascript: bscript: ata:'.includes(ending[1]!)
  return RUNS.test(url) && !(isImage && url.startsWith('data:image/'))
}
