export { errorAs, errorIs } from './causes.ts'
export { errorf } from './errorf.ts'
export { LocatedError, type LocatedErrorOptions } from './located-error.ts'
