import { bind as pf$bind, blameAmong as pf$blameAmong, bounded as pf$bounded, cell as pf$cell, chargeForLength as pf$chargeForLength, chargeForTable as pf$chargeForTable, clockOf as pf$clockOf, dividedBy as pf$dividedBy, enter as pf$enter, field as pf$field, fieldIn as pf$fieldIn, fixedDigits as pf$fixedDigits, fromEpoch as pf$fromEpoch, itemsOf as pf$itemsOf, leave as pf$leave, names as pf$names, newBudget as pf$newBudget, ordinal as pf$ordinal, ownFormat as pf$ownFormat, recordsOf as pf$recordsOf, sign as pf$sign, spend as pf$spend, sum as pf$sum, tabulate as pf$tabulate, text as pf$text, title as pf$title, twoDigitsAfter as pf$twoDigitsAfter, upper as pf$upper } from "prefmt/helpers";
var pf$data2, pf$data3;
function pf$render1(options, values) {
  let out = "", item2, value3, text1, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = 0;
    out = "Dear " + pf$text(pf$field(values.name, values, "name")) + ",\n";
    text1 = "";
    at = 1;
    for (item2 of pf$itemsOf(pf$field(values.items, values, "items"))) {
      at = 1;
      pf$spend(budget, 9, text1);
      at = 2;
      text1 = text1 + pf$cell(pf$chargeForLength(pf$title(pf$fieldIn(item2?.name, item2, "name")), budget)) + "\t";
      at = 3;
      text1 = text1 + pf$cell(pf$ownFormat(value3 = pf$dividedBy(pf$fieldIn(item2?.price, item2, "price"), 100), ",.2f") ?? (pf$sign(value3) + pf$fixedDigits(value3, 2, "f", ","))) + "\n";
    }
    at = 4;
    out = out + pf$tabulate(pf$chargeForTable(pf$text(text1), budget), false, "<>") + "Total ";
    at = 5;
    out = out + pf$text(pf$sum(pf$chargeForLength(pf$recordsOf(pf$field(values.items, values, "items")), budget), "price", (item) => item?.price)) + ", your ";
    at = 6;
    out = out + pf$ordinal(pf$field(values.n, values, "n")) + " order\n";
    at = 7;
    out += partial1(values);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data3 ??= [["name",1,6],["items",3,1],["item.name",4,1],["item.price",4,19],["table(\"<>\")",2,1],["items",7,7],["n",7,34],["sign",8,1]]), "mail/order.fmt");
  }
  function partial1(values) {
    let out = "", time1, at;
    try {
      values = pf$names(values);
      pf$enter(budget, 9);
      at = 0;
      out = out + "-- " + pf$upper(pf$field(values.name, values, "name")) + " ";
      at = 1;
      out = out + pf$text((time1 = pf$clockOf(pf$fromEpoch(pf$field(values.at, values, "at")), options.timeZone)).year) + pf$twoDigitsAfter("-", time1.month) + pf$twoDigitsAfter("-", time1.day) + "\n";
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blameAmong(error, at, (pf$data2 ??= [["name",1,4],["at",1,17]]), "sign.fmt");
    }
  }
}
const pf$bound4 = /* @__PURE__ */ pf$bind(pf$render1, { locale: undefined, timeZone: "UTC" });
export default pf$bound4;
