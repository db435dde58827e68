import type { PluginOptions } from '../options.ts'
import { Project, TEMPLATE_FILE } from '../project.ts'
import type { SourceMap } from '../result.ts'
import { precompileScript } from '../rewrite/index.ts'
import { precompileFile } from '../template-files.ts'

/** The part of webpack's loader interface that every tool which takes loaders has. */
interface LoaderContext {
  resourcePath: string
  rootContext?: string
  loaders?: { path: string }[]
  getOptions?(): PluginOptions
  addDependency?(file: string): void
  emitWarning?(warning: Error): void
  callback(error: Error | null, code?: string, map?: SourceMap): void
}

const projects = new WeakMap<PluginOptions, Project>()

/**
 * Precompiles templates as a webpack-style loader. It must see a file first, so list it last.
 * @example
 * const rule = { test: /\.([jt]sx?|fmt|sql)$/, enforce: 'pre', loader: 'prefmt/loader' }
 */
export default function loader(this: LoaderContext, source: string, map?: SourceMap): void {
  const options = this.getOptions?.() ?? {}
  const project = projects.get(options) ?? new Project(options, this.rootContext)
  projects.set(options, project)
  const file = this.resourcePath
  if (!project.handles(file)) {
    this.callback(null, source, map)
    return
  }
  const result = TEMPLATE_FILE.test(file)
    ? precompileFile(file, project)
    : precompileScript(source, file, project, { loaders: this.loaders })
  for (const watched of result.watch) this.addDependency?.(watched)
  for (const warning of result.warnings) this.emitWarning?.(warning)
  if (result.errors.length === 0) this.callback(null, result.code ?? source, result.map ?? map)
  // A stack would show only the loader's own frames.
  else this.callback(Object.assign(new Error(result.errors.map(({ message }) => message).join('\n\n')), { stack: '' }))
}
