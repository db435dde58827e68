import type { Program } from '../program/program.ts'
import type { AnyHelper } from '../tree/helpers.ts'
import { type Code, identifier, joinCode, js } from './code.ts'
import { emit } from './index.ts'

/** A program as the function `render` with its own variables, and the helpers that it expects under their own names. */
export function emitStandalone(program: Program): { code: Code; helpers: AnyHelper[] } {
  const helpers = new Set<AnyHelper>()
  const stores: Code[] = []
  const render = emit(program, 'render', {
    helper(name) {
      helpers.add(name)
      return identifier(name)
    },
    store: () => stores[stores.push(identifier(`data${stores.length + 1}`)) - 1]!,
  })
  return { code: stores.length > 0 ? js`var ${joinCode(stores, ', ')};\n${render}` : render, helpers: [...helpers] }
}

/** A program as an ES module whose default export is its function. */
export function emitModule(program: Program): string {
  const { code, helpers } = emitStandalone(program)
  const imports = helpers.length > 0 ? `import { ${helpers.sort().join(', ')} } from "prefmt/helpers";\n\n` : ''
  return `${imports}${code}\n\nexport default render;\n`
}
