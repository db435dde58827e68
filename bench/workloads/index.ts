import type { Workload } from '../workload.ts'
import { blocks } from './blocks.ts'
import { collections } from './collections.ts'
import { escapes } from './escapes.ts'
import { fields } from './fields.ts'
import { go } from './go.ts'
import { lines } from './lines.ts'
import { main } from './main.ts'
import { pages } from './pages.ts'
import { quantities } from './quantities.ts'
import { queries } from './queries.ts'
import { reports } from './reports.ts'
import { specs } from './specs.ts'
import { styles } from './styles.ts'
import { text } from './text.ts'

const everyday = [
  text,
  collections,
  quantities,
  reports,
  escapes,
  pages,
  specs,
  fields,
  blocks,
  styles,
  go,
  queries,
].flat()

export const groups: Record<'lines' | 'main' | 'everyday', Workload[]> = { lines, main, everyday }
