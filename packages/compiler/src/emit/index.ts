import { parametersOf } from '../program/locals.ts'
import type { ErrorMark, Program, Routine, Statement, Value } from '../program/program.ts'
import { assign, concat, local } from '../program/values.ts'
import { type Code, identifier, joinCode, js, quote } from './code.ts'
import { emitLocal, emitValue, type Linker, partialName, type ValueEmitter } from './values.ts'

/** Writes a program as one function declaration. `new Function` and the plugin differ only in their linker. */
export function emit(program: Program, name: string, linker: Linker): Code {
  const { gathers, routines, readsLevel } = program
  const names = parametersOf(program).map(identifier)
  if (gathers) names.push(js`...${names.pop()!}`)
  const partials = routines.slice(1).flatMap((routine, i) => {
    return block(js`function ${partialName(i + 1)}(values)`, emitRoutine(routine, linker, readsLevel))
  })
  const head = js`function ${identifier(name)}(${joinCode(names, ', ')})`
  return joinCode(block(head, emitRoutine(routines[0]!, linker, readsLevel).concat(partials)), '\n')
}

const block = (head: Code, lines: Code[]): Code[] =>
  [js`${head} {`].concat(
    lines.map((line) => js`  ${line}`),
    js`}`,
  )

function emitRoutine({ locals, body, result, rescue }: Routine, linker: Linker, readsLevel: boolean): Code[] {
  const only = body.length === 1 && result.kind === 'local' ? body[0] : undefined
  if (only?.kind === 'append' && only.value.kind === 'constant') return [js`return ${quote(only.value.value)};`]

  const emitter: ValueEmitter = { linker, named: new Set(['at']), readsLevel, tables: 0 }
  const last = body.at(-1)
  const final = result.kind === 'local' ? outputAfter(last) : undefined
  const lines = final ? [...emitBody(emitter, body.slice(0, -1)), ...mark(final.errorMark)] : emitBody(emitter, body)
  lines.push(js`return ${emitValue(emitter, final?.value ?? result)};`)
  // Those that most templates have come first, so a minifier names them alike in each, and the bundle packs better.
  const variables = ['at', ...locals, 'parent']
    .filter((name) => emitter.named.has(name))
    .map((name) => (name === 'out' ? js`out = ""` : identifier(name)))
  if (emitter.tables > 0) variables.unshift(js`tables = ${linker.store()} ??= []`)
  const attempt = block(js`try`, lines)
  const handler = block(js`${attempt.pop()!} catch (error)`, [js`throw ${emitValue(emitter, rescue)};`])
  return [js`let ${joinCode(variables, ', ')};`].concat(attempt, handler)
}

/** What the output is after a statement that only writes to it, so that a routine can return that at once. */
function outputAfter(statement: Statement | undefined): { errorMark: ErrorMark; value: Value } | undefined {
  if (statement?.kind === 'append')
    return { errorMark: statement.errorMark, value: concat(local('out'), statement.value) }
  const assigned = statement?.kind === 'run' && statement.value.kind === 'assign' && statement.value
  return assigned && assigned.name === 'out' ? { errorMark: statement.errorMark, value: assigned.value } : undefined
}

const emitBody = (emitter: ValueEmitter, body: Statement[]): Code[] =>
  body.flatMap((statement) => emitStatement(emitter, statement))

const mark = (errorMark: ErrorMark): Code[] => (errorMark === undefined ? [] : [js`at = ${quote(errorMark)};`])

function emitStatement(emitter: ValueEmitter, statement: Statement): Code[] {
  switch (statement.kind) {
    case 'append': {
      const { name, value } = statement
      // `out += a + b` would make a bushy rope, and one that leans left is quicker to flatten.
      const line =
        value.kind === 'concat'
          ? emitValue(emitter, assign(name, concat(local(name), value)))
          : js`${emitLocal(emitter, name)} += ${emitValue(emitter, value)}`
      return [...mark(statement.errorMark), js`${line};`]
    }
    case 'run':
      return [...mark(statement.errorMark), js`${emitValue(emitter, statement.value)};`]
    case 'if': {
      const lines = mark(statement.branches[0]!.errorMark)
      const add = (head: Code, body: Statement[]) => {
        for (const line of block(head, emitBody(emitter, body))) lines.push(line)
      }
      statement.branches.forEach(({ errorMark, test, body }, i) => {
        const code = emitValue(emitter, test)
        add(i === 0 ? js`if (${code})` : js`${lines.pop()!} else if (at = ${quote(errorMark)}, ${code})`, body)
      })
      if (statement.otherwise.length > 0) add(js`${lines.pop()!} else`, statement.otherwise)
      return lines
    }
    case 'loop': {
      const index = statement.index ? [emitLocal(emitter, statement.index)] : []
      const head = js`for (${emitLocal(emitter, statement.item)} of ${emitValue(emitter, statement.items)})`
      const body = index.map((name) => js`${name}++;`).concat(emitBody(emitter, statement.body))
      return mark(statement.errorMark).concat(
        index.map((name) => js`${name} = -1;`),
        block(head, body),
      )
    }
    default:
      return [statement.kind === 'break' ? js`break;` : js`continue;`]
  }
}
