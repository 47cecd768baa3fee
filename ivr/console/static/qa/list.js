// A table of audited calls, each a link to its review.

import { h } from "../shell/dom.js";
import { callerName, priorityBadge } from "../shell/frame.js";
import { moment, t } from "../shell/language.js";
import { amount, cardTitle, faultTitle, persian, request, table } from "./parts.js";

const COLUMNS = ["time", "nurse", "caller", "complaint", "priority", "qa_of_broken", "qa_of_state"];

function row(call) {
  const href = `/review#${call.call_id}${call.match ? `@${call.match.at}` : ""}`;
  return h("tr", { "data-call": call.call_id, onclick: ({ target }) => target.closest("a") || location.assign(href) },
    h("td", {}, h("a", { href }, moment(call.started)), call.simulated && h("small", {}, " ", t("qa_simulated"))),
    h("td", {}, h("bdi", {}, call.nurse || "—")),
    h("td", {}, callerName(call.number)),
    h("td", {}, cardTitle(call.card), call.match && persian("q", call.match.text)),
    h("td", {}, priorityBadge(call.priority), call.cpr && h("span", { class: "badge" }, "♥ ", t("cpr"))),
    h("td", {}, call.concern && h("span", { class: "badge concern" }, "⚠ ", t(`qa_concern_${call.concern}`)),
      call.broken.map((rule) => h("span", { class: "badge plain" }, "✕ ", faultTitle(rule)))),
    h("td", {}, t(`qa_state_${call.state}`), call.score != null && h("b", {}, ` · ${t("qa_of_score")} ${amount(call.score)}`)));
}

export const callTable = (calls, none) =>
  calls.length ? table(COLUMNS, calls.map(row)) : h("p", { class: "empty" }, t(none));

// The first page, with a button that adds the next.
export function pagedTable(path, first, none) {
  const element = callTable(first.calls, none);
  let { next } = first;
  const more = h("button", { hidden: !next, onclick: async () => {
    more.disabled = true;
    const found = await request(`${path}&before=${next}`);
    more.disabled = false;
    if (!found) return;
    element.tBodies[0].append(...found.calls.map(row));
    more.hidden = !(next = found.next);
  } }, t("older"));
  return [element, more];
}
