export type { ByteStream, WebByteStream } from '../node/bulk/outlet.ts'
export { type WriteEach, writeEach } from '../node/bulk/write-each.ts'
export type { Roots } from '../node/file-tree.ts'
export { type LoadTemplatesOptions, loadTemplates } from '../node/load-templates.ts'
export {
  createPrinter,
  eprint,
  eprintln,
  live,
  type Print,
  type Printer,
  print,
  printf,
  println,
} from '../node/printer.ts'
export { pathFilters, type System, system, systemFunctions } from '../node/system.ts'
export type { Live, LiveOptions, LiveView } from '../terminal/live.ts'
export type { PrinterOptions } from '../terminal/output.ts'
export type { Stream } from '../terminal/stream.ts'
export type * from '../types/public.ts'
