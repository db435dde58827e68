import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { FormatError } from '@prefmt/compiler/entries/shared.ts'
import { readText } from '@prefmt/runtime/node/text-reader.ts'
import { filesBelow } from '@prefmt/unplugin/check.ts'
import { declarationOf, declarationPath, HEADER } from '@prefmt/unplugin/declare/files.ts'
import { TEMPLATE_FILE } from '@prefmt/unplugin/paths.ts'
import { Project } from '@prefmt/unplugin/project.ts'
import { readArguments } from './arguments.ts'
import { complain, counted, HELP, print, UsageError } from './messages.ts'
import { PROJECT_FLAGS, pluginOptionsFrom } from './project-flags.ts'

/** `prefmt types`: a declaration beside each template file and query file. */
export async function runTypes(args: string[]): Promise<void> {
  const { flags, positionals } = readArguments(args, { ...PROJECT_FLAGS, check: { type: 'boolean' } })
  if (flags.help) return print(HELP)
  if (positionals.length === 0) throw new UsageError('There is no path to write types for')
  const project = new Project(await pluginOptionsFrom(flags))
  const files = filesBelow(positionals, project)
  const templates = files.filter((file) => TEMPLATE_FILE.test(file))
  let changed = 0

  /** Undefined text removes the file. */
  function update(path: string, text: string | undefined): void {
    const current = existsSync(path) ? readText(path) : undefined
    if (current === text) return
    const name = project.label(path)
    if (current !== undefined && !current.startsWith(HEADER)) {
      if (text !== undefined) print(`${name} was not written by prefmt, and stays as it is\n`)
      return
    }
    changed++
    if (flags.check) complain(`${name} is ${current === undefined ? 'missing' : 'stale'}. Run prefmt types`)
    else replaceFile(path, text)
  }

  function reporting(action: () => void): void {
    try {
      action()
    } catch (error) {
      if (!(error instanceof FormatError)) throw error
      complain(
        error.code === 'filter' && !flags.config
          ? `${error.message}, and name the plugin's options with --config`
          : error.message,
      )
    }
  }

  for (const file of templates) reporting(() => update(declarationPath(file), declarationOf(file, project)))
  for (const file of files) {
    const source = file.replace(/\.d\.(fmt|sql|SQL|Sql|gotsql|GOTSQL)\.ts$/, '.$1')
    if (!existsSync(source)) reporting(() => update(file, undefined))
  }
  print(`${counted(templates.length, 'file')}: ${changed} ${flags.check ? 'out of date' : 'updated'}\n`)
}

/** Through a second file, so that an editor never reads half of it. */
function replaceFile(path: string, text: string | undefined): void {
  try {
    if (text === undefined) rmSync(path)
    else {
      writeFileSync(`${path}.new`, text)
      renameSync(`${path}.new`, path)
    }
  } catch (cause) {
    throw new FormatError('input', `Cannot write ${path}: ${(cause as Error).message}`, { file: path, cause })
  }
}
