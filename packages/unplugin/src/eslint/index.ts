import { typedTag } from './typed-tag.ts'
import { validTemplate } from './valid-template.ts'

// biome-ignore lint/suspicious/noExplicitAny: this must fit ESLint's own types, without depending on them
type Rule = any

export interface EslintPlugin {
  meta: { name: string }
  rules: Record<'valid-template' | 'typed-tag', Rule>
  configs: { recommended: { name: string; plugins: Record<string, Rule>; rules: Record<string, 'error'> } }
}

/**
 * Checks templates in ESLint.
 * @example
 * export default [prefmt.configs.recommended]
 */
const prefmt: EslintPlugin = {
  meta: { name: 'prefmt' },
  rules: { 'valid-template': validTemplate, 'typed-tag': typedTag },
  configs: { recommended: { name: 'prefmt/recommended', plugins: {}, rules: { 'prefmt/valid-template': 'error' } } },
}
prefmt.configs.recommended.plugins.prefmt = prefmt

export { prefmt as default, prefmt as 'module.exports' }
