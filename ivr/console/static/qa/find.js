// The worklist, and the search of all calls.

import { byId, fill, h } from "../shell/dom.js";
import { t } from "../shell/language.js";
import { daysAgo, exportLinks, filter } from "./filter.js";
import { amount, request } from "./parts.js";
import { callTable, pagedTable } from "./list.js";

const EXPORTS = [["calls", "xlsx", "Excel"], ["calls", "csv", "CSV"], ["corpus", "zip", t("qa_corpus")]];
let latest;

const results = (query, found, path) => [
  h("div", { class: "row spread" }, h("h2", {}, t("qa_newest_first")), exportLinks(query, EXPORTS)),
  pagedTable(path, found, "qa_nothing_found"),
];

const worklist = (_, { calls, counts, sample }) => [
  h("div", { class: "row" }, h("h2", {}, t("qa_first")), Object.entries(counts).map(([concern, count]) =>
    h("span", { class: `badge ${count ? "concern" : "plain"}` }, `${t(`qa_concern_${concern}`)}: ${amount(count)}`))),
  callTable(calls, "qa_nothing_waits"),
  h("h2", {}, t("qa_sample")),
  callTable(sample, "qa_nothing_waits"),
];

const showing = (what, build) => async (query) => {
  const path = (latest = `/api/qa/${what}?${query}`);
  // A review goes on to the next call of this list.
  if (what === "worklist") {
    sessionStorage.setItem("worklist", query);
    sessionStorage.removeItem("reviewed");
  }
  const found = await request(path);
  if (path === latest) fill(byId("list"), found && build(query, found, path));
};

if (new URLSearchParams(location.search).has("search")) {
  filter(["text", "since", "until", "nurse", "card", "priority", "cpr", "number", "finding", "state"], {}, showing("search", results));
  byId("filter").elements.text.focus();
} else {
  filter(["since", "until", "nurse", "card"], { since: daysAgo(6) }, showing("worklist", worklist));
}
