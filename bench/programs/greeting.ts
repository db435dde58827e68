import { fmt } from 'prefmt'

export default fmt`Hello, {name}! You have {qty} new messages.`
