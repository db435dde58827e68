import { fmt } from 'prefmt'

export default fmt`<user:>10>`
