// Who heard, exported or erased what.

import { byId, fill, h } from "./dom.js";
import { moment, t } from "./language.js";
import { request, table } from "./qa-frame.js";

const call = h("input", { name: "text", dir: "ltr", maxlength: 200, value: location.hash.slice(1) });

const row = (access) => h("tr", {},
  h("td", {}, moment(access.at)), h("td", {}, h("bdi", {}, access.who)), h("td", {}, t(`qa_did_${access.action}`)),
  h("td", {}, h("bdi", {}, access.call_id)), h("td", {}, h("bdi", {}, access.detail)));

async function show(before) {
  const found = await request(`/api/qa/accesses?${new URLSearchParams({ call: call.value, ...(before && { before }) })}`);
  if (!found) return;
  fill(byId("list"),
    found.rows.length
      ? table(["time", "qa_who", "qa_did", "qa_of_id", "notes"], found.rows.map(row))
      : h("p", { class: "empty" }, t("qa_nothing_found")),
    found.next && h("button", { onclick: () => show(found.next) }, t("older")));
}

fill(byId("filter"), h("label", {}, t("qa_of_id"), call), h("button", { class: "primary" }, t("qa_show")));
byId("filter").addEventListener("submit", (event) => {
  event.preventDefault();
  show();
});
await show();
