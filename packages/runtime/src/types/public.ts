// Every type that a public function can infer. Each entry exports them, so that a library's declarations can name them.
export type {
  ColorLevel,
  EscapeName,
  FilterFunction,
  Locale,
  Options,
  Syntax,
  TypeFormatter,
} from '@prefmt/compiler/entries/shared.ts'
export type {
  Compile,
  F,
  Fmt,
  FmtTag,
  Format,
  Formatter,
  FormatterSet,
  InferredFormatter,
  PrintfValuesOf,
  Sprintf,
  ValuesOf,
} from './api.ts'
export type { Names, Numeric, PrintfNumeric, WithRecords } from './values.ts'
