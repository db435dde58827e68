import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, extname, resolve } from 'node:path'
import type { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import type { Resolve } from '../listed-modules.ts'
import type { PluginOptions } from '../options.ts'
import { NOT_CODE, TEMPLATE_FILE } from '../paths.ts'
import { precompile } from '../precompile.ts'
import { Project } from '../project.ts'
import { holdsParser, parserFault } from './guard.ts'

interface BuildResult {
  errors: unknown[]
  outputFiles?: { path: string; text: string }[]
  metafile?: { inputs: Record<string, { imports: { path: string }[] }>; outputs: Record<string, unknown> }
}

export interface Build {
  initialOptions: { absWorkingDir?: string; loader?: Record<string, string>; metafile?: boolean }
  resolve(
    path: string,
    options: { importer: string; resolveDir: string; kind: 'import-statement' },
  ): Promise<{ path: string; external: boolean; namespace: string }>
  onLoad(
    options: { filter: RegExp; namespace: string },
    load: (args: { path: string; suffix: string; with?: { type?: string } }) => unknown,
  ): void
  onEnd(check: (result: BuildResult) => unknown): void
}

export function setUpEsbuild(build: Build, options: PluginOptions): void {
  const { absWorkingDir = process.cwd(), loader: loaders = {} } = build.initialOptions
  const project = new Project(options, absWorkingDir)
  const resolveImport: Resolve = async (specifier, importer) => {
    const found = await build.resolve(specifier, { importer, resolveDir: dirname(importer), kind: 'import-statement' })
    return found.namespace === 'file' && !found.external ? found.path : undefined
  }
  const describe = ({ message, file = '', line, column = 1 }: FormatError) => ({
    text: message,
    location: line ? { file: resolve(project.root, file), line, column: column - 1 } : null,
  })

  build.onLoad(
    { filter: /\.(?:[cm]?[jt]sx?|fmt|sql|gotsql)$/, namespace: 'file' },
    async ({ path, suffix, with: attributes }) => {
      const isTemplate = TEMPLATE_FILE.test(path)
      const loader = loaders[extname(path)] ?? (isTemplate ? 'js' : extname(path).replace(/^\.[cm]?/, ''))
      if (attributes?.type || NOT_CODE.test(suffix) || !/^[jt]sx?$/.test(loader)) return undefined
      const result = await precompile(readFileSync(path, 'utf8'), path, project, resolveImport)
      if (!result) return undefined
      const { code, map, errors, warnings, watch } = result
      const mapText = map && Buffer.from(JSON.stringify({ ...map, sources: [basename(path)] })).toString('base64')
      return {
        contents: mapText ? `${code}\n//# sourceMappingURL=data:application/json;base64,${mapText}` : code,
        loader,
        errors: errors.map(describe),
        warnings: warnings.map(describe),
        watchFiles: watch,
      }
    },
  )

  if (!options.strict) return
  build.initialOptions.metafile = true
  build.onEnd(({ errors, outputFiles, metafile }) => {
    if (errors.length > 0 || !metafile) return undefined
    const absolute = (path: string) => resolve(absWorkingDir, path)
    const outputs =
      outputFiles ?? Object.keys(metafile.outputs).map((path) => ({ path, text: readOutput(absolute(path)) }))
    if (!outputs.some(({ path, text }) => !path.endsWith('.map') && holdsParser(text))) return undefined
    const imports = Object.entries(metafile.inputs).flatMap(([importer, { imports }]) =>
      imports.map(({ path }): [string, string] => [absolute(importer), absolute(path)]),
    )
    const text = parserFault(project, imports)
    return text ? { errors: [{ text }] } : undefined
  })
}

/** A build that writes to standard output leaves no file. */
const readOutput = (path: string) => (existsSync(path) ? readFileSync(path, 'utf8') : '')
