// The two forms that are printed: an incident's report, and a bus's mission form.

import { byId, fill, h } from "../shell/dom.js";
import "../shell/frame.js";
import { code, get, incidentLine, Refused, rules } from "./api.js";
import { valuesLine } from "./bus.js";
import { cells, table } from "./parts.js";
import { digits, language, moment, number, pick, t } from "../shell/language.js";

const asked = new URLSearchParams(location.search);
const path = `/api/incidents/${encodeURIComponent(asked.get("incident"))}`;

function worded(cell) {
  if (typeof cell === "number") return number(cell);
  if (typeof cell !== "string") return pick(cell);
  return /^[\d/: -]+$/.test(cell) ? code(cell) : h("bdi", {}, cell);
}

const heading = (title, ...more) => h("div", { class: "row" },
  h("h2", {}, title), h("span", { class: "row unprinted" }, h("button", { class: "primary", onclick: () => print() }, t("inc_print")), more));
const facts = (pairs) => h("dl", {}, pairs.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))));

async function report(n) {
  const form = await get(`${path}/reports/${n}`);
  return [
    heading(`${pick(form.title)}: ${pick(form.stage)}`, h("a", { href: `${path}/reports/${n}?xlsx=${language}` }, "XLSX")),
    facts(form.facts.map((pair) => pair.map(worded))),
    form.totals.map(({ id, title, labels, counts }) => table([pick(title), ...labels.map(worded)],
      h("tr", {}, cells(t("inc_count"), ...counts.map((count) => number(count)))), { class: "total", "data-total": id })),
    table(form.headings.map(pick), form.rows.map((row, place) =>
      h("tr", { class: form.struck[place] && "struck" }, cells(...row.map(worded)))), { id: "casualties" }),
  ];
}

async function mission(n) {
  const incident = await get(path);
  const round = incident.rounds[n - 1];
  if (!round) throw new Refused(t("inc_no_round"));
  const { steps, phases, roles, endings } = rules.bus;
  const row = ([id, rule], taken = round.steps[id]) => h("tr", { "data-step": id }, cells(
    digits(id), pick(phases[rule.phase]), pick(rule), pick(roles[rule.role]),
    taken && moment(taken.at), taken && h("bdi", {}, taken.by),
    taken && [pick(rule.outcomes[taken.outcome]), valuesLine(taken.values)].filter(Boolean).join(" · ")));
  return [
    heading(`${t("inc_mission_form")}: ${t("inc_bus")}`),
    facts([
      [t("inc_incident"), code(incident.id)], [t("inc_scene"), incidentLine(incident)], [t("inc_round"), number(n)],
      [t("inc_state"), [pick(endings[round.state]) || t("inc_under_way"),
        round.called_off && ` · ${moment(round.called_off.at)} · ${valuesLine(round.called_off.values)}`]],
    ]),
    table(["inc_step", "inc_phase", "inc_what", "inc_role", "inc_time", "inc_who", "inc_note"].map(t),
      Object.entries(steps).map((step) => row(step)), { id: "steps" }),
    h("div", { class: "signatures" }, [pick(roles.bus_officer), pick(rules.bus.fields.doctor), pick(roles.shift)].map((who) =>
      h("p", {}, `${t("inc_signature")}: ${who}`))),
  ];
}

const drawn = asked.has("round") ? mission(Number(asked.get("round"))) : report(Number(asked.get("report")));
fill(byId("paper"), await drawn.catch((error) => {
  if (!(error instanceof Refused)) throw error;
  return h("p", { role: "alert" }, error.message);
}));
