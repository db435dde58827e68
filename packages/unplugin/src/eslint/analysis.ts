import { resolve } from 'node:path'
import { refuseMissing } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import { Project } from '../project.ts'
import { scriptsOf } from '../read/components.ts'
import { analyseScript } from '../rewrite/index.ts'
import type { Services } from './checker.ts'

/** The part of ESLint's rule context that the rules use. */
export interface RuleContext {
  cwd: string
  filename: string
  settings: { prefmt?: PluginOptions }
  sourceCode: {
    text: string
    parserServices?: Services
    getLocFromIndex(index: number): { line: number; column: number }
  }
  report(descriptor: object): void
}

export interface Fixer {
  replaceTextRange(range: [number, number], text: string): unknown
}

const projects = new Map<string, Project>()
const analyses = new WeakMap<object, ReturnType<typeof analyseScript>>()

/** Both rules share one analysis of a file. */
export function analysisOf({ cwd, filename, settings, sourceCode }: RuleContext): ReturnType<typeof analyseScript> {
  if (!analyses.has(sourceCode)) {
    const options = settings.prefmt ?? {}
    const key = JSON.stringify([cwd, options])
    if (!projects.has(key)) projects.set(key, new Project(options, cwd))
    const project = projects.get(key)!
    refuseMissing(project.modules, project.root)
    const file = resolve(cwd, filename)
    const parts = scriptsOf(sourceCode.text, file).map((code) => analyseScript(code, file, project))
    analyses.set(sourceCode, {
      findings: parts.flatMap(({ findings }) => findings),
      tags: parts.flatMap(({ tags }) => tags),
    })
  }
  return analyses.get(sourceCode)!
}

export const locationOf = ({ sourceCode }: RuleContext, start: number, end: number) => ({
  start: sourceCode.getLocFromIndex(start),
  end: sourceCode.getLocFromIndex(Math.min(end, sourceCode.text.length)),
})
