// How the edge copy and the CommonJS copy differ from the main one.
import type { Plugin } from 'rollup'
import { sourcePath } from './project.ts'

/** An edge build fails over a `new Function` and warns of Node's globals, even in code that never runs. */
export const forEdge: Plugin = {
  name: 'for-edge',
  load: (id) =>
    id === sourcePath('runtime/engine/generated.ts') ? 'export const generateRender = () => undefined' : null,
  renderChunk: (code) => code.replace(/(?<![\w.])(?:process\.(?=\w)|(?:set|clear)Immediate\()/g, 'globalThis.$&'),
}

const CLASS_TEST = /instanceof (Date|Map|Set|Error|Uint8Array)\b/g

const inAnyRealm = (name: string) =>
  `const Any${name} = { [Symbol.hasInstance]: (value) => value instanceof ${name} || Object.prototype.toString.call(value) === "[object ${name}]" };\n`

/**
 * Jest runs code in a realm of its own, where a Date or a Map that Node made is no instance of the global class.
 * Only this copy pays for the slower test.
 */
export const forAnyRealm: Plugin = {
  name: 'for-any-realm',
  renderChunk(code) {
    const names = new Set(Array.from(code.matchAll(CLASS_TEST), ([, name]) => name!))
    return code
      .replace(CLASS_TEST, 'instanceof Any$1')
      .replace(/^'use strict';\n/, (head) => head + [...names].map(inAnyRealm).join(''))
  },
}
