import { alignLeft as pf$alignLeft, bind as pf$bind, blameAt as pf$blameAt, bounded as pf$bounded, enter as pf$enter, field as pf$field, groupedFixed as pf$groupedFixed, itemsOf as pf$itemsOf, keyAt as pf$keyAt, keysOf as pf$keysOf, leave as pf$leave, names as pf$names, newBudget as pf$newBudget, ownFormat as pf$ownFormat, padStart as pf$padStart, spend as pf$spend, strftime as pf$strftime, text as pf$text, upper as pf$upper } from "prefmt/helpers";
function pf$render1(options, values) {
  let out = "", item1, index2, list3, keys4, key5, value6, budget, at;
  try {
    budget = pf$newBudget();
    values = pf$names(values);
    at = "1:6:name";
    out = "Dear " + pf$text(pf$field(values.name, values, "name")) + ",\n";
    at = "2:1:items";
    keys4 = pf$keysOf(list3 = pf$field(values.items, values, "items"));
    at = "2:1:items";
    index2 = -1;
    for (item1 of pf$itemsOf(list3)) {
      index2++;
      at = "2:1:items";
      pf$spend(budget, 7, out);
      key5 = pf$keyAt(keys4, index2);
      at = "3:3:i";
      out = out + "  " + pf$text(key5) + ". ";
      at = "3:8:item.name";
      out += pf$ownFormat(value6 = pf$field(item1?.name, item1, "name"), "<8") ?? pf$alignLeft(value6, 8);
      at = "3:22:item.price";
      out = out + (pf$ownFormat(value6 = pf$field(item1?.price, item1, "price"), ">9,.2f") ?? pf$padStart(pf$groupedFixed(value6, 2), 9)) + "\n";
    }
    at = "5:1:sign";
    out += partial1(values);
    return pf$bounded(out);
  } catch (error) {
    throw pf$blameAt(error, at, "templates/mail/order.fmt");
  }
  function partial1(values) {
    let out = "", value1, at;
    try {
      values = pf$names(values);
      pf$enter(budget, 9);
      at = "1:4:name";
      out = out + "-- " + pf$upper(pf$field(values.name, values, "name")) + " ";
      at = "1:17:at";
      out = out + (pf$ownFormat(value1 = pf$field(values.at, values, "at"), "%F") ?? pf$strftime(value1, "%F", options.timeZone)) + "\n";
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blameAt(error, at, "templates/sign.fmt");
    }
  }
}
const pf$bound2 = /* @__PURE__ */ pf$bind(pf$render1, { locale: undefined, timeZone: "UTC" });
export default pf$bound2;
