import { Templates } from '../engine/templates.ts'
import type { Sprintf } from '../types/api.ts'
import { printfLanguage } from './syntax.ts'

const printfTemplates = /* @__PURE__ */ new Templates(printfLanguage)

/**
 * C's sprintf, with Go's verbs and Python's `%(name)s`.
 * @example
 * sprintf('%-6s%5.1f%%', 'cpu', 42.25) // 'cpu    42.2%'
 */
export const sprintf = ((template: string, ...values: unknown[]) =>
  printfTemplates.renderer(template)(...values)) as Sprintf
