export * from '../engine/helpers.ts'
export { json } from '../filters/json.ts'
export { quote } from '../filters/text.ts'
export * from './conversions.ts'
