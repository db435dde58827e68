import { absorbs, joined } from '../program/pieces.ts'
import type { Digits, Value } from '../program/program.ts'
import { call, constant, partsOf } from '../program/values.ts'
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
  /** Whether each colour level needs tables of its own. */
  readonly readsLevel: boolean
  /** How many places in `tables` are taken. */
  tables: number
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
    case 'concat':
      return emitConcat(emitter, value.parts)
    case 'tabled':
      return emitTabled(emitter, value)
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

function emitTabled(emitter: ValueEmitter, { first, again, value, fixed }: Value & { kind: 'tabled' }): Code {
  const { linker, readsLevel, tables } = emitter
  emitter.tables += readsLevel ? 4 : 1
  const place = !readsLevel ? quote(tables) : tables > 0 ? js`level + ${quote(tables)}` : js`level`
  const list = (...values: Value[]) =>
    joinCode(
      values.map((inner) => emitValue(emitter, inner)),
      ', ',
    )
  const scale = (!fixed ? [] : fixed.factor === 1 ? [fixed.scale] : [fixed.scale, fixed.factor]).map(constant)
  const head = first === again ? js`` : js`${list(first)}, `
  const recalled = js`tables[${place}]?.recall(${list(again, ...scale)})`
  const kept = list(again, value, ...(fixed ? [fixed.tail] : []), ...scale)
  return js`(${head}${recalled} ?? ${linker.helper(fixed ? 'retainFixed' : 'retain')}(tables, ${place}, ${kept}))`
}

/** A template literal is as quick as a sum in V8, and JavaScriptCore joins three of its pieces in one step. */
function emitConcat(emitter: ValueEmitter, parts: Value[]): Code {
  if (parts.length === 2 && !canEndWith(parts[0]!, literalOf(parts[1])))
    return js`${emitOperand(emitter, parts[0]!)} + ${emitOperand(emitter, parts[1]!)}`
  const pieces: Code[] = []
  for (let i = 0; i < parts.length; i++) {
    const [part, text, next] = [parts[i]!, literalOf(parts[i]), literalOf(parts[i + 1])]
    if (text) pieces.push(inBackticks(text))
    else if (next && canEndWith(part, next)) {
      pieces.push(js`\${${emitEndingWith(emitter, part, next)}}`)
      i++
    } else pieces.push(js`\${${emitValue(emitter, part)}}`)
  }
  return js`\`${joinCode(pieces, '')}\``
}

const literalOf = (value?: Value) => (value?.kind === 'constant' ? `${value.value}` : '')

const isPadAfter = (value: Value, text: string): value is Value & { kind: 'call' } =>
  value.kind === 'call' && (value.helper === 'alignLeft' || value.helper === 'padEnd') && /^ {1,8}$/.test(text)

/** Whether the ordinary way through a value can write a text as a part of its last piece. */
function canEndWith(value: Value, text: string): boolean {
  if (value.kind === 'choose') return canEndWith(value.consequent, text)
  if (value.kind === 'operator') return value.operator === '??' && canEndWith(value.right, text)
  return isPadAfter(value, text) || absorbs(partsOf(value).at(-1)!, constant(text))
}

function emitEndingWith(emitter: ValueEmitter, value: Value, text: string): Code {
  const end = (inner: Value) => emitEndingWith(emitter, inner, text)
  if (value.kind === 'choose')
    return js`${emitOperand(emitter, value.test)} ? ${end(value.consequent)} : ${end(value.alternate)}`
  if (value.kind === 'operator' && value.operator === '??') {
    const right = value.right.kind === 'call' ? end(value.right) : js`(${end(value.right)})`
    return js`${emitOperand(emitter, value.left)}?.concat(${quote(text)}) ?? ${right}`
  }
  if (isPadAfter(value, text)) return emitValue(emitter, { ...value, args: [...value.args, constant(text.length)] })
  return emitValue(emitter, joined(value, constant(text)))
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

const LOOSE: Value['kind'][] = ['assign', 'concat', 'leveled', 'choose', 'operator']

function emitOperand(emitter: ValueEmitter, value: Value): Code {
  const code = emitValue(emitter, value)
  return LOOSE.includes(value.kind) ? js`(${code})` : code
}
