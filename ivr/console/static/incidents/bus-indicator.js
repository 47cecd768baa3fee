// The ambulance bus's indicator by Jalali quarter, as a chart and a table.

import { byId, fill, h } from "../shell/dom.js";
import "../shell/frame.js";
import { get } from "./api.js";
import { cells, table } from "./parts.js";
import { number, t } from "../shell/language.js";

const CHARTED = 12;

const name = ({ year, quarter }) => `${t(`inc_quarter_${quarter}`)} ${number(year)}`;
const percent = (row) => (row.percent === null ? "—" : t("inc_percent").replace("{n}", number(row.percent)));

function column(row) {
  const bar = h("div", { class: "bar" }, h("b", {}, percent(row)));
  // The page's policy allows no style attribute.
  bar.style.height = `${row.percent ?? 0}%`;
  return h("div", {}, h("div", { class: "scale" }, bar), h("small", {}, name(row)));
}

function sheet({ quarters, on_time_minutes: minutes, on_time_from: from }) {
  return [
    h("div", { class: "row" }, h("h2", {}, t("inc_indicator")),
      h("button", { class: "primary unprinted", onclick: () => print() }, t("inc_print"))),
    h("p", {}, t("inc_formula"), " ", t(`inc_on_time_${from}`).replace("{n}", number(minutes))),
    h("div", { id: "chart", role: "img", "aria-label": t("inc_chart") }, quarters.slice(-CHARTED).map(column)),
    table(["inc_quarter", "inc_requests", "inc_on_time", "inc_rate"].map(t), quarters.toReversed().map((row) =>
      h("tr", {}, cells(name(row), number(row.requests), number(row.on_time), percent(row)))), { id: "quarters" }),
  ];
}

fill(byId("paper"), await get("/api/bus-indicator").then(sheet, (error) => h("p", { role: "alert" }, error.message)));
