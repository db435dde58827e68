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
  ChecksOf,
  Compile,
  Compiled,
  F,
  Fmt,
  FmtTag,
  Format,
  Formatter,
  FormatterSet,
  IfNamed,
  InferredFormatter,
  InferringKeys,
  Needed,
  NoOptions,
  PrintfValuesOf,
  Settled,
  Sprintf,
  TemplateFor,
  TextOf,
  ValuesFor,
  ValuesOf,
} from './api.ts'
export type { Check, Checked, Inferring } from './checks.ts'
export type { ReadFields } from './fields.ts'
export type { Names, Numeric, PrintfNumeric, WithRecords } from './values.ts'
