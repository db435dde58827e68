import type { Digits, Value } from '../program/program.ts'
import { call, constant } from '../program/values.ts'
import type { AnyHelper } from '../tree/helpers.ts'
import { access, type Code, identifier, inBackticks, joinCode, js, quote } from './code.ts'

/** The names that emitted code takes from its surroundings. */
export interface Linker {
  helper(name: AnyHelper): Code
  /** A new variable outside the function, in which a constant object is kept once it has been built. */
  store(): Code
}

export interface ValueEmitter {
  readonly linker: Linker
  /** The variables that the routine has named so far. It declares no others. */
  readonly named: Set<string>
}

export function emitLocal({ named }: ValueEmitter, name: string): Code {
  named.add(name)
  return identifier(name)
}

export const partialName = (routine: number): Code => identifier(`partial${routine}`)

export function emitValue(emitter: ValueEmitter, value: Value): Code {
  const emit = (inner: Value) => emitValue(emitter, inner)
  const operand = (inner: Value) => emitOperand(emitter, inner)
  switch (value.kind) {
    case 'constant':
      // Built on first use, so that the function works even before its module has run, as in an import cycle.
      return typeof value.value === 'object' && value.value
        ? js`(${emitter.linker.store()} ??= ${quote(value.value)})`
        : quote(value.value)
    case 'local':
      return emitLocal(emitter, value.name)
    case 'assign':
      return js`${emitLocal(emitter, value.name)} = ${emit(value.value)}`
    case 'call':
      return js`${emitter.linker.helper(value.helper)}(${joinCode(value.args.map(emit), ', ')})`
    case 'lookup': {
      const named = value.source.kind === 'local'
      const source = named ? emit(value.source) : emitLocal(emitter, 'parent')
      const first = named ? source : js`(parent = ${emit(value.source)})`
      return js`${emitter.linker.helper(value.helper)}(${access(value.from ? emitLocal(emitter, value.from) : first, value.key, !value.from)}, ${source}, ${quote(value.key)})`
    }
    case 'reader':
      return js`(item) => ${access(js`item`, value.key, true)}`
    case 'property':
      return access(operand(value.source), value.key, false)
    case 'concat': {
      // Two parts stay a sum, on which the offsets of a byte program rely.
      if (value.parts.length === 2) return js`${operand(value.parts[0]!)} + ${operand(value.parts[1]!)}`
      // As quick as a sum in V8, and JavaScriptCore joins three pieces of a template literal in one step.
      const piece = (part: Value) => (part.kind === 'constant' ? inBackticks(`${part.value}`) : js`\${${emit(part)}}`)
      return js`\`${joinCode(value.parts.map(piece), '')}\``
    }
    case 'tabled': {
      const [table, helper] = [emitter.linker.store(), emitter.linker.helper.bind(emitter.linker)]
      const recalled = js`${helper('recall')}(${table}, ${emit(value.first)})`
      return js`${recalled} ?? ${helper('retain')}(${table} ??= [], ${emit(value.again)}, ${emit(value.value)})`
    }
    case 'digits':
      return emit({ kind: 'call', helper: 'characters', args: value.parts.flatMap(codesOf), isText: true })
    case 'leveled': {
      const [plain, basic, palette, full] = value.texts.map(quote) as [Code, Code, Code, Code]
      if (basic === palette && palette === full) return js`level ? ${basic} : ${plain}`
      return js`level > 2 ? ${full} : level > 1 ? ${palette} : level ? ${basic} : ${plain}`
    }
    case 'choose':
      return js`${operand(value.test)} ? ${emit(value.consequent)} : ${emit(value.alternate)}`
    case 'operator': {
      const left = continues(value.left, value.operator) ? emit(value.left) : operand(value.left)
      return js`${left} ${value.operator as Code} ${operand(value.right)}`
    }
    case 'list':
      return js`[${joinCode(value.items.map(emit), ', ')}]`
    case 'invoke':
      return js`${partialName(value.routine)}(${emit(value.values)})`
  }
}

function codesOf(part: string | Digits): Value[] {
  if (typeof part === 'string') return part.split('').map((unit) => constant(unit.charCodeAt(0)))
  const { first, again, count, base } = part
  return Array.from({ length: count }, (_, i) => {
    const [whole, place] = [i === 0 ? first : again, count - 1 - i]
    if (base === 10) return call('digitAt', whole, constant(10 ** place))
    return call('bitsAt', whole, constant(place * Math.log2(base)), constant(base - 1))
  })
}

/** `a && b && c` needs no parentheses. */
const continues = (left: Value, operator: string) =>
  left.kind === 'operator' && left.operator === operator && operator !== '==='

const LOOSE: Value['kind'][] = ['assign', 'concat', 'leveled', 'choose', 'operator', 'tabled']

function emitOperand(emitter: ValueEmitter, value: Value): Code {
  const code = emitValue(emitter, value)
  return LOOSE.includes(value.kind) ? js`(${code})` : code
}
