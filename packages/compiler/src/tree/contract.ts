// The helpers that compiled code calls, as the compiler needs them to be. The runtime's `entries/contract.ts` checks
// that it has each. A built-in filter's helper is not here unless other code calls it too: its record is its contract.

/** The compiler knows how many arguments a helper takes, and not their types. */
type Any = never

export interface Helpers extends Reading, Writing, Steps, Markup, Printf, Go, Sql {}

/** Look-ups, conditions, and the limits of a call. */
interface Reading {
  blameAmong(error: Any, index: Any, places: Any, file?: Any): unknown
  blameItems(error: Any, loops: Any): unknown
  blame(error: Any, field?: Any): unknown
  chargeForLength(value: Any, budget: Any): unknown
  chargeForTable(body: Any, budget: Any): string
  enter(budget: Any, steps: Any): unknown
  leave(budget: Any, output: Any): string
  newBudget(): unknown
  spend(budget: Any, steps: Any, output: Any): unknown
  bounded(text: Any): string
  flattened(text: Any, pieces?: Any): string
  keysOf(value: Any): unknown
  itemsOf(value: Any): unknown
  keyAt(keys: Any, index: Any): unknown
  isNull(value: Any): boolean
  isNoNumber(value: Any): boolean
  isNoObject(value: Any): boolean
  isPlainText(value: Any, wanted: Any): boolean
  isNumber(value: Any): boolean
  isNumeric(value: Any): boolean
  equal(left: Any, right: Any, zone?: Any): boolean
  equalNumber(value: Any, number: Any): boolean
  identical(left: Any, right: Any): boolean
  distinct(left: Any, right: Any): boolean
  truthy(value: Any): boolean
  falsy(value: Any): boolean
  isEmpty(value: Any): boolean
  isNonempty(value: Any): boolean
  isZero(value: Any): boolean
  isNonzero(value: Any): boolean
  below(left: Any, right: Any, zone?: Any): boolean
  belowNumber(value: Any, number: Any): boolean
  atMost(left: Any, right: Any, zone?: Any): boolean
  atMostNumber(value: Any, number: Any): boolean
  above(left: Any, right: Any, zone?: Any): boolean
  aboveNumber(value: Any, number: Any): boolean
  atLeast(left: Any, right: Any, zone?: Any): boolean
  atLeastNumber(value: Any, number: Any): boolean
  unequal(left: Any, right: Any, zone?: Any): boolean
  unequalNumber(value: Any, number: Any): boolean
  anyOf(tests: Any): boolean
  find(found: Any, source: Any, key: Any): unknown
  findArgument(args: Any, index: Any): unknown
  findIn(found: Any, source: Any, key: Any): unknown
  isAbsent(value: Any): boolean
  namesAfter(args: Any, count: Any, tentative: Any): unknown
  optional(found: Any, source: Any, key: Any): unknown
  optionalIn(found: Any, source: Any, key: Any): unknown
  optionalUnlessArray(found: Any, source: Any, key: Any): unknown
  orUndefined(value: Any): unknown
  withNames(outer: Any, ...entries: Any[]): unknown
  argument(args: Any, index: Any): unknown
  field(found: Any, source: Any, key: Any): unknown
  fieldIn(found: Any, source: Any, key: Any): unknown
  lookUp(source: Any, key: Any): unknown
  propertiesOf(source: Any): unknown
  named(found: Any, source: Any, key: Any): unknown
  required(value: Any, key: Any, source?: Any): unknown
  uncallable(value: Any): unknown
  ownFormat(value: Any, spec: Any): string | undefined
  text(value: Any): string
  typedFormat(value: Any, spec: Any, types?: Any): string | undefined
  typedText(value: Any, types?: Any): string
  typed(value: Any, types?: Any): unknown
}

/** Specs, dates and styles. */
interface Writing {
  localName(clock: Any, reading: Any, besideDay: Any, locale?: Any): string
  clockIn(value: Any, zone: Any, otherwise?: Any): unknown
  clockOf(value: Any, zone?: Any, only?: Any): unknown
  fromEpoch(value: Any): unknown
  strftime(value: Any, pattern: Any, zone?: Any): string
  zeroPadded(number: Any, width: Any): string
  padBy(shown: Any, text: Any, codepoints: Any): string
  formatBy(value: Any, text: Any, codepoints: Any, locale?: Any, zone?: Any, types?: Any): string
  hasPlainSizes(value: Any, width: Any, ...precision: Any[]): boolean
  fixedDigits(value: Any, precision?: Any, type?: Any, grouping?: Any, alternate?: Any): string
  character(code: Any): string
  integerDigits(value: Any, separator?: Any): string
  radixDigits(value: Any, base: Any, upper?: Any, separator?: Any): string
  padDigits(digits: Any, width: Any, align: Any, fill: Any, codepoints?: Any): string
  padGrouped(head: Any, digits: Any, width: Any, separator: Any, size: Any): string
  padBetween(head: Any, digits: Any, width: Any, fill: Any, codepoints?: Any): string
  padEnd(digits: Any, width: Any, more?: Any): string
  retain(tables: Any, field: Any, value: Any, written: Any): string
  retainFixed(tables: Any, field: Any, value: Any, written: Any, tail: Any, scale: Any, factor?: Any): string
  isBelow(value: Any, limit: Any): boolean
  characters(...codes: Any[]): string
  digitAt(whole: Any, power: Any): unknown
  bitsAt(whole: Any, shift: Any, mask: Any): unknown
  isPlain(value: Any, count?: Any): boolean
  clipPlain(text: Any, columns: Any): string
  truncatePlain(text: Any, columns: Any): string
  upperPlain(text: Any): string
  lowerPlain(text: Any): string
  padStart(digits: Any, width: Any): string
  localDigits(value: Any, locale?: Any, precision?: Any, alternate?: Any): string
  localNumber(value: Any): unknown
  readBack(written: Any, locale?: Any): unknown
  hundredfold(value: Any): unknown
  uncutNumber(value: Any, precision: Any): unknown
  unsignZero(value: Any, places?: Any): unknown
  wholeNumber(value: Any): unknown
  wholeOrBytes(value: Any): unknown
  plainNumber(value: Any): unknown
  sign(value: Any, plus?: Any): string
  groupFraction(digits: Any, separator: Any): string
  exponentDigits(value: Any, precision?: Any, type?: Any, grouping?: Any, alternate?: Any): string
  generalDigits(value: Any, precision?: Any, type?: Any, grouping?: Any, alternate?: Any): string
  plainDigits(value: Any, grouping?: Any): string
  keepStyle(text: Any, open: Any, close: Any): string
  textInStyle(value: Any, open: Any, close: Any): string
  link(label: Any, level: Any, address: Any): string
  colorLevel(option?: Any): unknown
  paint(text: Any, level: Any, name: Any, ...args: Any[]): string
  alignByType(value: Any, width: Any): string
  alignLeft(value: Any, width: Any, more?: Any): string
  alignRight(value: Any, width: Any): string
  pad(shown: Any, width: Any, align: Any, fill: Any, codepoints?: Any): string
  clipCodePoints(text: Any, count?: Any): string
  clip(text: Any, columns?: Any, mark?: Any): string
}

/** What passes, specs and filters with a lowering of their own call. */
interface Steps {
  apply(filter: Any, ...args: Any[]): unknown
  escapeWith(value: Any, escaper: Any): string
  refuseSpec(value: Any, message: Any): string
  lower(value: Any): string
  title(value: Any): string
  json(value: Any, indent?: Any): string
  upper(value: Any): string
  codeStyle(value: Any, style: Any): string
  escapeStrings(value: Any, escaper: Any): unknown
  sizeOnly(value: Any): unknown
  url(value: Any): string
  html(value: Any): string
  shellWord(value: Any): string
  shellWords(value: Any): string
  blankNull(value: Any): unknown
  csvValue(value: Any, place: Any, isNumber?: Any, separators?: Any): string
  csvLeading(escaped: Any, mayHideSign: Any): string
  csvSettled(output: Any, separators: string): string
  terminal(value: Any): string
  disarmString(value: Any): unknown
  inspect(value: Any): string
  ascii(value: Any): string
  inspectLines(value: Any): string
  join(value: Any, separator?: Any): string
  typedItems(value: Any, types?: Any): unknown
  plural(value: Any, one: Any, other: Any, locale?: Any): string
  pluralOfDigits(digits: Any, forms: Any, locale?: Any): string
  pluralAmong(value: Any, forms: Any, locale?: Any): string
  percentage(value: Any, digits?: Any, locale?: Any): string
  percentOf(value: Any, whole: Any): string
  sortBy(value: Any, key?: Any, locale?: Any, zone?: Any, read?: Any): unknown
  sortIn(value: Any, key: Any, direction: Any, locale?: Any, zone?: Any, read?: Any): unknown
  entries(value: Any): unknown
  whereTrue(value: Any, key: Any, read?: Any): unknown
  currency(value: Any, code: Any, locale?: Any): string
  currencyTo(value: Any, code: Any, digits: Any, locale?: Any): string
  date(value: Any, pattern: Any, zone?: Any): string
  dateIn(value: Any, pattern: Any, zone: Any, otherwise?: Any): string
  recordsOf(value: Any): unknown
  cell(value: Any): string
  tableHtml(value: Any, aligns?: Any, style?: Any, mostWidth?: Any): string
  tabulate(body: Any, isHtml: Any, aligns?: Any, style?: Any, mostWidth?: Any): string
  cellIfText(value: Any): unknown
  asLines(value: Any, margin: Any, ending: Any): string
  hang(value: Any, margin: Any): string
  quote(value: Any): string
  wrapEscaped(value: Any, columns: Any): string
  wrapHtml(value: Any, columns: Any): string
}

/** The HTML escape outside text, and `prefmt/html`. */
interface Markup {
  harmless(value: Any, place: Any, pattern: Any, before: Any, after: Any): string
  inertSources(value: Any): string
  inertUrl(value: Any, before: Any, after: Any, isImage: Any): string
  unquoted(escaped: Any, ifEmpty?: Any): string
  scriptText(value: Any, signs: Any, ifEmpty: Any): string
  scriptValue(value: Any, form: Any, gap: Any): string
  htmlBlank(value: Any): unknown
  htmlName(value: Any, place: Any, pattern: Any, before: Any, after: Any): unknown
  htmlText(value: Any): string
  htmlContent(value: Any): string
  htmlAttribute(value: Any): string
  htmlWithoutTags(value: Any): string
  htmlUrlPart(value: Any): string
  htmlFragment(markup: Any): unknown
}

/** printf and the colour markups. */
interface Printf {
  errorMessage(value: Any): unknown
  ansiName(value: Any, level: Any): string
  isUnknownAnsiName(value: Any): boolean
  ansiSequence(value: Any, level: Any): string
  clifmtColor(body: Any, level: Any, layer: Any, color: Any): string
  cLeastDigits(digits: Any, precision?: Any, separator?: Any): string
  cPad(head: Any, digits: Any, width: Any, left: Any, zeros: Any): string
  cUnsigned(value: Any, bits: Any): unknown
  cOctalOperand(value: Any, bits?: Any): unknown
  cNarrow(value: Any, bits: Any, signed: Any): unknown
  cCodePoint(value: Any, shown: Any, digits?: Any): string
  cClipped(value: Any, verb: Any, precision?: Any, codepoints?: Any): string
  cWidth(star: Any): unknown
  cPrecision(star: Any): unknown
  cInteger(value: Any): unknown
  cHexOperand(value: Any, bits: Any): unknown
  cCharacter(value: Any): string
  cBoolean(value: Any): string
  cTypeName(value: Any): string
  cLiteral(value: Any): string
  cAlign(shown: Any, width: Any, left: Any, codepoints?: Any): string
  cIsFinite(value: Any): boolean
  cOctal(digits: Any): string
  cDouble(value: Any): unknown
  cHexDigits(value: Any, precision?: Any, type?: Any, alternate?: Any): string
}

/** Go's templates and go-formatter. */
interface Go {
  goIndex(value: Any, ...keys: Any[]): unknown
  goItems(value: Any): unknown
  goKeys(value: Any): unknown
  goLen(value: Any): unknown
  goSlice(value: Any, ...indexes: Any[]): unknown
  goEq(left: Any, right: Any, ...others: Any[]): boolean
  goGe(left: Any, right: Any): boolean
  goGt(left: Any, right: Any): boolean
  goLe(left: Any, right: Any): boolean
  goLt(left: Any, right: Any): boolean
  goNe(left: Any, right: Any): boolean
  goNot(value: Any): boolean
  goTruth(value: Any): boolean
  goHtml(...args: Any[]): string
  goJs(...args: Any[]): string
  goUrlQuery(...args: Any[]): string
  goMethod(owner: Any, key: Any, ...args: Any[]): unknown
  goField(found: Any, source: Any, key: Any): unknown
  goNextField(found: Any, source: Any, key: Any): unknown
  goFault(message: Any, ...operands: Any[]): unknown
  goResult(value: Any): unknown
  goRequired(value: Any, key: Any): unknown
  goCall(callee: Any, ...args: Any[]): unknown
  goChargeForText(value: Any, budget: Any): unknown
  goRaw(value: Any): unknown
  goOrZero(value: Any): unknown
  goArgument(value: Any, index: Any): unknown
  goNamed(args: Any, name: Any): unknown
  goUnused(value: Any, lead: Any, types?: Any): string
  goIndent(value: Any): string
  goArguments(values: Any): unknown
  goNextArgument(args: Any): unknown
  goObject(args: Any): unknown
  goHasNamed(args: Any, name: Any): boolean
  goRgb(level: Any, ...parts: Any[]): string
  goColor(level: Any, name: Any): string
  goBright(color: Any): string
  goBackground(color: Any): string
  goForeground(color: Any): string
  goOff(style: Any): string
  goNow(): unknown
  goTimestamp(value: Any, zone?: Any): string
  goPrint(...args: Any[]): string
  goPrintln(...args: Any[]): string
  goText(value: Any, absent?: Any): string
  goTexts(value: Any, absent?: Any): unknown
  goPrintf(format: Any, ...args: Any[]): string
  goVerb(value: Any, verb: Any): string
  goIsString(value: Any, ...stars: Any[]): boolean
  goIsInteger(value: Any, ...stars: Any[]): boolean
  goIsFinite(value: Any, ...stars: Any[]): boolean
  goIsTime(value: Any, key: Any, ...args: Any[]): boolean
  goTime(value: Any, key: Any, zone?: Any, ...args: Any[]): unknown
}

/** Queries. */
interface Sql {
  sqlIsValue(value: Any): boolean
  sqlAssigns(draft: Any, canAssign: Any): boolean
  sqlCheckAbsence(source: Any): boolean
  sqlLose(draft: Any, source: Any, wanted: Any): unknown
  sqlOperand(value: Any, operator: Any): unknown
  sqlValues(source: Any): unknown
  sqlQuery(plan: Any, values: Any, allPlain?: Any): unknown
  sqlDraft(origin: Any): unknown
  sqlWrite(draft: Any, piece: Any): unknown
  sqlPut(draft: Any, value: Any, binding: Any): unknown
  sqlDone(draft: Any): unknown
  sqlConstant(shape: Any): unknown
  sqlRenumber(query: Any, placeholder?: Any): unknown
  sqlAwaited(value: Any, withItems?: Any): unknown
  sqlBindInOrder(query: Any, values: Any, shape: Any): unknown
  sqlWithLists(query: Any): unknown
  sqlWithoutList(query: Any, values: Any): unknown
  sqlIdent(name: Any): unknown
  sqlIsNull(value: Any): boolean
  sqlIsPresent(value: Any): boolean
  sqlList(value: Any): unknown
  sqlOneOf(value: Any, ...words: Any[]): unknown
  sqlPattern(value: Any, before: Any, after: Any, dialect: Any): string
  sqlRaw(text: Any): unknown
  sqlRows(list: Any, keys: Any): unknown
  sqlUnread(message: Any): unknown
  sqlSpread(list: Any): unknown
}
