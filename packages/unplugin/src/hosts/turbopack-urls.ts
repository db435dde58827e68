// Turbopack runs a rule's loader even for `new URL('./schema.sql', import.meta.url)`, and does not tell the loader so.
// A query on the path is all that a rule can see.
import type { AnyNode } from 'acorn'
import { Evaluator } from '../analyse/evaluator.ts'
import { TEMPLATE_FILE } from '../paths.ts'
import type { Project } from '../project.ts'
import { Script } from '../read/script.ts'

/** A string that ends as the name of a template file does. */
export const NAMES_TEMPLATE_FILE = /\.(?:fmt|sql|SQL|Sql|gotsql|GOTSQL)['"`]/

/** Turbopack leaves these to run time, where the query would stay in the URL. */
const NO_ASSET = /^(?:\/|[a-z][\w+.-]*:)/i
const IGNORED = /(?:turbopack|webpack)Ignore:\s*true/

/** The text of a path, with a star for each part that is not known. */
function patternOf(evaluator: Evaluator, node: AnyNode): string {
  const text = evaluator.textOf(node)
  if (text !== undefined) return text
  if (node.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.cooked).join('*')
  const isSum = node.type === 'BinaryExpression' && node.operator === '+'
  return isSum ? patternOf(evaluator, node.left) + patternOf(evaluator, node.right) : '*'
}

/** Asks for each template file in a `new URL` as an asset. No line moves. */
export function markAssetUrls(code: string, file: string, project: Project): string {
  if (!code.includes('import.meta.url') || !NAMES_TEMPLATE_FILE.test(code)) return code
  let script: Script
  try {
    script = new Script(code, file)
  } catch (error) {
    if (error instanceof SyntaxError) return code
    throw error
  }
  const evaluator = new Evaluator(script, project)
  const sourceOf = ({ start, end }: AnyNode) => code.slice(start, end)
  const ends = [...script.names.parents.keys()].flatMap((node) => {
    if (node.type !== 'NewExpression' || sourceOf(node.callee) !== 'URL' || IGNORED.test(sourceOf(node))) return []
    const [path, base] = node.arguments
    if (!path || !base || sourceOf(base) !== 'import.meta.url') return []
    const pattern = patternOf(evaluator, path)
    return TEMPLATE_FILE.test(pattern) && !NO_ASSET.test(pattern) && pattern[0] !== '*' ? [path.end] : []
  })
  return ends.sort((a, b) => b - a).reduce((marked, end) => `${marked.slice(0, end)}+'?url'${marked.slice(end)}`, code)
}
