export { compile } from 'prefmt'
