// A precompiled call no longer goes through prefmt's entry, so a test's mock of that entry would not see it.
import { readFileSync } from 'node:fs'
import { readTree } from '@prefmt/runtime/node/file-tree.ts'
import type { AnyNode } from 'acorn'
import { entries } from './analyse/entries.ts'
import { Evaluator } from './analyse/evaluator.ts'
import { isFile, SCRIPT } from './paths.ts'
import type { Project } from './project.ts'
import { Script, wordOf } from './read/script.ts'

const ENTRIES = [...entries].filter(([, { isEntry }]) => isEntry).map(([name]) => name)

const MOCKER = /\b(?:mock|doMock|spyOn)\b/

/** The module that the first argument of a mocking call stands for: `'name'`, `import('name')` or a namespace. */
function moduleOf(evaluator: Evaluator, node: AnyNode): string | undefined {
  if (node.type === 'ImportExpression') return evaluator.textOf(node.source)
  const { script } = evaluator
  const declared = script.names.bindings.get(node)?.declarations[0]
  if (!declared || script.parent(declared).type !== 'ImportNamespaceSpecifier') return evaluator.textOf(node)
  return wordOf((script.parent(script.parent(declared)) as { source: AnyNode }).source)
}

function mockedIn(file: string, project: Project): (string | undefined)[] {
  const code = SCRIPT.test(file) && isFile(file) ? readFileSync(file, 'utf8') : ''
  const named = ENTRIES.filter((entry) => imports(code, entry))
  if (named.length === 0 || !MOCKER.test(code)) return []
  try {
    const evaluator = new Evaluator(new Script(code, file), project)
    return [...evaluator.script.names.parents.keys()].flatMap((node) => {
      if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression' || !node.arguments[0]) return []
      return MOCKER.test(evaluator.keyOf(node.callee) ?? '') ? moduleOf(evaluator, node.arguments[0]) : []
    })
  } catch (error) {
    if (error instanceof SyntaxError) return named
    throw error
  }
}

const imports = (code: string, entry: string) => [...'\'"`'].some((quote) => code.includes(quote + entry + quote))

/** A folder that cannot be read must not fail the run. Each test is read again when its turn comes. */
function filesIn(folder: string): string[] {
  try {
    return readTree(folder).files.map(({ path }) => path)
  } catch {
    return []
  }
}

/** The entries that any test of a run replaces. All tests share one transform of a file, so one mock counts for all. */
export class Mocks {
  readonly #project: Project
  readonly #entries: Set<string>

  /** `aliases` are the specifiers that the runner's config sends elsewhere. */
  constructor(project: Project, folder: string, aliases: readonly (string | RegExp)[]) {
    this.#project = project
    const isAliased = (entry: string) =>
      aliases.some((find) => (typeof find === 'string' ? `${entry}/`.startsWith(`${find}/`) : entry.search(find) >= 0))
    this.#entries = new Set(ENTRIES.filter(isAliased))
    // Ahead of the run, so that the order of the tests makes no difference.
    for (const path of filesIn(folder)) this.learnsFrom(path)
  }

  /** Reads a script, and tells whether it mocks an entry that no other did. */
  learnsFrom(file: string): boolean {
    const known = this.#entries.size
    for (const name of mockedIn(file, this.#project)) if (name && ENTRIES.includes(name)) this.#entries.add(name)
    return this.#entries.size > known
  }

  /** Whether the code may call a mock. */
  reach(code: string): boolean {
    return [...this.#entries].some((entry) => imports(code, entry))
  }
}
