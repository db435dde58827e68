// Uses each kind of template and each public function. `precompiled.js` is this file as the release's plugin wrote it.
import { above as pf$above, alignByType as pf$alignByType, alignLeft as pf$alignLeft, alignRight as pf$alignRight, ansiName as pf$ansiName, apply as pf$apply, argument as pf$argument, bar as pf$bar, bind as pf$bind, blame as pf$blame, blameAt as pf$blameAt, bounded as pf$bounded, bytes as pf$bytes, cBoolean as pf$cBoolean, cCharacter as pf$cCharacter, cCodePoint as pf$cCodePoint, cFormat as pf$cFormat, cInteger as pf$cInteger, cNarrow as pf$cNarrow, cTypeName as pf$cTypeName, cUnsigned as pf$cUnsigned, camel as pf$camel, clifmtColor as pf$clifmtColor, codeStyle as pf$codeStyle, colorLevel as pf$colorLevel, csv as pf$csv, currency as pf$currency, enter as pf$enter, errorMessage as pf$errorMessage, errorWith as pf$errorWith, field as pf$field, find as pf$find, first as pf$first, fixed as pf$fixed, formatBy as pf$formatBy, formatLocal as pf$formatLocal, formatValue as pf$formatValue, goArguments as pf$goArguments, goEq as pf$goEq, goField as pf$goField, goGt as pf$goGt, goHasNamed as pf$goHasNamed, goHtml as pf$goHtml, goIndex as pf$goIndex, goItems as pf$goItems, goKeys as pf$goKeys, goLen as pf$goLen, goMetered as pf$goMetered, goNamed as pf$goNamed, goNextArgument as pf$goNextArgument, goNextField as pf$goNextField, goPrint as pf$goPrint, goPrintf as pf$goPrintf, goRequired as pf$goRequired, goText as pf$goText, goTruth as pf$goTruth, goUnused as pf$goUnused, groupedFixed as pf$groupedFixed, groupedInteger as pf$groupedInteger, groupedNumber as pf$groupedNumber, hex as pf$hex, html as pf$html, indent as pf$indent, inspect as pf$inspect, integer as pf$integer, isAbsent as pf$isAbsent, isEmpty as pf$isEmpty, iso as pf$iso, itemsOf as pf$itemsOf, join as pf$join, js as pf$js, json as pf$json, keepStyle as pf$keepStyle, keyAt as pf$keyAt, keysOf as pf$keysOf, leave as pf$leave, length as pf$length, link as pf$link, liveWith as pf$liveWith, metered as pf$metered, names as pf$names, newBudget as pf$newBudget, openOutput as pf$openOutput, optional as pf$optional, ownFormat as pf$ownFormat, padEnd as pf$padEnd, padStart as pf$padStart, padZeros as pf$padZeros, paint as pf$paint, percent as pf$percent, percentOf as pf$percentOf, plural as pf$plural, quote as pf$quote, radix as pf$radix, refuseSpec as pf$refuseSpec, reverse as pf$reverse, shell as pf$shell, snapshot as pf$snapshot, spend as pf$spend, split as pf$split, sqlBind as pf$sqlBind, sqlBuilder as pf$sqlBuilder, sqlClause as pf$sqlClause, sqlCondition as pf$sqlCondition, sqlFinish as pf$sqlFinish, sqlIsValue as pf$sqlIsValue, sqlList as pf$sqlList, sqlNames as pf$sqlNames, sqlOneOf as pf$sqlOneOf, sqlQuery as pf$sqlQuery, sqlRenumber as pf$sqlRenumber, strftime as pf$strftime, text as pf$text, title as pf$title, truncate as pf$truncate, truthy as pf$truthy, typedFormat as pf$typedFormat, typedText as pf$typedText, unequal as pf$unequal, upper as pf$upper, upperHex as pf$upperHex, url as pf$url, withNames as pf$withNames, wrap as pf$wrap } from "prefmt/helpers";;
;
;
import { compileSql, ident, insertBatches, join, raw, sql } from 'prefmt/sql'
;

const at = new Date('2021-01-03T04:05:06.078Z')
const pf$options20 = /* @__PURE__ */ pf$snapshot({ escape: 'html', filters: { twice: (n) => n * 2 }, locale: 'de', timeZone: 'Asia/Tokyo' });
const flat = ({ text, values }) => [text, values]
let written = ''
const stream = { write: (text) => (written += text) }
const pf$output2 = pf$openOutput(stream, { color: 1 });
pf$output2.println(pf$render1, pf$output2.options, 1)
pf$output2.print(pf$render3, 7)
pf$liveWith(pf$render4, { a: 1 }, { stream }).done({ b: 2 })

function failure(action) {
  try {
    action()
  } catch ({ code, field, line, column }) {
    return { code, field, line, column }
  }
}

export const results = [
  written,
  [1234.565, -0.004, '12.345', 12n, Number.NaN].map((x) => pf$render5(x)),
  [255, -255, 2n ** 70n].map((x) => pf$render9(x)),
  pf$render11('東京', 'a', 3, 2, 'abc', 65),
  pf$render14({ user: 'ada', n: 1e4 }),
  pf$render15('ab cd'),
  pf$render16([1, 2], 1500, 0.5, {}),
  pf$render17(`<a, 'b'>`),
  pf$render18(pf$options20, { a: '<', n: 1000, at }),
  pf$render21({ l: ['a', 'b'] }),
  pf$render22({ a: 1 }),
  /* @__PURE__ */ pf$bind(pf$render23, /* @__PURE__ */ pf$snapshot({ types: [[URL, (url, spec) => url[spec || 'pathname']]] }))(new URL('https://a.example/b')),
  /* @__PURE__ */ pf$bind(pf$render24, /* @__PURE__ */ pf$snapshot({ color: 3 }))('x', { c: 'red' }),
  pf$render25(3.9, 'a', 1, 255, -1, 200, -8, 1, 2, 5, 8, 3, 1e-9, 'a', true, 1, [1], 233, 65, 1.5),
  pf$errorWith(pf$render34, 'a', new Error('gone')).message,
  /* @__PURE__ */ pf$bind(pf$render35, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a') + /* @__PURE__ */ pf$bind(pf$render36, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a'),
  /* @__PURE__ */ pf$bind(pf$render37, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('RED', 'a') + /* @__PURE__ */ pf$bind(pf$render38, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a', 'red'),
  pf$render39({ m: { b: 2, a: 1 }, l: ['<'] }),
  /* @__PURE__ */ pf$bind(pf$render40, /* @__PURE__ */ pf$snapshot({ syntax: undefined, color: 1 }))('a', { name: 'n' }, 'unused'),
  flat(pf$render41(raw('1'), ident('t'), join([pf$render43(1), pf$render45([2, 3])], ' or '))),
  flat(pf$render47({ a: 1, b: [2], c: '%', d: null })),
  flat(/* @__PURE__ */ pf$bind(pf$render48, /* @__PURE__ */ pf$snapshot({ dialect: 'mssql', placeholder: (n) => `?${n}` }))({ a: 1, d: 'asc' })),
  insertBatches('t', [{ a: 1 }, { a: 2 }]).map(flat),
  failure(() => pf$render49({ a: 'x' })),
  failure(() => pf$render50({ a: null })),
  failure(() => pf$render51({ a: 1 })),
]

function pf$render1(options, ...args) {
  let out = "", value1, level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "0";
    out = (level ? "\u001b[31m" : "") + pf$keepStyle(pf$ownFormat(value1 = pf$argument(args, 0), ">4") ?? pf$alignRight(value1, 4), level ? "\u001b[31m" : "", "\u001b[39m") + (level ? "\u001b[39m" : "");
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render3(...args) {
  let out = "", at;
  try {
    at = "%03d";
    out = pf$padZeros(pf$integer(pf$cInteger(pf$argument(args, 0))), 3);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render4(options, values) {
  let out = "", found1, at;
  try {
    values = pf$names(values);
    at = "a";
    out = pf$isAbsent(found1 = pf$find(values.a, values, "a")) ? "" : pf$text(found1);
    at = "b";
    out += pf$isAbsent(found1 = pf$find(values.b, values, "b")) ? "" : pf$text(found1);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data6, pf$data7, pf$data8;
function pf$render5(...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), ".2f") ?? pf$fixed(value1, 2)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ",.2f") ?? pf$groupedFixed(value1, 2)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "012.1f") ?? pf$padZeros(pf$fixed(value1, 1), 12)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ".1%") ?? pf$percent(value1, 1)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ",") ?? pf$groupedNumber(value1)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "+.3e") ?? pf$formatValue(value1, (pf$data6 ??= {"sign":"+","precision":3,"type":"e"}))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "g") ?? pf$formatValue(value1, (pf$data7 ??= {"type":"g"}))) + " ";
    at = "0";
    out += pf$ownFormat(value1 = pf$argument(args, 0), "*^9.3") ?? pf$formatValue(value1, (pf$data8 ??= {"fill":"*","align":"^","width":9,"precision":3}));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data10;
function pf$render9(...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = (pf$ownFormat(value1 = pf$argument(args, 0), "d") ?? pf$integer(value1)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), ",d") ?? pf$groupedInteger(value1)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "06d") ?? pf$padZeros(pf$integer(value1), 6)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "#010x") ?? pf$hex(value1, "0x", 8)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "X") ?? pf$upperHex(value1, "", 0)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "#b") ?? pf$radix(value1, "0b", 0, 2)) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "<6o") ?? pf$padEnd(pf$radix(value1, "", 0, 8), 6)) + "| ";
    at = "0";
    out += pf$ownFormat(value1 = pf$argument(args, 0), "_x") ?? pf$formatValue(value1, (pf$data10 ??= {"grouping":"_","type":"x"}));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data12, pf$data13;
function pf$render11(given0, given1, given2, given3, given4, given5, values) {
  let out = "", at;
  try {
    at = "${…}";
    out = (pf$ownFormat(given0, "<6") ?? pf$alignLeft(given0, 6)) + "|";
    at = "${…}";
    out = out + pf$formatBy(given1, ">" + pf$text(given2), false) + "|";
    at = "${…}";
    out = out + (pf$ownFormat(given3, "4") ?? pf$alignByType(given3, 4)) + "|";
    at = "${…}";
    out = out + (pf$ownFormat(given4, ".2") ?? pf$formatValue(given4, (pf$data12 ??= {"precision":2}))) + "|";
    at = "${…}";
    out += pf$ownFormat(given5, "c") ?? pf$formatValue(given5, (pf$data13 ??= {"type":"c"}));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render14(values) {
  let out = "", value1, found1, at;
  try {
    values = pf$names(values);
    at = "user";
    out = (pf$ownFormat(value1 = pf$field(values.user, values, "user"), ">10") ?? pf$alignRight(value1, 10)) + " ";
    at = "b";
    out = out + (pf$isAbsent(found1 = pf$find(values.b, values, "b")) ? "<b>" : pf$text(found1)) + " ";
    at = "n";
    out += pf$ownFormat(value1 = pf$field(values.n, values, "n"), ",.1f") ?? pf$groupedFixed(value1, 1);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render15(...args) {
  let out = "", value1, budget, at;
  try {
    budget = pf$newBudget();
    at = "0";
    out = pf$upper(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$title(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$camel(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$truncate(pf$argument(args, 0), 4) + " ";
    at = "0";
    out = out + pf$indent(pf$metered(pf$wrap(pf$argument(args, 0), 3), budget), 1) + " ";
    at = "0";
    out = out + pf$join(pf$metered(pf$reverse(pf$metered(pf$split(pf$argument(args, 0), " "), budget)), budget), "+") + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "c:Kebab") ?? pf$codeStyle(value1, "Kebab")) + " ";
    at = "0";
    out += pf$inspect(pf$argument(args, 0));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render16(...args) {
  let out = "", value1, values, at;
  try {
    values = args[3];
    values = pf$names(values);
    at = "0";
    out = pf$json(pf$argument(args, 0)) + " ";
    at = "0";
    out = out + pf$text(pf$length(pf$argument(args, 0))) + " ";
    at = "0";
    out = out + pf$text(pf$first(pf$argument(args, 0))) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "L-") ?? pf$join(value1, "-")) + " ";
    at = "0";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 0), "?empty?(a):(b)") ?? (pf$truthy(pf$isEmpty(value1)) ? "a" : "b")) + " ";
    at = "1";
    out = out + pf$bytes(pf$argument(args, 1)) + " ";
    at = "1";
    out = out + (pf$ownFormat(value1 = pf$argument(args, 1), "P3000") ?? pf$percentOf(value1, 3000)) + " ";
    at = "2";
    out = out + pf$bar(pf$argument(args, 2), 4) + " ";
    at = "x";
    out += pf$text(pf$optional(values.x, values, "x") ?? "-");
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render17(...args) {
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
    out += pf$csv(pf$argument(args, 0));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data19;
function pf$render18(options, values) {
  let out = "", value1, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "a";
    out = pf$html(pf$text(pf$field(values.a, values, "a"))) + " ";
    at = "a";
    out = out + pf$text(pf$field(values.a, values, "a")) + " ";
    at = "n";
    out = out + pf$html(pf$ownFormat(value1 = pf$metered(pf$apply(options.filters.twice, pf$field(values.n, values, "n")), budget), "n") ?? pf$formatLocal(value1, (pf$data19 ??= {"type":"n"}), options.locale)) + " ";
    at = "n";
    out = out + pf$html(pf$metered(pf$currency(pf$field(values.n, values, "n"), "EUR", options.locale), budget)) + " ";
    at = "n";
    out = out + pf$html(pf$metered(pf$plural(pf$field(values.n, values, "n"), "a", "b", options.locale), budget)) + " ";
    at = "at";
    out = out + pf$html(pf$metered(pf$ownFormat(value1 = pf$field(values.at, values, "at"), "%F %T %Z") ?? pf$strftime(value1, "%F %T %Z", options.timeZone), budget)) + " ";
    at = "at";
    out += pf$html(pf$metered(pf$iso(pf$field(values.at, values, "at")), budget));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render21(values) {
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
        out += pf$upper(pf$metered(pf$text(text6), budget));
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

function pf$render22(values) {
  let out = "", found1, at, parent;
  try {
    values = pf$names(values);
    at = "a";
    out = (pf$isAbsent(found1 = pf$find(values.a, values, "a")) ? "{a}" : pf$text(found1)) + " ";
    at = "b.c";
    out += pf$isAbsent(found1 = pf$find((parent = pf$find(values.b, values, "b"))?.c, parent, "c")) ? "{b.c}" : pf$text(found1);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render23(options, ...args) {
  let out = "", value1, at;
  try {
    at = "0";
    out = (pf$typedFormat(value1 = pf$argument(args, 0), "host", options.types) ?? pf$refuseSpec(value1, "\"host\" is not a spec. Did you mean \"last\"?")) + " ";
    at = "0";
    out += pf$typedText(pf$argument(args, 0), options.types);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render24(options, ...args) {
  let out = "", level, at, parent;
  try {
    level = pf$colorLevel(options.color);
    at = "0";
    out = (level > 2 ? "\u001b[1m\u001b[38;2;255;136;0m" : level > 1 ? "\u001b[1m\u001b[38;5;208m" : level ? "\u001b[1m\u001b[33m" : "") + pf$keepStyle(pf$keepStyle(pf$text(pf$argument(args, 0)), level > 2 ? "\u001b[38;2;255;136;0m" : level > 1 ? "\u001b[38;5;208m" : level ? "\u001b[33m" : "", "\u001b[39m"), level ? "\u001b[1m" : "", "\u001b[22m") + (level ? "\u001b[39m" : "");
    at = "0";
    out += pf$keepStyle(pf$paint(pf$text(pf$argument(args, 0)), level, "style", pf$field((parent = pf$argument(args, 1))?.c, parent, "c")), level ? "\u001b[1m" : "", "\u001b[22m");
    at = "0";
    out = out + pf$keepStyle(pf$link(pf$text(pf$argument(args, 0)), level, "a b"), level ? "\u001b[1m" : "", "\u001b[22m") + (level ? "\u001b[22m" : "");
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data26, pf$data27, pf$data28, pf$data29, pf$data30, pf$data31, pf$data32, pf$data33;
function pf$render25(...args) {
  let out = "", budget, at;
  try {
    budget = pf$newBudget();
    at = "%5d";
    out = pf$padStart(pf$integer(pf$cInteger(pf$argument(args, 0))), 5) + "|";
    at = "%-6s";
    out = out + pf$alignLeft(pf$argument(args, 1), 6) + "|";
    at = "%+.2f";
    out = out + pf$cFormat(pf$argument(args, 2), (pf$data26 ??= {"sign":"+","precision":2,"type":"f"})) + "|";
    at = "%#x";
    out = out + pf$cFormat(pf$cUnsigned(pf$argument(args, 3), 32), (pf$data27 ??= {"alternate":true,"type":"x"})) + "|";
    at = "%lu";
    out = out + pf$integer(pf$cUnsigned(pf$argument(args, 4), 64)) + "|";
    at = "%hhd";
    out = out + pf$integer(pf$cNarrow(pf$argument(args, 5), 8, true)) + "|";
    at = "%*.*f";
    out = out + pf$cFormat(pf$argument(args, 8), (pf$data28 ??= {"type":"f"}), "wp", pf$argument(args, 6), pf$argument(args, 7)) + "|";
    at = "%.3d";
    out = out + pf$cFormat(pf$cInteger(pf$argument(args, 9)), (pf$data29 ??= {"precision":3,"type":"d"})) + "|";
    at = "%#o";
    out = out + pf$cFormat(pf$cUnsigned(pf$argument(args, 10), 32), (pf$data30 ??= {"alternate":true,"type":"o"})) + "|";
    at = "%a";
    out = out + pf$cFormat(pf$argument(args, 11), (pf$data31 ??= {"type":"a"})) + "|";
    at = "%G";
    out = out + pf$formatValue(pf$argument(args, 12), (pf$data32 ??= {"type":"G"})) + "|";
    at = "%q";
    out = out + pf$metered(pf$quote(pf$argument(args, 13)), budget) + "|";
    at = "%t";
    out = out + pf$metered(pf$cBoolean(pf$argument(args, 14)), budget) + "|";
    at = "%T";
    out = out + pf$metered(pf$cTypeName(pf$argument(args, 15)), budget) + "|";
    at = "%j";
    out = out + pf$metered(pf$json(pf$argument(args, 16)), budget) + "|";
    at = "%U";
    out = out + pf$metered(pf$cCodePoint(pf$argument(args, 17), false), budget) + "|";
    at = "%c";
    out = out + pf$metered(pf$cCharacter(pf$argument(args, 18)), budget) + "|";
    at = "%v";
    out += pf$cFormat(pf$argument(args, 19), (pf$data33 ??= {"type":"v"}));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render34(...args) {
  let out = "", at;
  try {
    at = "%s";
    out = "open " + pf$text(pf$argument(args, 0)) + ": ";
    at = "%w";
    out += pf$text(pf$errorMessage(pf$argument(args, 1)));
    at = "";
    out = [out, pf$argument(args, 1)];
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render35(options, ...args) {
  let out = "", level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "%s";
    out = (level ? "\u001b[31m\u001b[1m" : "") + pf$text(pf$argument(args, 0)) + (level ? "\u001b[0m" : "");
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render36(options, ...args) {
  let out = "", level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "%s";
    out = (level ? "\u001b[91m" : "") + pf$text(pf$argument(args, 0)) + (level ? "\u001b[0m" : "");
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render37(options, ...args) {
  let out = "", level, at;
  try {
    level = pf$colorLevel(options.color);
    at = "${%s}";
    out = pf$ansiName(pf$argument(args, 0), level);
    at = "%s";
    out += pf$text(pf$argument(args, 1));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render38(options, ...args) {
  let out = "", text1, budget, level, at;
  try {
    level = pf$colorLevel(options.color);
    budget = pf$newBudget();
    at = "%s";
    out = (level ? "\u001b[1m" : "") + pf$keepStyle(pf$text(pf$argument(args, 0)), level ? "\u001b[1m" : "", "\u001b[22m") + (level ? "\u001b[22m " : " ");
    text1 = "";
    text1 += "b";
    at = "${";
    out += pf$clifmtColor(pf$metered(pf$text(text1), budget), level, 30, pf$argument(args, 1));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render39(values) {
  let out = "", variable1, variable2, item3, index4, list5, keys6, key7, variable8, budget, at;
  try {
    budget = pf$newBudget();
    at = "1:1:$k, $v := .m";
    keys6 = pf$goKeys(list5 = variable1 = variable2 = pf$goField(values?.m, values, "m"));
    at = "1:1:$k, $v := .m";
    index4 = -1;
    for (item3 of pf$goItems(list5)) {
      index4++;
      at = "1:1:$k, $v := .m";
      pf$spend(budget, 19, out);
      key7 = pf$keyAt(keys6, index4);
      at = "1:1:$k";
      variable2 = key7;
      at = "1:1:$v";
      variable1 = item3;
      at = "1:23:and (gt $v 1) (eq $k \"b\")";
      if (pf$goTruth(pf$goTruth(variable8 = pf$goGt(pf$goMetered(variable1, budget), 1)) ? pf$goEq(pf$goMetered(variable2, budget), "b") : variable8)) {
        at = "1:55:printf \"%s=%05.1f\" $k $v";
        out += pf$goPrintf("%s=%05.1f", pf$goMetered(variable2, budget), pf$goMetered(variable1, budget));
      } else {
        at = "1:91:len $k | print";
        out += pf$goPrint(pf$goMetered(pf$goLen(pf$goMetered(variable2, budget)), budget));
      }
    }
    at = "1:123:index .l 0 | html";
    out += pf$goHtml(pf$goMetered(pf$goIndex(pf$goField(values?.l, values, "l"), 0), budget));
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAt(error, at);
  }
}

function pf$render40(options, ...args) {
  let out = "", state, budget, level, at;
  try {
    level = pf$colorLevel(options.color);
    budget = pf$newBudget();
    state = pf$goArguments(args);
    at = "1:1:red";
    out = pf$goText(pf$goHasNamed(state, "red") ? pf$goNamed(state, "red") : level ? "\u001b[31m" : "");
    at = "1:6:p";
    out += pf$goText(pf$goNextArgument(state));
    at = "1:9:reset";
    out = out + pf$goText(pf$goHasNamed(state, "reset") ? pf$goNamed(state, "reset") : level ? "\u001b[0m" : "") + " ";
    at = "1:17:name | upper";
    out += pf$goText(pf$upper(pf$goMetered(pf$goRequired(pf$goNamed(state, "name"), "name"), budget)));
    at = "1:31:unused arguments";
    out += pf$goUnused(state, " ");
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAt(error, at);
  }
}

var pf$data42;
function pf$render41(given0, given1, given2, values) {
  let out = "", variable1, variable2, variable3, at;
  try {
    at = "${1}";
    variable1 = given0;
    at = "${2}";
    variable2 = given1;
    at = "${3}";
    variable3 = given2;
    at = "";
    out = pf$sqlQuery((pf$data42 ??= {"dialect":"postgres","source":"select \u0000 from \u0000 where \u0000","holes":[0,1,2],"names":["${1}","${2}","${3}"],"text":"select $1 from $2 where $3"}), [variable1, variable2, variable3], pf$sqlIsValue(variable1) && pf$sqlIsValue(variable2) && pf$sqlIsValue(variable3));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data44;
function pf$render43(given0, values) {
  let out = "", variable1, at;
  try {
    at = "${1}";
    variable1 = given0;
    at = "";
    out = pf$sqlQuery((pf$data44 ??= {"dialect":"postgres","source":"a = \u0000","holes":[0],"names":["${1}"],"text":"a = $1"}), [variable1], pf$sqlIsValue(variable1));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

var pf$data46;
function pf$render45(given0, values) {
  let out = "", variable1, at;
  try {
    at = "${1}";
    variable1 = pf$sqlList(given0);
    at = "";
    out = pf$sqlQuery((pf$data46 ??= {"dialect":"postgres","source":"b in (\u0000)","holes":[0],"names":["${1}"],"text":"b in ($1)"}), [variable1], pf$sqlIsValue(variable1));
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render47(values) {
  let out = "", variable1, item3, text2, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlBuilder("postgres");
    values = pf$names(values);
    at = "";
    variable1 = pf$sqlNames();
    out += "t ";
    text2 = "";
    at = "a";
    text2 += pf$sqlBind(state, pf$sqlCondition(pf$optional(values.a, values, "a"), " AND a", "=", "postgres", false), "a");
    at = "b";
    text2 += pf$sqlBind(state, pf$sqlCondition(pf$optional(values.b, values, "b"), " AND b", "in", "postgres", false), "b");
    at = "c";
    text2 += pf$sqlBind(state, pf$sqlCondition(pf$optional(values.c, values, "c"), " OR c", "startsWith", "postgres", false), "c");
    at = "d";
    text2 += pf$sqlBind(state, pf$sqlCondition(pf$optional(values.d, values, "d"), " AND d", "!=", "postgres", false), "d");
    at = "b";
    for (item3 of pf$itemsOf(pf$field(values.b, values, "b"))) {
      at = "b";
      pf$spend(budget, 7, text2);
      at = "x";
      text2 = text2 + " or " + pf$sqlBind(state, item3, "x") + " = ";
      at = "a";
      text2 += pf$sqlBind(state, pf$optional(values.a, values, "a"), "a", variable1, "/a");
    }
    at = "where";
    out += pf$sqlClause(pf$metered(pf$text(text2), budget), "WHERE");
    at = "";
    out = pf$sqlFinish(state, out);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render48(options, values) {
  let out = "", variable1, text2, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlBuilder("mssql");
    values = pf$names(values);
    at = "";
    variable1 = pf$sqlNames();
    out += "t ";
    text2 = "";
    at = "a";
    if (pf$truthy(pf$optional(values.a, values, "a"))) {
      at = "a";
      text2 = text2 + "a = " + pf$sqlBind(state, pf$optional(values.a, values, "a"), "a", variable1, "/a") + ",";
    }
    at = "set";
    out = out + pf$sqlClause(pf$metered(pf$text(text2), budget), "SET") + " ";
    at = "d";
    out += pf$sqlBind(state, pf$sqlOneOf(pf$optional(values.d, values, "d"), "asc"), "d");
    at = "";
    out = pf$sqlRenumber(pf$sqlFinish(state, out), options.placeholder);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render49(values) {
  let out = "", value1, at;
  try {
    values = pf$names(values);
    at = "a";
    out = pf$ownFormat(value1 = pf$field(values.a, values, "a"), "d") ?? pf$integer(value1);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}

function pf$render50(values) {
  let out = "", at, parent;
  try {
    at = "2:2:.a.b";
    out = "\n " + pf$goText(pf$goNextField((parent = pf$goField(values?.a, values, "a"))?.b, parent, "b"));
    return out;
  } catch (error) {
    throw pf$blameAt(error, at);
  }
}

function pf$render51(values) {
  let out = "", variable1, state, at;
  try {
    state = pf$sqlBuilder("postgres");
    values = pf$names(values);
    at = "";
    variable1 = pf$sqlNames();
    at = "a";
    if (pf$truthy(pf$optional(values.a, values, "a"))) {
      at = "b";
      out += pf$sqlBind(state, pf$optional(values.b, values, "b"), "b", variable1, "/b");
    }
    at = "";
    out = pf$sqlFinish(state, out);
    return out;
  } catch (error) {
    throw pf$blame(error, at);
  }
}
