import { resolve } from 'node:path'
import type { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginOptions } from 'unplugin'
import { Dependents } from './dependents.ts'
import type { PluginOptions } from './options.ts'
import { COMPONENT, Project, SCRIPT, TEMPLATE_FILE } from './project.ts'
import type { Result } from './result.ts'
import { precompileScript, type Settings } from './rewrite/index.ts'
import { precompileFile } from './template-files.ts'

/** Queries by which a bundler asks for something other than a file's code. */
const NOT_CODE = /[?&](?:raw|url|inline|worker|sharedworker|type=style|type=custom)(?:&|$)/

type HookContext = UnpluginBuildContext & UnpluginContext

const fileOf = (id: string) => id.split('?')[0]!

function deliver(context: HookContext, project: Project, result: Result, errorsThrow: boolean) {
  const describe = ({ message, file = '', line, column = 1 }: FormatError) => {
    return line ? { message, loc: { file: resolve(project.root, file), line, column: column - 1 } } : { message }
  }
  const { code, map, errors, warnings, watch } = result
  for (const file of watch) context.addWatchFile(file)
  for (const warning of warnings) context.warn(describe(warning))
  if (errors[0] && errorsThrow)
    context.error({ ...describe(errors[0]), message: errors.map(({ message }) => message).join('\n\n') })
  for (const error of errors) context.error(describe(error))
  return code === undefined ? undefined : { code, map }
}

export const plugin = /* @__PURE__ */ createUnplugin((options: PluginOptions | undefined = {}, { framework }) => {
  const errorsThrow = framework === 'vite' || framework === 'rollup' || framework === 'rolldown'
  const dependents = new Dependents()
  /** What the bundler says of itself, before it hands over any file. */
  let host: { root?: string; isProduction?: boolean; loader?: Record<string, string> } = {}
  let made: Project | undefined
  const project = () => {
    made ??= new Project(options, host.root)
    return made
  }
  const takes = (kind: RegExp) => (id: string) =>
    id[0] !== '\0' && kind.test(fileOf(id)) && !NOT_CODE.test(id) && project().handles(fileOf(id))

  function transform(context: HookContext, code: string, id: string, settings: Settings) {
    const result = precompileScript(code, fileOf(id), project(), settings)
    dependents.note(id, result.watch)
    return deliver(context, project(), result, errorsThrow)
  }

  function meetCompiler({ context }: { context: string }): void {
    host = { root: context }
  }

  const scripts: UnpluginOptions = {
    name: 'prefmt',
    // Later, a loader may have turned each tag into a call that no longer shows its text.
    enforce: 'pre',
    loadInclude: takes(TEMPLATE_FILE),
    load(id) {
      const module = deliver(this, project(), precompileFile(fileOf(id), project()), errorsThrow)
      // Something has to be loaded, or the bundler would add its own complaint about the file's syntax.
      return { code: module?.code ?? 'export default undefined', moduleType: 'js' }
    },
    transformInclude: takes(SCRIPT),
    transform(code, id) {
      const native = this.getNativeBuildContext?.()
      return transform(this, code, id, {
        loaders: native && 'loaderContext' in native ? native.loaderContext?.loaders : [],
      })
    },
    vite: {
      configResolved(config: typeof host) {
        host = config
      },
      configureServer: dependents.serve,
      watchChange: dependents.invalidate,
    },
    webpack: meetCompiler,
    rspack: meetCompiler,
    esbuild: {
      onLoadFilter: /\.(?:[cm]?[jt]sx?|fmt|sql|gotsql)$/,
      config({ absWorkingDir, loader }) {
        host = { root: absWorkingDir, loader }
      },
      loader(_, id) {
        const extension = SCRIPT.exec(fileOf(id))?.[0]
        return (extension ? (host.loader?.[extension] ?? extension.replace(/^\.[cm]?/, '')) : 'js') as 'js'
      },
    },
  }

  /** A component is JavaScript only after its framework's plugin has compiled it. */
  const components: UnpluginOptions = {
    name: 'prefmt:components',
    enforce: 'post',
    transformInclude: takes(COMPONENT),
    transform(code, id) {
      // In development, Vue hands every import to a component's markup as a value.
      return transform(this, code, id, { strict: !!(options.strict && host.isProduction) })
    },
  }

  return framework === 'vite' ? [scripts, components] : scripts
})
