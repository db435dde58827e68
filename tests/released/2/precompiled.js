// Uses each kind of template and each public function. `precompiled.js` is this file as the release's plugin wrote it.
import { above as pf$above, alignByType as pf$alignByType, alignLeft as pf$alignLeft, alignRight as pf$alignRight, ansiName as pf$ansiName, ansiSequence as pf$ansiSequence, anyOf as pf$anyOf, apply as pf$apply, argument as pf$argument, asLines as pf$asLines, ascii as pf$ascii, atLeast as pf$atLeast, atMost as pf$atMost, bar as pf$bar, below as pf$below, bind as pf$bind, blame as pf$blame, blameAmong as pf$blameAmong, bounded as pf$bounded, bytes as pf$bytes, cAlign as pf$cAlign, cBoolean as pf$cBoolean, cCharacter as pf$cCharacter, cClipped as pf$cClipped, cCodePoint as pf$cCodePoint, cDouble as pf$cDouble, cHexDigits as pf$cHexDigits, cHexOperand as pf$cHexOperand, cInteger as pf$cInteger, cIsFinite as pf$cIsFinite, cLeastDigits as pf$cLeastDigits, cLiteral as pf$cLiteral, cNarrow as pf$cNarrow, cOctal as pf$cOctal, cOctalOperand as pf$cOctalOperand, cPad as pf$cPad, cPrecision as pf$cPrecision, cTypeName as pf$cTypeName, cUnsigned as pf$cUnsigned, cWidth as pf$cWidth, camel as pf$camel, capitalize as pf$capitalize, cell as pf$cell, cellIfText as pf$cellIfText, character as pf$character, chargeForLength as pf$chargeForLength, chargeForTable as pf$chargeForTable, clifmtColor as pf$clifmtColor, clip as pf$clip, clipCodePoints as pf$clipCodePoints, clockOf as pf$clockOf, codeStyle as pf$codeStyle, colorLevel as pf$colorLevel, compact as pf$compact, constant as pf$constant, csv as pf$csv, csvChecked as pf$csvChecked, csvMarked as pf$csvMarked, csvPart as pf$csvPart, csvQuoted as pf$csvQuoted, currency as pf$currency, date as pf$date, disarmString as pf$disarmString, dividedBy as pf$dividedBy, duration as pf$duration, enter as pf$enter, equal as pf$equal, errorMessage as pf$errorMessage, errorWith as pf$errorWith, escapeStrings as pf$escapeStrings, escapeUnlessNumber as pf$escapeUnlessNumber, escapeWith as pf$escapeWith, exponentDigits as pf$exponentDigits, falsy as pf$falsy, field as pf$field, fieldIn as pf$fieldIn, find as pf$find, findArgument as pf$findArgument, findIn as pf$findIn, first as pf$first, fixedDigits as pf$fixedDigits, flattened as pf$flattened, formatBy as pf$formatBy, fromEpoch as pf$fromEpoch, generalDigits as pf$generalDigits, goArgument as pf$goArgument, goArguments as pf$goArguments, goBackground as pf$goBackground, goBright as pf$goBright, goCall as pf$goCall, goChargeForText as pf$goChargeForText, goColor as pf$goColor, goEq as pf$goEq, goField as pf$goField, goForeground as pf$goForeground, goGe as pf$goGe, goGt as pf$goGt, goHasNamed as pf$goHasNamed, goHtml as pf$goHtml, goIndent as pf$goIndent, goIndex as pf$goIndex, goIsFinite as pf$goIsFinite, goIsInteger as pf$goIsInteger, goIsString as pf$goIsString, goIsTime as pf$goIsTime, goItems as pf$goItems, goJs as pf$goJs, goKeys as pf$goKeys, goLe as pf$goLe, goLen as pf$goLen, goLt as pf$goLt, goMethod as pf$goMethod, goNamed as pf$goNamed, goNe as pf$goNe, goNextArgument as pf$goNextArgument, goNextField as pf$goNextField, goNot as pf$goNot, goNow as pf$goNow, goObject as pf$goObject, goOff as pf$goOff, goOrZero as pf$goOrZero, goPrint as pf$goPrint, goPrintf as pf$goPrintf, goPrintln as pf$goPrintln, goRaw as pf$goRaw, goRequired as pf$goRequired, goResult as pf$goResult, goRgb as pf$goRgb, goSlice as pf$goSlice, goText as pf$goText, goTime as pf$goTime, goTimestamp as pf$goTimestamp, goTruth as pf$goTruth, goUnused as pf$goUnused, goUrlQuery as pf$goUrlQuery, goVerb as pf$goVerb, groupFraction as pf$groupFraction, hang as pf$hang, hasPlainSizes as pf$hasPlainSizes, html as pf$html, hundredfold as pf$hundredfold, indent as pf$indent, inspect as pf$inspect, inspectLines as pf$inspectLines, integerDigits as pf$integerDigits, isAbsent as pf$isAbsent, isEmpty as pf$isEmpty, isNonempty as pf$isNonempty, isNonzero as pf$isNonzero, isNumber as pf$isNumber, isNumeric as pf$isNumeric, isUnknownAnsiName as pf$isUnknownAnsiName, isZero as pf$isZero, iso as pf$iso, itemsOf as pf$itemsOf, join as pf$join, js as pf$js, json as pf$json, kebab as pf$kebab, keepStyle as pf$keepStyle, keyAt as pf$keyAt, keysOf as pf$keysOf, last as pf$last, leave as pf$leave, length as pf$length, link as pf$link, list as pf$list, liveWith as pf$liveWith, localDate as pf$localDate, localDigits as pf$localDigits, localName as pf$localName, localNumber as pf$localNumber, localTime as pf$localTime, lookUp as pf$lookUp, lower as pf$lower, map as pf$map, mergeOptions as pf$mergeOptions, minus as pf$minus, names as pf$names, namesAfter as pf$namesAfter, newBudget as pf$newBudget, number as pf$number, openOutput as pf$openOutput, optional as pf$optional, optionalIn as pf$optionalIn, orUndefined as pf$orUndefined, ordinal as pf$ordinal, ownFormat as pf$ownFormat, pad as pf$pad, padBetween as pf$padBetween, padDigits as pf$padDigits, padEnd as pf$padEnd, padGrouped as pf$padGrouped, padStart as pf$padStart, paint as pf$paint, pascal as pf$pascal, percentOf as pf$percentOf, percentage as pf$percentage, plainDigits as pf$plainDigits, plainNumber as pf$plainNumber, plural as pf$plural, pluralAmong as pf$pluralAmong, plus as pf$plus, precisionText as pf$precisionText, quote as pf$quote, radixDigits as pf$radixDigits, recordsOf as pf$recordsOf, refuseSpec as pf$refuseSpec, relative as pf$relative, repeat as pf$repeat, replace as pf$replace, required as pf$required, reverse as pf$reverse, shell as pf$shell, sign as pf$sign, sizeOnly as pf$sizeOnly, slice as pf$slice, snake as pf$snake, snapshot as pf$snapshot, sort as pf$sort, spend as pf$spend, split as pf$split, sqlAssigns as pf$sqlAssigns, sqlAwaited as pf$sqlAwaited, sqlBindInOrder as pf$sqlBindInOrder, sqlCheckAbsence as pf$sqlCheckAbsence, sqlConstant as pf$sqlConstant, sqlDone as pf$sqlDone, sqlDraft as pf$sqlDraft, sqlIdent as pf$sqlIdent, sqlIsNull as pf$sqlIsNull, sqlIsPresent as pf$sqlIsPresent, sqlIsValue as pf$sqlIsValue, sqlList as pf$sqlList, sqlOneOf as pf$sqlOneOf, sqlPattern as pf$sqlPattern, sqlPut as pf$sqlPut, sqlQuery as pf$sqlQuery, sqlRaw as pf$sqlRaw, sqlRenumber as pf$sqlRenumber, sqlSpread as pf$sqlSpread, sqlWithoutList as pf$sqlWithoutList, sqlWrite as pf$sqlWrite, standardError as pf$standardError, standardOutput as pf$standardOutput, stripAnsi as pf$stripAnsi, sum as pf$sum, table as pf$table, tabulate as pf$tabulate, terminal as pf$terminal, text as pf$text, times as pf$times, title as pf$title, trim as pf$trim, truncate as pf$truncate, truthy as pf$truthy, twoDigitsAfter as pf$twoDigitsAfter, typed as pf$typed, typedFormat as pf$typedFormat, typedItems as pf$typedItems, typedText as pf$typedText, uncallable as pf$uncallable, unequal as pf$unequal, unsignZero as pf$unsignZero, upper as pf$upper, url as pf$url, wholeNumber as pf$wholeNumber, wholeOrBytes as pf$wholeOrBytes, withNames as pf$withNames, wrap as pf$wrap, wrapHtml as pf$wrapHtml, zeroPadded as pf$zeroPadded } from "prefmt/helpers";;
;
;
import { compileSql, ident, insertBatches, join, json, raw, set, sql } from 'prefmt/sql'
;

const at = new Date('2021-01-03T04:05:06.078Z')
const rows = [{ name: 'tea', n: 3 }, { name: 'oat <milk>', n: 120 }]
const link = new URL('https://a.example/b')
const pf$options21 = /* @__PURE__ */ pf$snapshot({ filters: { twice: (n) => n * 2 }, locale: 'de', timeZone: 'Asia/Tokyo' });
const pf$options43 = /* @__PURE__ */ pf$snapshot({ escape: 'html', color: 0 });
const pf$options15 = /* @__PURE__ */ pf$snapshot({ types: [[URL, (url, spec) => url[spec || 'pathname']]] });
const flat = ({ text, values }) => [text, values]
let written = ''
const stream = { write: (text) => (written += text) }
const pf$output2 = pf$openOutput(stream, { color: 1 });
pf$output2.println(pf$render1, pf$output2.options, 1)
pf$output2.print(pf$render3, 7)
pf$standardOutput().print(pf$render4, '')
pf$standardError().print(pf$render5, '')
pf$liveWith(pf$render6, { a: 1 }, { stream }).done({ b: 2 })

function failure(action) {
  try {
    action()
  } catch ({ code, field, line, column }) {
    return { code, field, line, column }
  }
}

export const results = [
  written,

  // Specs
  [1234.565, -0.004, '12.345', 12n, Number.NaN].map((x) => pf$render7(x)),
  [255, -255, 2n ** 70n].map((x) => pf$render8(x)),
  pf$render9('東京', 'a', 3, 2, 'abc', 65, 'a', 'b'),
  pf$render10({ x: 1.5, w: 6, p: 2, spec: '+.1e' }),
  pf$render11('東京', '東'),
  pf$render12({ user: 'ada', n: 1e4 }),
  pf$render13([1, 2], 1500, 'é cd'),
  pf$render14(pf$options15, link, [link], 'protocol'),

  // Filters
  pf$render16('ab Cd'),
  pf$render17('ab cd'),
  pf$render18({ l: [10, 9], rows, o: { a: 1 }, key: 'a' }),
  pf$render19(90000, 0.5),
  pf$render20(pf$options21, { n: 1000, l: ['a', 'b'] }),
  pf$bind(pf$render22, /* @__PURE__ */ pf$snapshot({ locale: 'pl' }))(3),

  // Dates
  pf$render23(pf$options21, at),
  pf$render24(pf$options21, { at, pattern: '%B' }),
  pf$render25(pf$options21, at, { now: '2021-01-06T04:00Z' }),

  // Blocks, names and layout
  pf$render26({ l: ['a', 'b'] }),
  pf$render27({ a: 1, o: { k: 1 }, rows }),
  pf$render28(0, { a: 1 }),
  pf$render29({ a: 1 }, { b: 3 }),
  pf$render30(0, 1, { a: 2 }),
  pf$render32({ a: 'abc', w: 2 }),
  pf$render33({ a: [1] }),
  pf$render34({ a: 1 }),
  pf$render35({ a: 1 }),
  pf$render36(rows),
  pf$render37({ b: '\t', l: [1, 2] }),
  pf$render38({ b: '1\n2' }),
  pf$render39(

'b\nc'
),
  pf$bind(pf$render40, /* @__PURE__ */ pf$snapshot({ color: 3 }))('x', { c: 'red' }),

  // Escapes
  pf$render41(`<a, 'b'>`),
  pf$render42(pf$options43, { a: '<', n: 1 }),
  pf$render44({ a: 'a b', b: "'" }),
  pf$render45({ a: 'A"', b: '=B', n: 1, l: ['a,b'] }),
  pf$render46({ a: 'a,b', b: 1 }),
  pf$render47('\x07'),
  pf$render48({ a: 'a', w: 3 }),
  pf$bind(pf$render49, /* @__PURE__ */ pf$snapshot(pf$mergeOptions(pf$options21, { escape: 'html', locale: 'en' })))({ a: '<', n: 1000 }),
  pf$bind(pf$render50, /* @__PURE__ */ pf$snapshot({ escape: (text) => `[${text}]`, filters: { twice: (...all) => all.join() } }))({ a: 'a', n: 1 }),

  // printf and the markups
  pf$render51(3.9, 'a', 1, 255, -1, 200, -8, 1, 2, 5, 8, 3, 1e-9, 'a', true, 1, [1], 233, 65, 1.5),
  pf$render52(42, 3, 'a', 'b', 'abc', 1.5, { a: 1 }, 'ff'.length, { a: 1 }),
  pf$render53('<', { a: '>' }),
  pf$errorWith(pf$render54, 'a', new Error('gone')).message,
  pf$bind(pf$render55, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a') + pf$bind(pf$render56, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a'),
  pf$bind(pf$render57, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('RED', 'a') + pf$bind(pf$render58, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a', 'red'),
  pf$bind(pf$render59, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1, escape: 'html' }))('RED', '<'),

  // Go
  pf$render60({ m: { b: 2, a: 1 }, l: ['<'] }),
  pf$render64({ n: 1, z: 0, s: 'a <b', p: '%03d', l: [1] }),
  pf$bind(pf$render71, /* @__PURE__ */ pf$snapshot({ syntax: undefined, timeZone: 'UTC', filters: { twice: (n) => n * 2 } }))({ o: { a: 1, add: (n) => n + 1 }, fn: (n) => -n, at }),
  pf$render74({ a: 1 }),
  pf$bind(pf$render76, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a', { name: 'n' }, 'unused'),
  pf$bind(pf$render78, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 3, timeZone: 'UTC' }))({ X: 1, at }),
  pf$render80('<'),

  // SQL
  flat(pf$render82(raw('1'), ident('t'), join([pf$render84(1), pf$render86([2, 3])], ' or '))),
  flat(pf$render88(set({ a: json([1]) }), 1)),
  flat(pf$render90({ a: 'a', b: '1', l: [1, 2], c: 3, o: { d: 'd' } })),
  flat(pf$render92({ a: 1, b: [2], c: '%', d: null })),
  flat(pf$bind(pf$render114, /* @__PURE__ */ pf$snapshot({ dialect: 'mssql', placeholder: (n) => `?${n}`, partials: { p: '{&a}' } }))({ a: 1, b: null, d: 'asc' })),
  flat(pf$render124([1, 2])),
  flat(pf$render127({ a: 1 })),
  flat(pf$render131({ a: 1, l: [2, 3] })),
  insertBatches('t', [{ a: 1 }, { a: 2 }]).map(flat),

  // Faults
  failure(() => pf$render139({ a: 'x' })),
  failure(() => pf$render140({ a: 1 })),
  failure(() => pf$render141(1234567)),
  failure(() => pf$render142(1)),
  failure(() => pf$render143({ a: 'x' })),
  failure(() => pf$render144({ a: null })),
  failure(() => pf$render146({ a: 1 })),
  failure(() => pf$render149({})),
]

function pf$render1(options, ...args) {
  let value1, level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "0";
    return (level ? "\u001b[31m" : "") + pf$keepStyle(pf$ownFormat(value1 = pf$argument(args, 0), ">4") ?? pf$alignRight(value1, 4), level ? "\u001b[31m" : "", "\u001b[39m") + (level ? "\u001b[39m" : "");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render3(...args) {
  let number1, at;
  try {
    at = "%03d";
    return pf$padBetween(pf$sign(number1 = pf$cInteger(pf$argument(args, 0))), pf$integerDigits(number1), 3, "0");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render4(...args) {
  let at;
  try {
    at = "0";
    return pf$text(pf$argument(args, 0));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render5(...args) {
  let at;
  try {
    at = "0";
    return pf$text(pf$argument(args, 0));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render6(options, values) {
  let out = "", found1, at;
  try {
    values = pf$names(values);
    at = "a";
    out = pf$isAbsent(found1 = pf$find(values.a, values, "a")) ? "" : pf$text(found1);
    at = "b";
    return out + (pf$isAbsent(found1 = pf$find(values.b, values, "b")) ? "" : pf$text(found1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render7(...args) {
  let out = "", value1, number2, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), ".2f") ?? (pf$sign(value1) + pf$fixedDigits(value1, 2))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "z,.2f") ?? (pf$sign(number2 = pf$unsignZero(value1, 2)) + pf$fixedDigits(number2, 2, "f", ","))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "012.1f") ?? pf$padBetween(pf$sign(value1), pf$fixedDigits(value1, 1), 12, "0")) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ".1%") ?? (pf$sign(number2 = pf$hundredfold(value1)) + pf$fixedDigits(number2, 1) + "%")) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ",") ?? (pf$sign(number2 = pf$plainNumber(value1)) + pf$plainDigits(number2, ","))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "+.3e") ?? (pf$sign(value1, "+") + pf$exponentDigits(value1, 3))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "g") ?? (pf$sign(value1) + pf$generalDigits(value1, 6, "g"))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "*^9.3") ?? (pf$isNumeric(value1) ? pf$padDigits(pf$sign(value1) + pf$generalDigits(value1, 3), 9, "^", "*") : pf$pad(pf$clip(pf$text(value1), 3), 9, "^", "*"))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "012,.1f") ?? pf$padGrouped(pf$sign(value1), pf$fixedDigits(value1, 1, "f", ","), 12, ",", 3)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ".6_f") ?? (pf$sign(value1) + pf$groupFraction(pf$fixedDigits(value1, 6), "_"))) + " ";
    at = "0";
    return out + (pf$ownFormat(value1 = pf$argument(args, 0), "<9.1f") ?? pf$padEnd(pf$sign(value1) + pf$fixedDigits(value1, 1), 9)) + "|";
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render8(...args) {
  let out = "", value1, number2, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), "d") ?? (pf$sign(number2 = pf$wholeNumber(value1)) + pf$integerDigits(number2))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ",d") ?? (pf$sign(number2 = pf$wholeNumber(value1)) + pf$integerDigits(number2, ","))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "06d") ?? pf$padBetween(pf$sign(number2 = pf$wholeNumber(value1)), pf$integerDigits(number2), 6, "0")) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "#010x") ?? pf$padBetween(pf$sign(number2 = pf$wholeOrBytes(value1)) + "0x", pf$radixDigits(number2, 16), 10, "0")) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "X") ?? (pf$sign(number2 = pf$wholeOrBytes(value1)) + pf$radixDigits(number2, 16, true))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "#b") ?? (pf$sign(number2 = pf$wholeNumber(value1)) + "0b" + pf$radixDigits(number2, 2))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "<6o") ?? pf$padEnd(pf$sign(number2 = pf$wholeNumber(value1)) + pf$radixDigits(number2, 8), 6)) + "| ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "_x") ?? (pf$sign(number2 = pf$wholeOrBytes(value1)) + pf$radixDigits(number2, 16, false, "_"))) + " ";
    at = "0";
    return out + (pf$ownFormat(value1 = pf$argument(args, 0), "5d") ?? pf$padStart(pf$sign(number2 = pf$wholeNumber(value1)) + pf$integerDigits(number2), 5));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render9(capture0, capture1, capture2, capture3, capture4, capture5, capture6, capture7, values) {
  let out = "", at;
  try {
    at = "${…}";
    out = (pf$ownFormat(capture0, "<6") ?? pf$alignLeft(capture0, 6)) + "|";
    at = "${…}";
    out = out + (pf$hasPlainSizes(capture1, capture2) ? pf$alignRight(capture1, capture2) : pf$formatBy(capture1, ">" + pf$text(capture2), false)) + "|";
    at = "${…}";
    out = out + (pf$ownFormat(capture3, "4") ?? pf$alignByType(capture3, 4)) + "|";
    at = "${…}";
    out = out + (pf$ownFormat(capture4, ".2s") ?? pf$clip(pf$text(pf$precisionText(capture4)), 2)) + "|";
    at = "${…}";
    out = out + (pf$ownFormat(capture5, "c") ?? pf$character(pf$wholeNumber(capture5))) + "|";
    at = "${…}";
    out = out + (pf$ownFormat(capture6, "-^5") ?? pf$pad(pf$text(capture6), 5, "^", "-")) + "|";
    at = "${…}";
    return out + (pf$ownFormat(capture7, ">3") ?? pf$alignRight(capture7, 3));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render10(values) {
  let out = "", value1, width2, precision3, at;
  try {
    values = pf$names(values);
    at = "x";
    out = (pf$hasPlainSizes(value1 = pf$field(values.x, values, "x"), width2 = pf$field(values.w, values, "w"), precision3 = pf$field(values.p, values, "p")) ? pf$padStart(pf$sign(value1) + pf$fixedDigits(value1, precision3), width2) : pf$formatBy(value1, pf$text(width2) + "." + pf$text(precision3) + "f", false)) + " ";
    at = "x";
    return out + (pf$hasPlainSizes(value1 = pf$field(values.x, values, "x"), width2 = pf$field(values.spec, values, "spec")) ? pf$alignByType(value1, width2) : pf$formatBy(value1, pf$text(width2), false));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render11(...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), ".1") ?? (pf$isNumeric(value1) ? pf$sign(value1) + pf$generalDigits(value1, 1) : pf$clipCodePoints(pf$text(value1), 1))) + "|";
    at = "1";
    return out + (pf$ownFormat(value1 = pf$argument(args, 1), ">3") ?? pf$pad(pf$text(value1), 3, ">", " ", true));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render12(values) {
  let out = "", value1, found1, at;
  try {
    values = pf$names(values);
    at = "user";
    out = (pf$ownFormat(value1 = pf$field(values.user, values, "user"), ">10") ?? pf$alignRight(value1, 10)) + " ";
    at = "b";
    out = out + (pf$isAbsent(found1 = pf$find(values.b, values, "b")) ? "<b>" : pf$text(found1)) + " ";
    at = "n";
    return out + (pf$ownFormat(value1 = pf$field(values.n, values, "n"), ",.1f") ?? (pf$sign(value1) + pf$fixedDigits(value1, 1, "f", ",")));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render13(...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), "?empty?(a):(b)") ?? (pf$isEmpty(value1) ? "a" : "b")) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "?nonempty?(a):(b)") ?? (pf$isNonempty(value1) ? "a" : "b")) + " ";
    at = "1";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 1), "?zero?(a):(b)") ?? (pf$isZero(value1) ? "a" : "b")) + " ";
    at = "1";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 1), "?nonzero?(a):(b)") ?? (pf$isNonzero(value1) ? "a" : "b")) + " ";
    at = "1";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 1), "P3000") ?? pf$percentOf(value1, 3000)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "L-") ?? pf$join(value1, "-")) + " ";
    at = "2";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 2), "c:Kebab") ?? pf$codeStyle(value1, "Kebab")) + " ";
    at = "2";
    out = out + pf$inspect(pf$argument(args, 2)) + " ";
    at = "2";
    out += pf$ascii(pf$argument(args, 2));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render14(options, ...args) {
  let out = "", value1, width2, number3, at;
  try {
    at = "0";
    out = (pf$typedFormat(value1 = pf$argument(args, 0), "host", options.types) ?? pf$refuseSpec(value1, "\"host\" is not a spec. Did you mean \"list\"?")) + " ";
    at = "0";
    out = out + pf$typedText(pf$argument(args, 0), options.types) + " ";
    at = "0";
    out = out + pf$upper(pf$typed(pf$argument(args, 0), options.types)) + " ";
    at = "1";
    out = out + pf$join(pf$typedItems(pf$argument(args, 1), options.types)) + " ";
    at = "0";
    out += pf$hasPlainSizes(value1 = pf$argument(args, 0), width2 = pf$argument(args, 2)) ? pf$isNumeric(value1) ? pf$padStart(pf$sign(number3 = pf$plainNumber(value1)) + pf$plainDigits(number3), width2) : pf$alignLeft(pf$typedText(value1, options.types), width2) : pf$formatBy(value1, pf$typedText(width2, options.types), false, undefined, undefined, options.types);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render16(...args) {
  let out = "", at;
  try {
    at = "0";
    out = pf$upper(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$lower(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$capitalize(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$title(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$camel(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$pascal(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$snake(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$kebab(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$constant(pf$argument(args, 0)) + " ";
    at = "0";
    return out + pf$trim(pf$argument(args, 0));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render17(...args) {
  let out = "", budget, at;
  try {
    budget = pf$newBudget();
    at = "0";
    out = pf$truncate(pf$argument(args, 0), 4) + " ";
    at = "0";
    out = out + pf$indent(pf$chargeForLength(pf$wrap(pf$argument(args, 0), 3), budget), 1) + " ";
    at = "0";
    out = out + pf$repeat(pf$argument(args, 0), 2) + " ";
    at = "0";
    out += pf$replace(pf$argument(args, 0), "a", "b");
    pf$bounded(out);
    at = "0";
    out = out + " " + pf$join(pf$chargeForLength(pf$reverse(pf$chargeForLength(pf$split(pf$argument(args, 0), " "), budget)), budget), "+") + " ";
    at = "0";
    out = out + pf$quote(pf$argument(args, 0)) + " ";
    at = "0";
    out += pf$stripAnsi(pf$argument(args, 0));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render18(values) {
  let out = "", key1, budget, at, parent;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "l";
    out = pf$json(pf$field(values.l, values, "l")) + " ";
    at = "l";
    out = out + pf$inspect(pf$field(values.l, values, "l")) + " ";
    at = "l";
    out = out + pf$text(pf$length(pf$field(values.l, values, "l"))) + " ";
    at = "l";
    out = out + pf$text(pf$first(pf$field(values.l, values, "l"))) + " ";
    at = "l";
    out = out + pf$text(pf$last(pf$field(values.l, values, "l"))) + " ";
    at = "l";
    out = out + pf$text(pf$slice(pf$field(values.l, values, "l"), 1)) + " ";
    at = "l";
    out = out + pf$text(pf$sort(pf$chargeForLength(pf$recordsOf(pf$field(values.l, values, "l")), budget))) + " ";
    at = "l";
    out = out + pf$text(pf$sum(pf$chargeForLength(pf$recordsOf(pf$field(values.l, values, "l")), budget))) + " ";
    at = "rows";
    out = out + pf$text(pf$map(pf$chargeForLength(pf$recordsOf(pf$field(values.rows, values, "rows")), budget), "n", (item) => item?.n)) + " ";
    at = "o";
    out = out + pf$text(pf$required(pf$lookUp(pf$uncallable(pf$field(values.o, values, "o")), key1 = pf$field(values.key, values, "key")), key1)) + " ";
    at = "x";
    out = out + pf$text(pf$optional(values.x, values, "x") ?? "-") + " ";
    at = "o.y.z";
    out += pf$text(pf$optionalIn((parent = pf$optionalIn((parent = pf$optional(values.o, values, "o"))?.y, parent, "y"))?.z, parent, "z") ?? 0);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render19(...args) {
  let out = "", at;
  try {
    at = "0";
    out = pf$text(pf$plus(pf$argument(args, 0), 1)) + " ";
    at = "0";
    out = out + pf$text(pf$minus(pf$argument(args, 0), "0.1")) + " ";
    at = "0";
    out = out + pf$text(pf$times(pf$argument(args, 0), 3)) + " ";
    at = "0";
    out = out + pf$text(pf$dividedBy(pf$argument(args, 0), 8)) + " ";
    at = "0";
    out = out + pf$bytes(pf$argument(args, 0), "iec") + " ";
    at = "0";
    out = out + pf$duration(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$duration(pf$argument(args, 0), "clock") + " ";
    at = "0";
    out = out + pf$ordinal(pf$argument(args, 0)) + " ";
    at = "1";
    out = out + pf$bar(pf$argument(args, 1), 4) + " ";
    at = "2";
    return out + pf$text(pf$orUndefined(pf$findArgument(args, 2)) ?? "-");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render20(options, values) {
  let out = "", value1, number2, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "n";
    out = (pf$ownFormat(value1 = pf$chargeForLength(pf$apply(options.filters.twice, pf$field(values.n, values, "n")), budget), "n") ?? (pf$sign(number2 = pf$localNumber(value1)) + pf$localDigits(number2, options.locale))) + " ";
    at = "n";
    out = out + (pf$ownFormat(value1 = pf$field(values.n, values, "n"), ".2n") ?? (pf$sign(value1) + pf$localDigits(value1, options.locale, 2))) + " ";
    at = "n";
    out = out + pf$number(pf$field(values.n, values, "n"), 1, options.locale) + " ";
    at = "n";
    out = out + pf$percentage(pf$field(values.n, values, "n"), undefined, options.locale) + " ";
    at = "n";
    out = out + pf$compact(pf$times(pf$field(values.n, values, "n"), pf$field(values.n, values, "n")), options.locale) + " ";
    at = "n";
    out = out + pf$currency(pf$field(values.n, values, "n"), "EUR", options.locale) + " ";
    at = "n";
    out = out + pf$plural(pf$field(values.n, values, "n"), "a", "b", options.locale) + " ";
    at = "l";
    out += pf$list(pf$field(values.l, values, "l"), undefined, options.locale);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render22(options, ...args) {
  let at;
  try {
    at = "0";
    return pf$pluralAmong(pf$argument(args, 0), ["plik", "pliki", "plików"], options.locale);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render23(options, ...args) {
  let out = "", value1, time2, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), "%F %T.%f %z %a %B %j %U %V %G %s %I %p %e %y") ?? pf$flattened(pf$text((time2 = pf$clockOf(value1, options.timeZone)).year) + pf$twoDigitsAfter("-", time2.month) + pf$twoDigitsAfter("-", time2.day) + pf$twoDigitsAfter(" ", time2.hour) + pf$twoDigitsAfter(":", time2.minute) + pf$twoDigitsAfter(":", time2.second) + "." + pf$zeroPadded(time2.microsecond, 6) + " " + time2.offset + " " + time2.shortWeekdayName + " " + time2.monthName + " " + pf$zeroPadded(time2.dayOfYear, 3) + pf$twoDigitsAfter(" ", time2.sundayWeek) + pf$twoDigitsAfter(" ", time2.isoWeek) + " " + pf$text(time2.isoYear) + " " + pf$text(time2.epochSeconds) + pf$twoDigitsAfter(" ", time2.hour12) + " " + time2.meridiem + " " + pf$alignRight(time2.day, 2) + pf$twoDigitsAfter(" ", time2.shortYear))) + " ";
    at = "0";
    return out + pf$iso(pf$argument(args, 0));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render24(options, values) {
  let out = "", value1, width2, at;
  try {
    values = pf$names(values);
    at = "at";
    out = pf$date(pf$field(values.at, values, "at"), pf$field(values.pattern, values, "pattern"), options.timeZone) + " ";
    at = "at";
    out = out + pf$localDate(pf$field(values.at, values, "at"), pf$field(values.pattern, values, "pattern"), options.locale, options.timeZone) + " ";
    at = "at";
    return out + (pf$hasPlainSizes(value1 = pf$field(values.at, values, "at"), width2 = pf$field(values.pattern, values, "pattern")) ? pf$alignByType(value1, width2) : pf$formatBy(value1, pf$text(width2), false, options.locale, options.timeZone));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render25(options, ...args) {
  let out = "", time1, values, at;
  try {
    values = args[1];
    values = pf$names(values);
    at = "0";
    out = pf$text((time1 = pf$clockOf(pf$fromEpoch(pf$argument(args, 0)), options.timeZone)).year) + pf$twoDigitsAfter("-", time1.month) + pf$twoDigitsAfter("-", time1.day) + " ";
    at = "0";
    out = out + pf$localDate(pf$argument(args, 0), "long", options.locale, options.timeZone) + " ";
    at = "0";
    out = out + pf$localName(time1 = pf$clockOf(pf$fromEpoch(pf$argument(args, 0)), options.timeZone), "weekdayName", false, options.locale) + " " + pf$localName(time1, "monthName", false, options.locale) + " ";
    at = "0";
    out = out + pf$localTime(pf$argument(args, 0), "short", options.locale, options.timeZone) + " ";
    at = "0";
    return out + pf$relative(pf$argument(args, 0), pf$field(values.now, values, "now"), options.locale, options.timeZone);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render26(values) {
  let out = "", item1, index2, list3, keys4, key5, text6, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "l";
    keys4 = pf$keysOf(list3 = pf$field(values.l, values, "l"));
    at = "l";
    index2 = -1;
    for (item1 of pf$itemsOf(list3)) {
      index2++;
      at = "l";
      pf$spend(budget, 10, out);
      key5 = pf$keyAt(keys4, index2);
      if (index2) {
        out += ",";
      }
      at = "i > 0 && x != \"c\"";
      if (pf$above(key5, 0) && pf$unequal(item1, "c")) {
        at = "r";
        out += partial1(pf$withNames(values, "x", item1, "i", key5));
      } else {
        text6 = "";
        at = "x";
        text6 += pf$text(item1);
        at = "upper";
        out += pf$upper(pf$chargeForLength(pf$text(text6), budget));
      }
    }
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
  function partial1(values) {
    let out = "", at;
    try {
      values = pf$names(values);
      pf$enter(budget, 5);
      at = "x";
      out = out + "[" + pf$text(pf$field(values.x, values, "x")) + "]";
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blame(error, at);
    }
  }
}

function pf$render27(values) {
  let out = "", item1, index2, list3, keys4, key5, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "a < 2 && a <= 1 && a >= 1 && a == 1 || !b";
    out = ((pf$below(pf$optional(values.a, values, "a"), 2) && pf$atMost(pf$optional(values.a, values, "a"), 1) && (pf$atLeast(pf$optional(values.a, values, "a"), 1) && pf$equal(pf$optional(values.a, values, "a"), 1))) || pf$falsy(pf$optional(values.b, values, "b"))) ? "y" : "";
    at = "o";
    keys4 = pf$keysOf(list3 = pf$optional(values.o, values, "o"));
    at = "o";
    index2 = -1;
    for (item1 of pf$itemsOf(list3)) {
      index2++;
      at = "o";
      pf$spend(budget, 4, out);
      key5 = pf$keyAt(keys4, index2);
      at = "k";
      out = out + pf$text(key5) + "=";
      at = "v";
      out += pf$text(item1);
    }
    if (index2 === -1) {
      out += "-";
    }
    at = "rows";
    for (item1 of pf$itemsOf(pf$field(values.rows, values, "rows"))) {
      at = "rows";
      pf$spend(budget, 4, out);
      at = "r.name";
      out += pf$text(pf$fieldIn(item1?.name, item1, "name"));
      at = "r.x";
      out += pf$text(pf$optionalIn(item1?.x, item1, "x") ?? "");
    }
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render28(...args) {
  let out = "", values, at;
  try {
    values = args[1];
    values = pf$names(values);
    at = "0";
    out = pf$text(pf$argument(args, 0)) + " ";
    at = "a";
    out = out + pf$text(pf$field(values.a, values, "a")) + " ";
    at = "b";
    return out + pf$text(pf$optional(values.b, values, "b") ?? 2);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render29(...args) {
  let out = "", values, at, parent;
  try {
    values = args[1];
    values = pf$names(values);
    at = "0.a";
    out = pf$text(pf$field((parent = pf$argument(args, 0))?.a, parent, "a")) + " ";
    at = "b";
    return out + pf$text(pf$field(values.b, values, "b"));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data31;
function pf$render30(...args) {
  let out = "", found1, values, at;
  try {
    values = pf$namesAfter(args, 0, (pf$data31 ??= [0,1]));
    values = pf$names(values);
    at = "0";
    out = (pf$isAbsent(found1 = pf$findArgument(args, 0)) ? "<0>" : pf$text(found1)) + " ";
    at = "1";
    out = out + (pf$isAbsent(found1 = pf$findArgument(args, 1)) ? "<1>" : pf$text(found1)) + " ";
    at = "a";
    return out + (pf$isAbsent(found1 = pf$find(values.a, values, "a")) ? "<a>" : pf$text(found1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render32(values) {
  let out = "", found1, found2, found3, at;
  try {
    values = pf$names(values);
    at = "a";
    out = (pf$anyOf([pf$isAbsent(found1 = pf$find(values.a, values, "a")), pf$isAbsent(found2 = pf$find(values.w, values, "w"))]) ? "{a|truncate(w)}" : pf$truncate(found1, found2)) + " ";
    at = "a";
    return out + (pf$anyOf([pf$isAbsent(found1 = pf$find(values.a, values, "a")), pf$isAbsent(found2 = pf$find(values.w, values, "w")), pf$isAbsent(found3 = pf$find(values.p, values, "p"))]) ? "{a:{w}.{p}}" : pf$hasPlainSizes(found1, found2, found3) ? pf$isNumeric(found1) ? pf$padStart(pf$sign(found1) + pf$generalDigits(found1, found3), found2) : pf$alignLeft(pf$clip(pf$text(found1), found3), found2) : pf$formatBy(found1, pf$text(found2) + "." + pf$text(found3), false));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render33(...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = pf$ownFormat(value1 = pf$argument(args, 0), "#?") ?? pf$inspectLines(value1);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render34(...args) {
  let out = "", found1, values, at, parent;
  try {
    values = args[1];
    values = pf$names(values);
    at = "a";
    out = (pf$isAbsent(found1 = pf$find(values.a, values, "a")) ? "{a}" : pf$text(found1)) + " ";
    at = "b.c";
    out = out + (pf$isAbsent(found1 = pf$findIn((parent = pf$find(values.b, values, "b"))?.c, parent, "c")) ? "{b.c}" : pf$text(found1)) + " ";
    at = "0.d";
    out = out + (pf$isAbsent(found1 = pf$find((parent = pf$findArgument(args, 0))?.d, parent, "d")) ? "{0.d}" : pf$text(found1)) + " ";
    at = "0";
    return out + (pf$isAbsent(found1 = pf$findArgument(args, 0)) ? "{}" : pf$text(found1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render35(...args) {
  let out = "", found1, values, at, parent;
  try {
    values = args[2];
    values = pf$names(values);
    at = "a";
    out = (pf$isAbsent(found1 = pf$find(values.a, values, "a")) ? "" : pf$text(found1)) + "|";
    at = "b.c";
    out = out + (pf$isAbsent(found1 = pf$findIn((parent = pf$find(values.b, values, "b"))?.c, parent, "c")) ? "" : pf$ownFormat(found1, ">3") ?? pf$alignRight(found1, 3)) + "|";
    at = "1";
    return out + (pf$isAbsent(found1 = pf$findArgument(args, 1)) ? "" : pf$text(found1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render36(...args) {
  let out = "", item2, value3, text1, budget, at;
  try {
    budget = pf$newBudget();
    at = "0";
    out = pf$table(pf$argument(args, 0), "", "box", 20) + "\n";
    text1 = "";
    text1 += "A\tB\n";
    at = "0";
    for (item2 of pf$itemsOf(pf$argument(args, 0))) {
      at = "0";
      pf$spend(budget, 7, text1);
      at = "r.name";
      text1 = text1 + pf$cell(pf$fieldIn(item2?.name, item2, "name")) + "\t";
      at = "r.n";
      text1 = text1 + pf$cell(pf$ownFormat(value3 = pf$fieldIn(item2?.n, item2, "n"), ".1f") ?? (pf$sign(value3) + pf$fixedDigits(value3, 1))) + "\n";
    }
    at = "table(\"<>\")";
    out += pf$tabulate(pf$chargeForTable(pf$text(text1), budget), false, "<>");
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render37(values) {
  let out = "", text2, text1, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    text1 = "";
    text2 = "";
    text2 += "a\tc";
    at = "replace(\"a\", b)";
    text1 = text1 + pf$replace(pf$chargeForLength(pf$text(text2), budget), "a", pf$cellIfText(pf$field(values.b, values, "b"))) + "\t";
    at = "l";
    text1 += pf$cell(pf$chargeForLength(pf$join(pf$field(values.l, values, "l"), pf$field(values.b, values, "b")), budget));
    at = "table";
    out += pf$tabulate(pf$chargeForTable(pf$text(text1), budget), false);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render38(values) {
  let out = "", text1, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    out += "a:\n";
    text1 = "";
    at = "p";
    text1 += partial1(values);
    at = "p";
    out = out + pf$asLines(pf$chargeForLength(pf$text(text1), budget), "  ", "\n") + "  ";
    at = "b";
    out += pf$hang(pf$field(values.b, values, "b"), "  ");
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
  function partial1(values) {
    let out = "", at;
    try {
      values = pf$names(values);
      pf$enter(budget, 4);
      at = "b";
      out = out + "x\n" + pf$text(pf$field(values.b, values, "b"));
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blame(error, at);
    }
  }
}

function pf$render39(capture0, values) {
  let out = "", at;
  try {
    at = "${…}";
    out = "a\n  " + pf$hang(capture0, "  ");
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render40(options, ...args) {
  let out = "", level, at, parent;
  try {
    level = pf$colorLevel(options.color);
    at = "0";
    out = (level > 2 ? "\u001b[1m\u001b[38;2;255;136;0m" : level > 1 ? "\u001b[1m\u001b[38;5;208m" : level ? "\u001b[1m\u001b[33m" : "") + pf$keepStyle(pf$keepStyle(pf$text(pf$argument(args, 0)), level > 2 ? "\u001b[38;2;255;136;0m" : level > 1 ? "\u001b[38;5;208m" : level ? "\u001b[33m" : "", "\u001b[39m"), level ? "\u001b[1m" : "", "\u001b[22m") + (level ? "\u001b[39m" : "");
    at = "0";
    out += pf$keepStyle(pf$paint(pf$text(pf$argument(args, 0)), level, "style", pf$field((parent = pf$argument(args, 1))?.c, parent, "c")), level ? "\u001b[1m" : "", "\u001b[22m");
    at = "0";
    out += pf$keepStyle(pf$link(pf$text(pf$argument(args, 0)), level, "a b"), level ? "\u001b[1m" : "", "\u001b[22m");
    at = "0";
    return out + (level ? "\u001b[31m" : "") + pf$keepStyle(pf$keepStyle(pf$text(pf$argument(args, 0)), level ? "\u001b[31m" : "", "\u001b[39m"), level ? "\u001b[1m" : "", "\u001b[22m") + (level ? "\u001b[39m\u001b[22m" : "");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render41(...args) {
  let out = "", at;
  try {
    at = "0";
    out = pf$html(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$url(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$js(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$shell(pf$argument(args, 0)) + " ";
    at = "0";
    return out + pf$csv(pf$argument(args, 0));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render42(options, values) {
  let out = "", value1, text1, budget, level, at;
  try {
    level = pf$colorLevel(options.color);
    budget = pf$newBudget();
    values = pf$names(values);
    at = "a";
    out = pf$html(pf$field(values.a, values, "a")) + " ";
    at = "a";
    out = out + pf$text(pf$field(values.a, values, "a")) + " ";
    at = "n";
    out = out + pf$html(pf$ownFormat(value1 = pf$field(values.n, values, "n"), ".1f") ?? (pf$sign(value1) + pf$fixedDigits(value1, 1))) + " ";
    text1 = "";
    at = "a";
    text1 = text1 + pf$html(pf$field(values.a, values, "a")) + " ";
    at = "a";
    text1 = text1 + pf$html(pf$field(values.a, values, "a")) + " ";
    at = "a";
    text1 += pf$html(pf$field(values.a, values, "a"));
    at = "wrap(6)";
    out = out + pf$wrapHtml(pf$chargeForLength(pf$text(text1), budget), 6) + " ";
    text1 = "";
    at = "a";
    text1 += pf$html(pf$field(values.a, values, "a"));
    at = "indent(n)";
    out = out + pf$indent(pf$chargeForLength(pf$text(text1), budget), pf$escapeUnlessNumber(pf$field(values.n, values, "n"), "html")) + " ";
    text1 = "";
    at = "a";
    text1 += pf$html(pf$field(values.a, values, "a"));
    at = "link(a)";
    out += pf$link(pf$chargeForLength(pf$text(text1), budget), level, pf$html(pf$field(values.a, values, "a")));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render44(values) {
  let out = "", at;
  try {
    values = pf$names(values);
    at = "a";
    out = "grep " + pf$shell(pf$field(values.a, values, "a")) + " ";
    at = "b";
    return out + pf$shell(pf$field(values.b, values, "b"));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render45(values) {
  let out = "", item1, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "a";
    out = "\"" + pf$csvQuoted(pf$field(values.a, values, "a")) + " ";
    at = "b";
    out = out + pf$csvQuoted(pf$field(values.b, values, "b")) + "\",";
    at = "a";
    out = out + pf$csv(pf$field(values.a, values, "a")) + ",x";
    at = "n";
    out = out + pf$csvPart(pf$field(values.n, values, "n")) + ",";
    at = "n";
    if (pf$truthy(pf$optional(values.n, values, "n"))) {
      at = "a";
      out += pf$csvMarked(pf$field(values.a, values, "a"));
    }
    at = "l";
    for (item1 of pf$itemsOf(pf$field(values.l, values, "l"))) {
      at = "l";
      pf$spend(budget, 4, out);
      at = "x";
      out = out + "," + pf$csvMarked(item1);
    }
    at = "";
    return pf$csvChecked(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render46(values) {
  let out = "", at;
  try {
    values = pf$names(values);
    at = "a";
    out = pf$csvMarked(pf$field(values.a, values, "a"));
    at = "b";
    out += pf$truthy(pf$optional(values.b, values, "b")) ? "," : "";
    at = "b";
    out += pf$csvMarked(pf$field(values.b, values, "b"));
    at = "";
    return pf$csvChecked(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render47(...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = pf$terminal(pf$argument(args, 0)) + " ";
    at = "0";
    return out + pf$terminal(pf$ownFormat(value1 = pf$disarmString(pf$argument(args, 0)), ">3") ?? pf$alignRight(value1, 3));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render48(values) {
  let out = "", text1, value2, width3, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    text1 = "";
    at = "a";
    text1 += pf$html(pf$field(values.a, values, "a"));
    at = ":>{w}";
    out += pf$hasPlainSizes(value2 = pf$chargeForLength(pf$text(text1), budget), width3 = pf$sizeOnly(pf$field(values.w, values, "w"))) ? pf$alignRight(value2, width3) : pf$formatBy(value2, ">" + pf$text(width3), false);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render49(options, values) {
  let out = "", value1, number2, at;
  try {
    values = pf$names(values);
    at = "a";
    out = pf$html(pf$field(values.a, values, "a")) + " ";
    at = "n";
    return out + pf$html(pf$ownFormat(value1 = pf$field(values.n, values, "n"), "n") ?? (pf$sign(number2 = pf$localNumber(value1)) + pf$localDigits(number2, options.locale)));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render50(options, values) {
  let out = "", value1, number2, text1, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "a";
    out = pf$escapeWith(pf$field(values.a, values, "a"), options.escape);
    at = "n";
    out += pf$escapeWith(pf$ownFormat(value1 = pf$field(values.n, values, "n"), "d") ?? (pf$sign(number2 = pf$wholeNumber(value1)) + pf$integerDigits(number2)), options.escape);
    text1 = "";
    at = "a";
    text1 += pf$escapeWith(pf$field(values.a, values, "a"), options.escape);
    at = "twice(a, n)";
    out += pf$text(pf$apply(options.filters.twice, pf$chargeForLength(pf$text(text1), budget), pf$escapeStrings(pf$field(values.a, values, "a"), options.escape), pf$escapeStrings(pf$field(values.n, values, "n"), options.escape)));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render51(...args) {
  let out = "", number1, value1, number2, at;
  try {
    at = "%5d";
    out = pf$padStart(pf$sign(number1 = pf$cInteger(pf$argument(args, 0))) + pf$integerDigits(number1), 5) + "|";
    at = "%-6s";
    out = out + pf$alignLeft(pf$argument(args, 1), 6) + "|";
    at = "%+.2f";
    out = out + pf$sign(number1 = pf$argument(args, 2), "+") + pf$fixedDigits(number1, 2) + "|";
    at = "%#x";
    out = out + pf$sign(number1 = pf$cHexOperand(pf$argument(args, 3), 32)) + (number1 ? "0x" : "") + pf$radixDigits(number1, 16) + "|";
    at = "%lu";
    out = out + pf$sign(number1 = pf$cUnsigned(pf$argument(args, 4), 64)) + pf$integerDigits(number1) + "|";
    at = "%hhd";
    out = out + pf$sign(number1 = pf$cNarrow(pf$argument(args, 5), 8, true)) + pf$integerDigits(number1) + "|";
    at = "%*.*f";
    out = out + pf$cPad(pf$sign(number1 = pf$argument(args, 8)), pf$fixedDigits(number1, pf$cPrecision(pf$argument(args, 7))), pf$cWidth(pf$argument(args, 6)), false, false) + "|";
    at = "%.3d";
    out = out + pf$sign(number1 = pf$cInteger(pf$argument(args, 9))) + pf$cLeastDigits(pf$integerDigits(number1), 3) + "|";
    at = "%#o";
    out = out + (pf$isNumber(value1 = pf$cOctalOperand(pf$argument(args, 10), 32)) ? pf$sign(value1) + pf$cOctal(pf$radixDigits(value1, 8)) : pf$text(value1)) + "|";
    at = "%a";
    out = out + pf$sign(number1 = pf$cDouble(pf$argument(args, 11))) + (pf$cIsFinite(number1) ? "0x" : "") + pf$cHexDigits(number1, undefined, "a") + "|";
    at = "%G";
    out = out + pf$sign(number1 = pf$argument(args, 12)) + pf$generalDigits(number1, 6, "G") + "|";
    at = "%q";
    out = out + pf$quote(pf$argument(args, 13)) + "|";
    at = "%t";
    out = out + pf$cBoolean(pf$argument(args, 14)) + "|";
    at = "%T";
    out = out + pf$cTypeName(pf$argument(args, 15)) + "|";
    at = "%j";
    out = out + pf$json(pf$argument(args, 16)) + "|";
    at = "%U";
    out = out + pf$cCodePoint(pf$argument(args, 17), false) + "|";
    at = "%c";
    out = out + pf$cCharacter(pf$argument(args, 18)) + "|";
    at = "%v";
    out += pf$isNumeric(value1 = pf$argument(args, 19)) ? pf$sign(number2 = pf$plainNumber(value1)) + pf$plainDigits(number2) : pf$text(value1);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render52(...args) {
  let out = "", number1, value1, values, at;
  try {
    values = args[8];
    values = pf$names(values);
    at = "%-8.8s";
    out = pf$alignLeft(pf$clip(pf$text(pf$argument(args, 0)), 8), 8) + "|";
    at = "%*s";
    out = out + pf$cAlign(pf$text(pf$argument(args, 2)), pf$cWidth(pf$argument(args, 1)), false) + "|";
    at = "%#v";
    out = out + pf$cLiteral(pf$argument(args, 3)) + "|";
    at = "%.2q";
    out = out + pf$cClipped(pf$argument(args, 4), "q", 2) + "|";
    at = "%08.2f";
    out = out + pf$cPad(pf$sign(number1 = pf$argument(args, 5)), pf$fixedDigits(number1, 2), 8, false, pf$cIsFinite(number1)) + "|";
    at = "%O";
    out = out + (pf$isNumber(value1 = pf$cOctalOperand(pf$argument(args, 6))) ? pf$sign(value1) + "0o" + pf$radixDigits(value1, 8) : pf$text(value1)) + "|";
    at = "%x";
    out = out + pf$sign(number1 = pf$cHexOperand(pf$argument(args, 7), 32)) + pf$radixDigits(number1, 16) + "|";
    at = "%(a)s";
    return out + pf$text(pf$field(values.a, values, "a"));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render53(...args) {
  let out = "", values, at;
  try {
    values = args[1];
    values = pf$names(values);
    at = "%s";
    out = pf$html(pf$text(pf$argument(args, 0))) + " ";
    at = "%(a)s";
    return out + pf$html(pf$text(pf$field(values.a, values, "a")));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render54(...args) {
  let out = "", at;
  try {
    at = "%s";
    out = "open " + pf$text(pf$argument(args, 0)) + ": ";
    at = "%w";
    out += pf$text(pf$errorMessage(pf$argument(args, 1)));
    at = "";
    return [out, pf$argument(args, 1)];
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render55(options, ...args) {
  let level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "%s";
    return (level ? "\u001b[31m\u001b[1m" : "") + pf$text(pf$argument(args, 0)) + (level ? "\u001b[0m" : "");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render56(options, ...args) {
  let level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "%s";
    return (level ? "\u001b[91m" : "") + pf$text(pf$argument(args, 0)) + (level ? "\u001b[0m" : "");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render57(options, ...args) {
  let out = "", level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "${%s}";
    out = pf$ansiSequence(pf$argument(args, 0), level);
    at = "${%s}";
    if (pf$isUnknownAnsiName(pf$orUndefined(pf$findArgument(args, 0)))) {
      at = "${%s}";
      out += pf$ansiName(pf$argument(args, 0), 0);
    }
    at = "%s";
    return out + pf$text(pf$argument(args, 1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render58(options, ...args) {
  let out = "", text1, budget, level, at;
  try {
    level = pf$colorLevel(options.color);
    budget = pf$newBudget();
    at = "%s";
    out = (level ? "\u001b[1m" : "") + pf$keepStyle(pf$text(pf$argument(args, 0)), level ? "\u001b[1m" : "", "\u001b[22m") + (level ? "\u001b[22m " : " ");
    text1 = "";
    text1 += "b";
    at = "${";
    out += pf$clifmtColor(pf$chargeForLength(pf$text(text1), budget), level, 30, pf$argument(args, 1));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render59(options, ...args) {
  let out = "", level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "${%s}";
    out = pf$ansiSequence(pf$argument(args, 0), level);
    at = "${%s}";
    if (pf$isUnknownAnsiName(pf$orUndefined(pf$findArgument(args, 0)))) {
      at = "${%s}";
      out += pf$html(pf$ansiName(pf$argument(args, 0), 0));
    }
    at = "%s";
    return out + pf$html(pf$text(pf$argument(args, 1)));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data61, pf$data62, pf$data63;
function pf$render60(values) {
  let out = "", variable1, variable2, item3, index4, list5, keys6, key7, variable8, variable9, variable10, budget, at;
  try {
    budget = pf$newBudget();
    at = 0;
    keys6 = pf$goKeys(list5 = pf$goResult(variable1 = variable2 = pf$goField(values?.m, values, "m")));
    at = 0;
    index4 = -1;
    for (item3 of pf$goItems(list5)) {
      index4++;
      at = 0;
      pf$spend(budget, 30, out);
      key7 = pf$keyAt(keys6, index4);
      at = 1;
      variable2 = key7;
      at = 2;
      variable1 = item3;
      at = 3;
      if (pf$goTruth(pf$goResult((variable8 = pf$goGt(pf$goChargeForText(pf$goResult(variable1), budget), 1)) ? pf$goEq(pf$goChargeForText(pf$goResult(variable2), budget), "b") : variable8))) {
        at = 4;
        out += pf$bounded((pf$goIsString(variable9 = pf$goChargeForText(pf$goResult(variable2), budget)) ? pf$text(variable9) : pf$goVerb(variable9, (pf$data61 ??= {"letter":"s","flags":"","width":0}))) + "=" + (pf$goIsFinite(variable10 = pf$goChargeForText(pf$goResult(variable1), budget)) ? pf$padBetween(pf$sign(variable10), pf$fixedDigits(variable10, 1, undefined, undefined, false), 5, "0") : pf$goVerb(variable10, (pf$data62 ??= {"letter":"f","flags":"0","width":5,"precision":1}))));
      } else {
        at = 5;
        out += pf$goPrint(pf$goChargeForText(pf$goLen(pf$goChargeForText(pf$goResult(variable2), budget)), budget));
      }
    }
    at = 6;
    out += pf$goHtml(pf$goChargeForText(pf$goResult(pf$goIndex(pf$goResult(pf$goField(values?.l, values, "l")), 0)), budget));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data63 ??= [["$k, $v := .m",1,1],["$k",1,1],["$v",1,1],["and (gt $v 1) (eq $k \"b\")",1,23],["printf \"%s=%05.1f\" $k $v",1,55],["len $k | print",1,91],["index .l 0 | html",1,123]]));
  }
}

var pf$data65, pf$data66, pf$data67, pf$data68, pf$data69, pf$data70;
function pf$render64(values) {
  let out = "", variable1, number2, variable3, variable4, number5, variable6, number7, variable8, at;
  try {
    at = 0;
    out = pf$goText(pf$goNe(pf$goResult(pf$goField(values?.n, values, "n")), 1)) + " ";
    at = 1;
    out = out + pf$goText(pf$goLt(pf$goResult(pf$goField(values?.n, values, "n")), 1)) + " ";
    at = 2;
    out = out + pf$goText(pf$goLe(pf$goResult(pf$goField(values?.n, values, "n")), 1)) + " ";
    at = 3;
    out = out + pf$goText(pf$goGe(pf$goResult(pf$goField(values?.n, values, "n")), 1)) + " ";
    at = 4;
    out = out + pf$goText(pf$goNot(pf$goResult(pf$goField(values?.n, values, "n")))) + " ";
    at = 5;
    out = out + pf$goText(pf$goTruth(variable1 = pf$goResult(pf$goField(values?.z, values, "z"))) ? variable1 : pf$goResult(pf$goField(values?.s, values, "s"))) + " ";
    at = 6;
    out = out + pf$goText(pf$goSlice(pf$goResult(pf$goField(values?.s, values, "s")), 1)) + " ";
    at = 7;
    out = out + pf$goJs(pf$goResult(pf$goField(values?.s, values, "s"))) + " ";
    at = 8;
    out = out + pf$goUrlQuery(pf$goResult(pf$goField(values?.s, values, "s"))) + " ";
    at = 9;
    out = out + pf$goPrintln(pf$goResult(pf$goField(values?.n, values, "n"))) + " ";
    at = 10;
    out = out + pf$goPrintf(pf$goResult(pf$goField(values?.p, values, "p")), pf$goResult(pf$goField(values?.n, values, "n"))) + " ";
    at = 11;
    out += pf$bounded((pf$goIsInteger(variable1 = pf$goResult(pf$goField(values?.n, values, "n"))) ? pf$sign(number2 = pf$wholeNumber(variable1)) + pf$integerDigits(number2) : pf$goVerb(variable1, (pf$data65 ??= {"letter":"d","flags":"","width":0}))) + " " + pf$goVerb(variable3 = pf$goResult(pf$goField(values?.s, values, "s")), (pf$data66 ??= {"letter":"q","flags":"","width":0})) + " " + (pf$goIsString(variable4 = pf$goResult(pf$goField(values?.l, values, "l"))) ? pf$text(variable4) : pf$goIsInteger(variable4) ? pf$sign(number5 = pf$wholeNumber(variable4)) + pf$integerDigits(number5) : pf$goVerb(variable4, (pf$data67 ??= {"letter":"v","flags":"","width":0}))) + " " + (pf$goIsInteger(variable6 = pf$goResult(pf$goField(values?.n, values, "n"))) ? pf$sign(number7 = pf$wholeOrBytes(variable6)) + pf$radixDigits(number7, 16) : pf$goVerb(variable6, (pf$data68 ??= {"letter":"x","flags":"","width":0}))) + " " + (pf$goIsString(variable8 = pf$goResult(pf$goField(values?.s, values, "s"))) ? pf$pad(pf$text(variable8), 5, ">", " ", true) : pf$goVerb(variable8, (pf$data69 ??= {"letter":"s","flags":"","width":5}))));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data70 ??= [["ne .n 1",1,1],["lt .n 1",1,13],["le .n 1",1,25],["ge .n 1",1,37],["not .n",1,49],["or .z .s",1,60],["slice .s 1",1,73],["js .s",1,88],["urlquery .s",1,98],["println .n",1,114],["printf .p .n",1,129],["printf \"%d %q %v %x %5s\" .n .s .l .n .s",1,146]]));
  }
}

var pf$data72, pf$data73;
function pf$render71(options, values) {
  let out = "", variable1, variable2, item1, budget, at;
  try {
    budget = pf$newBudget();
    at = 0;
    if (pf$goTruth(pf$goResult(variable1 = pf$goField(values?.o, values, "o")))) {
      at = 1;
      out += partial1(pf$goField(variable1?.a, variable1, "a"));
      at = 2;
      out += pf$goText(pf$goMethod(variable1, "add", 1));
    }
    at = 3;
    out = out + pf$goText(pf$goCall(pf$goField(values?.fn, values, "fn"), 2)) + " ";
    at = 4;
    out = out + pf$goText(pf$goIsTime(variable1 = pf$goResult(pf$goField(values?.at, values, "at")), "Format", variable2 = "2006-01-02") ? pf$goTime(variable1, "Format", options.timeZone, pf$goResult(variable2)) : pf$goMethod(variable1, "Format", variable2)) + " ";
    at = 5;
    out = out + pf$goText(pf$goIsTime(variable1 = pf$goResult(pf$goField(values?.at, values, "at")), "Year") ? pf$goTime(variable1, "Year", options.timeZone) : pf$goNextField(variable1?.Year, variable1, "Year")) + " ";
    at = 6;
    out = out + pf$goText(pf$goCall(options.filters.twice, 2)) + " ";
    at = 7;
    for (item1 of pf$goItems(2)) {
      at = 7;
      pf$spend(budget, 3, out);
      at = 8;
      out += pf$goText(item1);
    }
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data73 ??= [[".o",1,27],["t",1,38],[".add 1",1,57],["call .fn 2",1,74],[".at.Format \"2006-01-02\"",1,89],[".at.Year",1,117],["twice 2",1,130],["2",1,142],[".",1,153]]));
  }
  function partial1(values) {
    let out = "", at;
    try {
      pf$enter(budget, 4);
      at = 0;
      out += pf$goText(values);
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blameAmong(error, at, (pf$data72 ??= [[".",1,15]]));
    }
  }
}

var pf$data75;
function pf$render74(values) {
  let out = "", at;
  try {
    at = 0;
    out = pf$goText(pf$goOrZero(pf$goField(values?.a, values, "a")), "") + "|";
    at = 1;
    return out + pf$goText(pf$goOrZero(pf$goField(values?.b, values, "b")), "");
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data75 ??= [[".a",1,1],[".b",1,8]]));
  }
}

var pf$data77;
function pf$render76(options, ...args) {
  let out = "", state, budget, level, at;
  try {
    level = pf$colorLevel(options.color);
    budget = pf$newBudget();
    state = pf$goArguments(args);
    at = 0;
    out = pf$goText(pf$goHasNamed(state, "red") ? pf$goNamed(state, "red") : level ? "\u001b[31m" : "");
    at = 1;
    out += pf$goText(pf$goNextArgument(state));
    at = 2;
    out = out + pf$goText(pf$goHasNamed(state, "reset") ? pf$goNamed(state, "reset") : level ? "\u001b[0m" : "") + " ";
    at = 3;
    out = out + pf$goText(pf$upper(pf$goChargeForText(pf$goResult(pf$goRequired(pf$goNamed(state, "name"), "name")), budget))) + " ";
    at = 4;
    out += pf$goText(pf$goRequired(pf$goArgument(state, 0), "p0"));
    at = 5;
    out += pf$goUnused(state, " ");
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data77 ??= [["red",1,1],["p",1,6],["reset",1,9],["name | upper",1,17],["p0",1,32],["unused arguments",1,36]]));
  }
}

var pf$data79;
function pf$render78(options, ...args) {
  let out = "", state, budget, level, at, parent;
  try {
    level = pf$colorLevel(options.color);
    budget = pf$newBudget();
    state = pf$goArguments(args);
    at = 0;
    out = pf$goText(pf$goBright(pf$goChargeForText(pf$goResult(pf$goHasNamed(state, "red") ? pf$goNamed(state, "red") : level ? "\u001b[31m" : ""), budget))) + "a";
    at = 1;
    out = out + pf$goText(pf$goBackground(pf$goChargeForText(pf$goResult(pf$goHasNamed(state, "blue") ? pf$goNamed(state, "blue") : level ? "\u001b[34m" : ""), budget))) + "b";
    at = 2;
    out += pf$goText(pf$goForeground(pf$goChargeForText(pf$goBackground(pf$goChargeForText(pf$goResult(pf$goHasNamed(state, "blue") ? pf$goNamed(state, "blue") : level ? "\u001b[34m" : ""), budget)), budget)));
    at = 3;
    out += pf$goText(pf$goOff(pf$goChargeForText(pf$goResult(pf$goHasNamed(state, "bold") ? pf$goNamed(state, "bold") : level ? "\u001b[1m" : ""), budget)));
    at = 4;
    out += pf$goRgb(level, 1, 2, 3);
    at = 5;
    out += pf$goColor(level, "red");
    at = 6;
    out = out + pf$goText(pf$goField((parent = pf$goObject(state))?.X, parent, "X")) + " ";
    at = 7;
    out = out + pf$goText(pf$goIndent(pf$goChargeForText(pf$json(pf$goChargeForText(pf$goObject(state), budget)), budget))) + " ";
    at = 8;
    out = out + pf$goTimestamp(pf$goResult(pf$goField((parent = pf$goObject(state))?.at, parent, "at")), options.timeZone) + " ";
    at = 9;
    out += pf$goTruth(pf$goResult(pf$goHasNamed(state, "now") ? pf$goNamed(state, "now") : pf$goNow())) ? "c" : "";
    at = 10;
    out += pf$goUnused(state, " ");
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data79 ??= [["red | bright",1,1],["blue | background",1,16],["blue | background | foreground",1,36],["bold | off",1,68],["rgb 1 2 3",1,80],["color \"red\"",1,91],[".X",1,104],[". | json | indent",1,109],[".at | rfc3339",1,129],["now",1,145],["unused arguments",1,159]]));
  }
}

var pf$data81;
function pf$render80(values) {
  let out = "", budget, at;
  try {
    budget = pf$newBudget();
    at = 0;
    out = pf$html(pf$chargeForLength(pf$goText(values), budget));
    at = 1;
    out += pf$goText(pf$goRaw(pf$goResult(values)));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data81 ??= [[".",1,1],["raw .",1,6]]));
  }
}

var pf$data83;
function pf$render82(capture0, capture1, capture2, values) {
  let variable1, variable2, variable3, at;
  try {
    at = "${1}";
    variable1 = capture0;
    at = "${2}";
    variable2 = capture1;
    at = "${3}";
    variable3 = capture2;
    at = "";
    return pf$sqlQuery((pf$data83 ??= {"dialect":"postgres","source":"select \u0000 from \u0000 where \u0000","holes":[0,1,2],"names":["${1}","${2}","${3}"],"text":"select $1 from $2 where $3"}), [variable1, variable2, variable3], pf$sqlIsValue(variable1) && pf$sqlIsValue(variable2) && pf$sqlIsValue(variable3));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data85;
function pf$render84(capture0, values) {
  let variable1, at;
  try {
    at = "${1}";
    variable1 = capture0;
    at = "";
    return pf$sqlQuery((pf$data85 ??= {"dialect":"postgres","source":"a = \u0000","holes":[0],"names":["${1}"],"text":"a = $1"}), [variable1], pf$sqlIsValue(variable1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data87;
function pf$render86(capture0, values) {
  let variable1, at;
  try {
    at = "${1}";
    variable1 = pf$sqlList(capture0);
    at = "";
    return pf$sqlQuery((pf$data87 ??= {"dialect":"postgres","source":"b in (\u0000)","holes":[0],"names":["${1}"],"text":"b in ($1)"}), [variable1], pf$sqlIsValue(variable1));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data89;
function pf$render88(capture0, capture1, values) {
  let variable1, variable2, at;
  try {
    at = "${1}";
    variable1 = capture0;
    at = "${2}";
    variable2 = capture1;
    at = "";
    return pf$sqlQuery((pf$data89 ??= {"dialect":"mysql","source":"update t \u0000 where id = \u0000","holes":[0,1],"names":["${1}","${2}"],"text":"update t ? where id = ?"}), [variable1, variable2], pf$sqlIsValue(variable1) && pf$sqlIsValue(variable2));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data91;
function pf$render90(values) {
  let variable1, variable2, variable3, variable4, variable5, variable6, at, parent;
  try {
    pf$sqlAwaited(values);
    values = pf$names(values);
    at = "a";
    variable1 = pf$sqlIdent(pf$sqlAwaited(pf$optional(values.a, values, "a")));
    at = "b";
    variable2 = pf$sqlRaw(pf$sqlAwaited(pf$optional(values.b, values, "b")));
    at = "l";
    variable3 = pf$sqlSpread(pf$sqlAwaited(pf$optional(values.l, values, "l")));
    at = "c";
    variable4 = pf$sqlAwaited(pf$optional(values.c, values, "c"));
    at = "o.d";
    variable5 = pf$sqlIsNull(variable6 = pf$sqlAwaited(pf$optionalIn((parent = pf$sqlAwaited(pf$optional(values.o, values, "o")))?.d, parent, "d"))) ? variable6 : pf$upper(pf$sqlAwaited(variable6, true));
    at = "";
    return pf$sqlQuery((pf$data91 ??= {"dialect":"postgres","source":"select \u0000, \u0000, \u0000 where c = \u0000 and d = \u0000","holes":[0,1,2,3,4],"names":["a","b","l","c","o.d"],"text":"select $1, $2, $3 where c = $4 and d = $5"}), [variable1, variable2, variable3, variable4, variable5], pf$sqlIsValue(variable1) && pf$sqlIsValue(variable2) && pf$sqlIsValue(variable3) && pf$sqlIsValue(variable4) && pf$sqlIsValue(variable5));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data93, pf$data94, pf$data95, pf$data96, pf$data97, pf$data98, pf$data99, pf$data100, pf$data101, pf$data102, pf$data103, pf$data104, pf$data105, pf$data106, pf$data107, pf$data108, pf$data109, pf$data110, pf$data111, pf$data112, pf$data113;
function pf$render92(values) {
  let out = "", variable1, item1, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlDraft((pf$data93 ??= {"dialect":"postgres"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    pf$sqlWrite(state, (pf$data94 ??= ["t ",{"marks":"where"}]));
    at = "a";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.a, values, "a"))) || pf$sqlCheckAbsence(values)) {
      at = "a";
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data95 ??= [" AND a IS NULL"]));
      } else {
        at = "a";
        pf$sqlPut(state, variable1, (pf$data96 ??= {"name":"a","lead":[" AND a = "]}));
      }
    }
    at = "b";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.b, values, "b"))) || pf$sqlCheckAbsence(values)) {
      at = "b";
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data97 ??= [" AND b IS NULL"]));
      } else {
        at = "b";
        pf$sqlPut(state, pf$sqlList(variable1), (pf$data98 ??= {"name":"b","lead":[" AND b IN ("]}));
        pf$sqlWrite(state, (pf$data99 ??= [")"]));
      }
    }
    at = "c";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.c, values, "c"))) || pf$sqlCheckAbsence(values)) {
      at = "c";
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data100 ??= [" OR c IS NULL"]));
      } else {
        at = "c";
        pf$sqlPut(state, pf$sqlPattern(variable1, "", "%", "postgres"), (pf$data101 ??= {"name":"c","lead":[" OR c LIKE "]}));
        at = "c";
        pf$sqlPut(state, pf$sqlConstant((pf$data102 ??= {"source":"\u0000","holes":["escape"]})), (pf$data103 ??= {"name":"c","lead":[]}));
      }
    }
    at = "d";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.d, values, "d"))) || pf$sqlCheckAbsence(values)) {
      at = "d";
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data104 ??= [" AND d IS NOT NULL"]));
      } else {
        at = "d";
        pf$sqlPut(state, variable1, (pf$data105 ??= {"name":"d","lead":[" AND d != "]}));
      }
    }
    at = "e";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.e, values, "e"))) || pf$sqlCheckAbsence(values)) {
      at = "e";
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data106 ??= [" AND e IS NULL"]));
      } else {
        at = "e";
        pf$sqlPut(state, variable1, (pf$data107 ??= {"name":"e","lead":[" AND e = "]}));
      }
    }
    at = "a";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.a, values, "a"))) || pf$sqlCheckAbsence(values)) {
      at = "a";
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data108 ??= [" AND a IS NULL"]));
      } else {
        at = "a";
        pf$sqlPut(state, variable1, (pf$data109 ??= {"name":"a","lead":[" AND a = "]}));
      }
    } else {
      at = "a";
      pf$sqlPut(state, variable1, (pf$data110 ??= {"name":"a","lead":[]}));
    }
    at = "b";
    for (item1 of pf$itemsOf(pf$sqlAwaited(pf$field(values.b, values, "b")))) {
      at = "b";
      pf$spend(budget, 5, out);
      at = "b";
      pf$sqlAwaited(item1);
      at = "x";
      pf$sqlPut(state, item1, (pf$data111 ??= {"name":"x","lead":[" or "]}));
      at = "a";
      pf$sqlPut(state, pf$sqlAwaited(pf$optional(values.a, values, "a")), (pf$data112 ??= {"name":"a","identity":"/a","lead":[" = "]}));
    }
    pf$sqlWrite(state, (pf$data113 ??= [{"marks":"end"}]));
    at = "";
    return pf$sqlDone(state);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data115, pf$data116, pf$data117, pf$data118, pf$data119, pf$data120, pf$data121, pf$data122, pf$data123;
function pf$render114(options, values) {
  let out = "", variable1, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlDraft((pf$data120 ??= {"dialect":"mssql"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    pf$sqlWrite(state, (pf$data121 ??= ["t ",{"marks":"set"}]));
    at = "p";
    out += partial1(values);
    at = "b";
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.b, values, "b"))) || pf$sqlCheckAbsence(values)) {
      at = "b";
      pf$sqlPut(state, variable1, (pf$data122 ??= {"name":"b","lead":[{"marks":"comma"},"b = "]}));
    }
    at = "d";
    pf$sqlPut(state, pf$sqlOneOf(pf$sqlAwaited(pf$optional(values.d, values, "d")), "asc"), (pf$data123 ??= {"name":"d","lead":[{"marks":"end"}," "]}));
    at = "";
    return pf$sqlRenumber(pf$sqlDone(state), options.placeholder);
  } catch (error) {
    throw pf$blame(error, at);
  }
  function partial1(values) {
    let out = "", variable1, at;
    try {
      values = pf$names(values);
      pf$enter(budget, 19);
      pf$sqlWrite(state, (pf$data115 ??= [{"marks":"names"}]));
      at = "a";
      if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.a, values, "a"))) || pf$sqlCheckAbsence(values)) {
        at = "a";
        if (pf$sqlAssigns(state, true)) {
          at = "a";
          pf$sqlPut(state, variable1, (pf$data116 ??= {"name":"a","lead":[{"marks":"comma"},"a = "]}));
        } else {
          at = "a";
          if (pf$sqlIsNull(variable1)) {
            pf$sqlWrite(state, (pf$data117 ??= ["AND a IS NULL"]));
          } else {
            at = "a";
            pf$sqlPut(state, variable1, (pf$data118 ??= {"name":"a","lead":["AND a = "]}));
          }
        }
      }
      pf$sqlWrite(state, (pf$data119 ??= [{"marks":"end"}]));
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blame(error, at);
    }
  }
}

var pf$data125, pf$data126;
function pf$render124(values) {
  let at;
  try {
    at = "";
    return pf$sqlBindInOrder(pf$sqlQuery((pf$data125 ??= {"dialect":"postgres","source":"select $1, $2","holes":[],"names":[],"text":"select $1, $2"}), []), values, (pf$data126 ??= {"source":"select \u0000, \u0000","holes":[0,1]}));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data128, pf$data129, pf$data130;
function pf$render127(values) {
  let state, at;
  try {
    state = pf$sqlDraft((pf$data128 ??= {"dialect":"postgres"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    pf$sqlWrite(state, (pf$data129 ??= ["select $1 "]));
    at = "a";
    if (pf$truthy(pf$sqlAwaited(pf$optional(values.a, values, "a")))) {
      pf$sqlWrite(state, (pf$data130 ??= [", 2"]));
    }
    at = "";
    return pf$sqlWithoutList(pf$sqlDone(state), values);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data132, pf$data133, pf$data134, pf$data135, pf$data136, pf$data137, pf$data138;
function pf$render131(values) {
  let state, at;
  try {
    state = pf$sqlDraft((pf$data132 ??= {"dialect":"postgres"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    at = 0;
    pf$sqlPut(state, pf$goResult(pf$sqlAwaited(pf$goField(values?.a, values, "a"))), (pf$data133 ??= {"name":".a","lead":["select "]}));
    pf$sqlWrite(state, (pf$data134 ??= [" "]));
    at = 1;
    if (pf$goTruth(pf$goResult(pf$sqlAwaited(pf$goField(values?.l, values, "l"))))) {
      at = 2;
      pf$sqlPut(state, pf$sqlList(pf$sqlSpread(pf$goResult(pf$sqlAwaited(pf$goField(values?.l, values, "l"))))), (pf$data135 ??= {"name":"param .l","lead":["in ("]}));
      pf$sqlWrite(state, (pf$data136 ??= [")"]));
    }
    at = 3;
    pf$sqlPut(state, pf$sqlAwaited(pf$optional(values.a, values, "a")), (pf$data137 ??= {"name":"a","identity":"/a","lead":[" "]}));
    at = "";
    return pf$sqlDone(state);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data138 ??= [[".a",1,8],[".l",1,15],["param .l",1,28],["a",1,49]]));
  }
}

function pf$render139(values) {
  let value1, number2, at;
  try {
    values = pf$names(values);
    at = "a";
    return pf$ownFormat(value1 = pf$field(values.a, values, "a"), "d") ?? (pf$sign(number2 = pf$wholeNumber(value1)) + pf$integerDigits(number2));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render140(values) {
  let out = "", at;
  try {
    values = pf$names(values);
    at = "a";
    out = pf$text(pf$field(values.a, values, "a")) + " ";
    at = "b";
    return out + pf$text(pf$field(values.b, values, "b"));
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render141(...args) {
  let value1, at;
  try {
    at = "0";
    return pf$ownFormat(value1 = pf$argument(args, 0), ".3s") ?? pf$clip(pf$text(pf$precisionText(value1)), 3);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render142(...args) {
  let value1, at;
  try {
    at = "0";
    return pf$ownFormat(value1 = pf$argument(args, 0), "nothing") ?? pf$refuseSpec(value1, "\"nothing\" is not a spec");
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render143(values) {
  let out = "", budget, at;
  try {
    budget = pf$newBudget();
    at = "p";
    out = partial1(values);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
  function partial1(values) {
    let out = "", value1, number2, at;
    try {
      values = pf$names(values);
      pf$enter(budget, 4);
      at = "a";
      out = out + "\n" + (pf$ownFormat(value1 = pf$field(values.a, values, "a"), "d") ?? (pf$sign(number2 = pf$wholeNumber(value1)) + pf$integerDigits(number2)));
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blame(error, at);
    }
  }
}

var pf$data145;
function pf$render144(values) {
  let at, parent;
  try {
    at = 0;
    return "\n " + pf$goText(pf$goNextField((parent = pf$goField(values?.a, values, "a"))?.b, parent, "b"));
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data145 ??= [[".a.b",2,2]]));
  }
}

var pf$data147, pf$data148;
function pf$render146(values) {
  let state, at;
  try {
    state = pf$sqlDraft((pf$data147 ??= {"dialect":"postgres"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    at = "a";
    if (pf$truthy(pf$sqlAwaited(pf$optional(values.a, values, "a")))) {
      at = "b";
      pf$sqlPut(state, pf$sqlAwaited(pf$optional(values.b, values, "b")), (pf$data148 ??= {"name":"b","identity":"/b","lead":[]}));
    }
    at = "";
    return pf$sqlDone(state);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data150;
function pf$render149(values) {
  let variable1, variable2, at;
  try {
    values = pf$names(values);
    at = "a";
    variable1 = pf$optional(values.a, values, "a");
    at = "b";
    variable2 = pf$optional(values.b, values, "b");
    at = "";
    return pf$sqlQuery((pf$data150 ??= {"dialect":"postgres","source":"select \u0000, \u0000","holes":[0,1],"names":["a","b"],"text":"select $1, $2"}), [variable1, variable2], pf$sqlIsValue(variable1) && pf$sqlIsValue(variable2));
  } catch (error) {
    throw pf$blame(error, at);
  }
}
