import { blameAmong as pf$blameAmong, enter as pf$enter, leave as pf$leave, names as pf$names, newBudget as pf$newBudget, optional as pf$optional, sqlAwaited as pf$sqlAwaited, sqlCheckAbsence as pf$sqlCheckAbsence, sqlConstant as pf$sqlConstant, sqlDone as pf$sqlDone, sqlDraft as pf$sqlDraft, sqlIdent as pf$sqlIdent, sqlIsNull as pf$sqlIsNull, sqlIsPresent as pf$sqlIsPresent, sqlIsValue as pf$sqlIsValue, sqlList as pf$sqlList, sqlPut as pf$sqlPut, sqlQuery as pf$sqlQuery, sqlWrite as pf$sqlWrite } from "prefmt/helpers";
var pf$data2, pf$data3;
function pf$render1(values) {
  let at;
  try {
    at = "";
    return pf$sqlQuery((pf$data2 ??= {"name":"books/all","dialect":"postgres","source":"select * from books;","holes":[],"names":[],"text":"select * from books;"}), []);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data3 ??= []), "shop/books.sql");
  }
}
var pf$data5, pf$data6, pf$data7, pf$data8, pf$data9, pf$data10, pf$data11, pf$data12, pf$data13, pf$data14, pf$data15, pf$data16, pf$data17, pf$data18, pf$data19, pf$data20, pf$data21, pf$data22, pf$data23, pf$data24;
function pf$render4(values) {
  let out = "", variable1, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlDraft((pf$data7 ??= {"dialect":"postgres","name":"books/find-books"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    pf$sqlWrite(state, (pf$data8 ??= ["select * from ("]));
    at = 0;
    out += partial1(values);
    pf$sqlWrite(state, (pf$data9 ??= [") b ",{"marks":"where"}]));
    at = 1;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.year, values, "year"))) || pf$sqlCheckAbsence(values)) {
      at = 2;
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data10 ??= [" AND b.year IS NULL"]));
      } else {
        at = 3;
        pf$sqlPut(state, variable1, (pf$data11 ??= {"name":"year","lead":[" AND b.year >= "]}));
      }
    }
    pf$sqlWrite(state, (pf$data12 ??= [" "]));
    at = 4;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.genre, values, "genre"))) || pf$sqlCheckAbsence(values)) {
      at = 5;
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data13 ??= ["AND genre IS NULL"]));
      } else {
        at = 6;
        pf$sqlPut(state, pf$sqlList(variable1), (pf$data14 ??= {"name":"genre","lead":["AND genre IN ("]}));
        pf$sqlWrite(state, (pf$data15 ??= [")"]));
      }
    }
    pf$sqlWrite(state, (pf$data16 ??= [" "]));
    at = 7;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.title, values, "title"))) || pf$sqlCheckAbsence(values)) {
      at = 8;
      if (pf$sqlIsNull(variable1)) {
        pf$sqlWrite(state, (pf$data17 ??= ["OR title IS NULL"]));
      } else {
        at = 9;
        pf$sqlPut(state, pf$sqlConstant((pf$data18 ??= {"source":"\u0000","holes":[{"postgres":"title ILIKE ","others":"LOWER(title) LIKE LOWER("}]})), (pf$data19 ??= {"name":"title","lead":["OR "]}));
        at = 10;
        pf$sqlPut(state, variable1, (pf$data20 ??= {"name":"title","lead":[]}));
        at = 11;
        pf$sqlPut(state, pf$sqlConstant((pf$data21 ??= {"source":"\u0000","holes":[{"postgres":"","others":")"}]})), (pf$data22 ??= {"name":"title","lead":[]}));
      }
    }
    at = 12;
    pf$sqlPut(state, pf$sqlIdent(pf$sqlAwaited(pf$optional(values.sort, values, "sort"))), (pf$data23 ??= {"name":"sort","lead":[{"marks":"end"}," order by "]}));
    at = "";
    return pf$sqlDone(state);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data24 ??= [["all",5,16],["year",5,42],["year",5,42],["year",5,42],["genre",5,61],["genre",5,61],["genre",5,61],["title",5,73],["title",5,73],["title",5,73],["title",5,73],["title",5,73],["sort",5,105]]), "shop/books.sql");
  }
  function partial1(values) {
    let out = "", at;
    try {
      pf$enter(budget, 4);
      pf$sqlWrite(state, (pf$data5 ??= [{"marks":"names"},"select * from books",{"marks":"end"}]));
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blameAmong(error, at, (pf$data6 ??= []), "shop/books.sql");
    }
  }
}
var pf$data26, pf$data27, pf$data28, pf$data29, pf$data30, pf$data31;
function pf$render25(values) {
  let variable1, state, at;
  try {
    state = pf$sqlDraft((pf$data26 ??= {"dialect":"postgres","name":"books/rename"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    pf$sqlWrite(state, (pf$data27 ??= ["update books ",{"marks":"set"}]));
    at = 0;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.title, values, "title"))) || pf$sqlCheckAbsence(values)) {
      at = 1;
      pf$sqlPut(state, variable1, (pf$data28 ??= {"name":"title","lead":[{"marks":"comma"},"title = "]}));
    }
    at = 2;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.price, values, "price"))) || pf$sqlCheckAbsence(values)) {
      at = 3;
      pf$sqlPut(state, variable1, (pf$data29 ??= {"name":"price","lead":[{"marks":"comma"},"price = "]}));
    }
    at = 4;
    pf$sqlPut(state, pf$sqlAwaited(pf$optional(values.id, values, "id")), (pf$data30 ??= {"name":"id","identity":"/id","lead":[{"marks":"end"}," where id = "]}));
    at = "";
    return pf$sqlDone(state);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data31 ??= [["title",8,20],["title",8,20],["price",8,28],["price",8,28],["id",8,54]]), "shop/books.sql");
  }
}
var pf$data33, pf$data34, pf$data35, pf$data36, pf$data37, pf$data38;
function pf$render32(values) {
  let variable1, state, at;
  try {
    state = pf$sqlDraft((pf$data33 ??= {"dialect":"postgres","name":"books/rename(id,"}));
    pf$sqlAwaited(values);
    values = pf$names(values);
    pf$sqlWrite(state, (pf$data34 ??= ["update books ",{"marks":"set"}]));
    at = 0;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.title, values, "title"))) || pf$sqlCheckAbsence(values)) {
      at = 1;
      pf$sqlPut(state, variable1, (pf$data35 ??= {"name":"title","lead":[{"marks":"comma"},"title = "]}));
    }
    at = 2;
    if (pf$sqlIsPresent(variable1 = pf$sqlAwaited(pf$optional(values.price, values, "price"))) || pf$sqlCheckAbsence(values)) {
      at = 3;
      pf$sqlPut(state, variable1, (pf$data36 ??= {"name":"price","lead":[{"marks":"comma"},"price = "]}));
    }
    at = 4;
    pf$sqlPut(state, pf$sqlAwaited(pf$optional(values.id, values, "id")), (pf$data37 ??= {"name":"id","identity":"/id","lead":[{"marks":"end"}," where id = "]}));
    at = "";
    return pf$sqlDone(state);
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data38 ??= [["title",8,20],["title",8,20],["price",8,28],["price",8,28],["id",8,54]]), "shop/books.sql");
  }
}
var pf$data40, pf$data41;
function pf$render39(values) {
  let variable1, at;
  try {
    values = pf$names(values);
    at = 0;
    variable1 = pf$sqlList(pf$optional(values.ids, values, "ids"));
    at = "";
    return pf$sqlQuery((pf$data40 ??= {"name":"books/CountOthers","dialect":"postgres","source":"select count(*) from books where id not in (\u0000)","holes":[0],"names":["ids"],"text":"select count(*) from books where id not in ($1)"}), [variable1], pf$sqlIsValue(variable1));
  } catch (error) {
    throw pf$blameAmong(error, at, (pf$data41 ??= [["ids",11,45]]), "shop/books.sql");
  }
}
export { pf$render4 as findBooks };
export { pf$render32 as renameId };
export { pf$render1 as all };
export { pf$render25 as rename };
export { pf$render39 as CountOthers };
export default { ["all"]: pf$render1, ["find-books"]: pf$render4, ["rename"]: pf$render25, ["rename(id,"]: pf$render32, ["CountOthers"]: pf$render39 };
