import { blameAt as pf$blameAt, enter as pf$enter, leave as pf$leave, metered as pf$metered, names as pf$names, newBudget as pf$newBudget, optional as pf$optional, sqlBind as pf$sqlBind, sqlBuilder as pf$sqlBuilder, sqlClause as pf$sqlClause, sqlCondition as pf$sqlCondition, sqlFinish as pf$sqlFinish, sqlIdent as pf$sqlIdent, sqlIsValue as pf$sqlIsValue, sqlList as pf$sqlList, sqlNames as pf$sqlNames, sqlQuery as pf$sqlQuery, text as pf$text, truthy as pf$truthy } from "prefmt/helpers";
var pf$data2;
function pf$render1(values) {
  let out = "", at;
  try {
    at = "";
    out = pf$sqlQuery((pf$data2 ??= {"name":"books/all","dialect":"postgres","source":"select * from books;","holes":[],"names":[],"text":"select * from books;"}), []);
    return out;
  } catch (error) {
    throw pf$blameAt(error, at, "queries/shop/books.sql");
  }
}
function pf$render3(values) {
  let out = "", variable1, text2, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlBuilder("postgres", "books/find-books");
    values = pf$names(values);
    at = "1:1:";
    variable1 = pf$sqlNames();
    at = "5:16:all";
    out = out + "select * from (" + partial1(values) + ") b ";
    text2 = "";
    at = "5:42:year";
    text2 = text2 + pf$sqlBind(state, pf$sqlCondition(pf$optional(values.year, values, "year"), " AND year", ">=", "postgres", false), "year") + " ";
    at = "5:53:genre";
    text2 = text2 + pf$sqlBind(state, pf$sqlCondition(pf$optional(values.genre, values, "genre"), "AND genre", "in", "postgres", false), "genre") + " ";
    at = "5:65:title";
    text2 += pf$sqlBind(state, pf$sqlCondition(pf$optional(values.title, values, "title"), "OR title", "contains", "postgres", false), "title");
    at = "5:34:where";
    out = out + pf$sqlClause(pf$metered(pf$text(text2), budget), "WHERE") + " order by ";
    at = "5:100:sort";
    out += pf$sqlBind(state, pf$sqlIdent(pf$optional(values.sort, values, "sort")), "sort");
    at = "";
    out = pf$sqlFinish(state, out);
    return out;
  } catch (error) {
    throw pf$blameAt(error, at, "queries/shop/books.sql");
  }
  function partial1(values) {
    let out = "", variable1, at;
    try {
      pf$enter(budget, 5);
      at = "1:1:";
      variable1 = pf$sqlNames();
      out += "select * from books";
      return pf$leave(budget, out);
    } catch (error) {
      throw pf$blameAt(error, at, "queries/shop/books.sql");
    }
  }
}
function pf$render4(values) {
  let out = "", variable1, text2, state, budget, at;
  try {
    budget = pf$newBudget();
    state = pf$sqlBuilder("postgres", "books/rename!");
    values = pf$names(values);
    at = "1:1:";
    variable1 = pf$sqlNames();
    out += "update books ";
    text2 = "";
    at = "8:20:title";
    if (pf$truthy(pf$optional(values.title, values, "title"))) {
      at = "8:39:title";
      text2 = text2 + "title = " + pf$sqlBind(state, pf$optional(values.title, values, "title"), "title", variable1, "/title") + ",";
    }
    at = "8:14:set";
    out = out + pf$sqlClause(pf$metered(pf$text(text2), budget), "SET") + " where id = ";
    at = "8:69:id";
    out = out + pf$sqlBind(state, pf$optional(values.id, values, "id"), "id", variable1, "/id") + " \u0001-- by its key\u0003";
    at = "";
    out = pf$sqlFinish(state, out);
    return out;
  } catch (error) {
    throw pf$blameAt(error, at, "queries/shop/books.sql");
  }
}
var pf$data6;
function pf$render5(values) {
  let out = "", variable1, at;
  try {
    values = pf$names(values);
    at = "11:45:ids";
    variable1 = pf$sqlList(pf$optional(values.ids, values, "ids"));
    at = "";
    out = pf$sqlQuery((pf$data6 ??= {"name":"books/count^","dialect":"postgres","source":"select count(*) from books where id not in (\u0000)","holes":[0],"names":["ids"],"text":"select count(*) from books where id not in ($1)"}), [variable1], pf$sqlIsValue(variable1));
    return out;
  } catch (error) {
    throw pf$blameAt(error, at, "queries/shop/books.sql");
  }
}
export { pf$render3 as findBooks };
export { pf$render4 as rename };
export { pf$render5 as count };
export { pf$render1 as all };
export default { ["all"]: pf$render1, ["find-books"]: pf$render3, ["rename!"]: pf$render4, ["count^"]: pf$render5 };
