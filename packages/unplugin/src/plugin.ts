import { resolve } from 'node:path'
import type { FormatError } from '@prefmt/compiler/diagnostics/format-error.ts'
import { createUnplugin, type UnpluginBuildContext, type UnpluginContext, type UnpluginOptions } from 'unplugin'
import type { PluginOptions } from './options.ts'
import { COMPONENT, Project, SCRIPT, TEMPLATE_FILE } from './project.ts'
import type { Result } from './result.ts'
import { precompileScript } from './rewrite/index.ts'
import { precompileFile } from './template-files.ts'

/** Queries by which a bundler asks for something other than a file's code. */
const NOT_CODE = /[?&](?:raw|url|inline|worker|sharedworker|type=style|type=custom)(?:&|$)/

const fileOf = (id: string) => id.split('?')[0]!

function deliver(
  context: UnpluginBuildContext & UnpluginContext,
  project: Project,
  result: Result,
  errorsThrow: boolean,
) {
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
  const isWebpackLike = framework === 'webpack' || framework === 'rspack'
  const errorsThrow = !isWebpackLike && framework !== 'esbuild'
  let root: string | undefined
  let isServing = false
  let made: Project | undefined
  const project = () => {
    made ??= new Project(options, root)
    return made
  }
  const takes = (kind: RegExp) => (id: string) =>
    id[0] !== '\0' && kind.test(fileOf(id)) && !NOT_CODE.test(id) && project().handles(fileOf(id))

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
      return deliver(
        this,
        project(),
        precompileScript(code, fileOf(id), project(), { typed: isWebpackLike }),
        errorsThrow,
      )
    },
    vite: {
      configResolved(config) {
        root = config.root
        isServing = config.command === 'serve'
      },
    },
    webpack(compiler) {
      root = compiler.context
    },
    rspack(compiler) {
      root = compiler.context
    },
    esbuild: {
      onLoadFilter: /\.(?:[cm]?[jt]sx?|fmt|sql|gotsql)$/,
      config(build) {
        root = build.absWorkingDir
        loaders = build.loader
      },
      loader: (_, id) => loaderOf(fileOf(id)),
    },
  }

  let loaders: Record<string, string> | undefined
  function loaderOf(file: string): 'js' | 'jsx' | 'ts' | 'tsx' {
    const extension = SCRIPT.exec(file)?.[0]
    return (extension ? (loaders?.[extension] ?? extension.replace(/^\.[cm]?/, '')) : 'js') as 'js'
  }

  /** A component is JavaScript only after its framework's plugin has compiled it. */
  const components: UnpluginOptions = {
    name: 'prefmt:components',
    enforce: 'post',
    transformInclude: takes(COMPONENT),
    transform(code, id) {
      // In development, Vue hands every import to a component's markup as a value.
      const strict = options.strict && !isServing
      return deliver(this, project(), precompileScript(code, fileOf(id), project(), { strict: !!strict }), true)
    },
  }

  return framework === 'vite' ? [scripts, components] : scripts
})
