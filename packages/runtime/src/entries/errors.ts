export { errorAs, errorIs } from '../errors/causes.ts'
export { errorf } from '../errors/errorf.ts'
export { LocatedError, type LocatedErrorOptions } from '../errors/located-error.ts'
export type * from '../types/public.ts'
