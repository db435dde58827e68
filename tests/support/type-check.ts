import { join } from 'node:path'
import ts from 'typescript'
import { projectWith } from './folder.ts'

/** A project with this source, set up as a user's would be: strictly, and without Node's types. */
export function projectFor(source, more = {}) {
  const root = projectWith({ 'main.ts': source })
  const settings = { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', types: [], ...more }
  return { main: join(root, 'main.ts'), options: ts.convertCompilerOptionsFromJson(settings, root).options }
}

/** The message for each line that has an error, by the line's index, and what the check cost. */
export function checkLines(lines) {
  const { main, options } = projectFor(lines.join('\n'))
  const program = ts.createProgram([main], options)
  const file = program.getSourceFile(main)
  const errors = new Map(
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => [
        file.getLineAndCharacterOfPosition(start).line,
        ts.flattenDiagnosticMessageText(messageText, '\n'),
      ],
    ),
  )
  return { errors, instantiations: program.getInstantiationCount() }
}
