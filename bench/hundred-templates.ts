import { seeded } from './random.ts'

const { pick } = seeded(3)

const NAMES = ['name', 'user', 'qty', 'price', 'total', 'id', 'count', 'share', 'path', 'status']
const SPECS = ['', '', '', ':<16', ':>10', ':>6d', ':05d', ':,', ':.2f', ':>12,.2f', ':+.1f', ':.1%', ':#x']
const WORDS = ['order', 'sent', 'for', 'failed', 'in', 'with', 'saved', 'of', 'left', 'at']

const field = () => `${pick(WORDS)} {${pick(NAMES)}${pick(SPECS)}}`

/** The source of a program with a hundred templates of three fields. */
export const hundredTemplates = [
  "import { fmt } from 'prefmt'",
  ...Array.from({ length: 100 }, (_, i) => `export const line${i} = fmt\`${field()} ${field()} ${field()}\``),
].join('\n')
