export interface Frame {
  /** A path where the engine gave a file URL. */
  file: string
  line: number
  column: number
  /** Empty at the top level and in an anonymous function. */
  function: string
}

const V8_FRAME = /^\s+at (?:async )?(?:(.*?) \()?(.+):(\d+):(\d+)\)?$/
/** Firefox and Safari. A URL may hold an `@` too, but never before its first colon or slash. */
const AT_SIGN_FRAME = /^(?:([^@:]*)@)?(.+):(\d+):(\d+)$/

/** The frames of a stack, innermost first. Those of native code have no place, and are left out. */
export function framesOf(stack: unknown, message: string): Frame[] {
  if (typeof stack !== 'string') return []
  // V8 starts with the message, whose own lines could pass for frames.
  const header = /^\w*: /.exec(stack)?.[0]
  const frames =
    header && stack.startsWith(message, header.length) ? stack.slice(header.length + message.length) : stack
  return frames.split('\n').flatMap((text) => {
    const [, name = '', file, line, column] = V8_FRAME.exec(text) ?? AT_SIGN_FRAME.exec(text) ?? []
    return file ? { file: pathOf(file), line: Number(line), column: Number(column), function: plainName(name) } : []
  })
}

function pathOf(file: string): string {
  if (!file.startsWith('file:///')) return file
  const path = file.replace(/^file:\/\/(?:\/(?=[a-z]:))?|\?.*/gi, '')
  try {
    return decodeURIComponent(path)
  } catch {
    return path
  }
}

/** Drops what engines add to a function's name, and their words for having none. */
const plainName = (name: string) =>
  /<anonymous>$|<$|^(?:global|module|eval) code$/.test(name)
    ? ''
    : name.replace(/^(?:new |async\*|Object\.|Module\.)| \[as .*/g, '')
