import { textCall } from '../program/values.ts'
import { namedStyles, styleMakers } from '../styles/styles.ts'
import { ALL_BUT_CSV, MARKUP } from './keeps.ts'
import { INSERT, SETTING } from './parameters.ts'
import type { FilterRecord, Filters } from './record.ts'

export function styleFilters(): Filters {
  const style: FilterRecord = {
    args: [],
    options: ['color'],
    takes: 'text',
    gives: 'text',
    // Its helper checks the limit for itself.
    cost: 'small',
    // A code before a CSV cell's quote makes that quote plain text.
    keeps: ALL_BUT_CSV,
    role: 'style',
    lower: ({ styled }) => styled(),
  }
  const filters: Record<string, FilterRecord> = {
    link: {
      ...style,
      args: [INSERT],
      cost: 'linear',
      // It ends in a backslash.
      keeps: MARKUP,
      role: 'link',
      lower: ({ value, args, asText, level }) => textCall('link', asText(value), level(), asText(args[0]!)),
    },
  }
  for (const [name, make] of Object.entries(styleMakers))
    filters[name] = { ...style, args: Array(make.length).fill(SETTING) }
  for (const name of namedStyles().keys()) filters[name] = style
  return filters
}
