// The centre's page of major incidents: the list, and one of them sheet by sheet.

import { byId, h } from "../shell/dom.js";
import "../shell/frame.js";
import { attempt, code, get, incidentLine, kindName, openingForm, post, rules } from "./api.js";
import { busSheet } from "./bus.js";
import { button, deadline, keepFresh, redraw, showTime, table, cells } from "./parts.js";
import { registerSheet } from "./register.js";
import { capacitySheet, chainSheet, hospitalsSheet, logSheet, reportsSheet, sceneSheet } from "./sheets.js";
import { keyButton, listenForKeys } from "../shell/keys.js";
import { digits, moment, number, pick, t } from "../shell/language.js";

const SHEETS = {
  scene: sceneSheet,
  chain: chainSheet,
  bus: busSheet,
  hospitals: hospitalsSheet,
  register: (incident, add) => registerSheet(incident, false, add),
  reports: reportsSheet,
  log: logSheet,
};
const ARCHIVE_PAGE = 50;

const go = (id, sheet = "") => (location.hash = `${id}/${sheet}`);
const stateName = (state) => pick(rules.course.states[state]);

function lead({ call, number: caller, address, event, casualties, major, likely }) {
  const link = (id) => attempt(post(`/api/incidents/${id}/calls`, { call }));
  return h("li", { class: "waits", "data-lead": call },
    h("b", {}, `⚠ ${t(likely.length ? "inc_same" : "inc_proposed")}`),
    h("div", {}, event && kindName(event), casualties != null && ` · ${number(casualties)} ${t("inc_casualties")}`, " ", code(caller)),
    h("bdi", {}, address),
    h("div", { class: "row" },
      likely.map((id) => button(`link-${call}-${id}`, [t("inc_link"), code(id)], () => link(id))),
      major && button(`open-${call}`, t("inc_open"), () => openingForm({ call, kind: event, casualties, place: address }, go))));
}

const listed = (one, chosen) => h("li", {}, button(`show-${one.id}`, [
  h("b", {}, incidentLine(one)),
  h("small", {}, code(one.id), " · ", stateName(one.state)),
  one.overdue > 0 && h("span", { class: "badge urgent" }, `⚠ ${t("inc_overdue")}`),
], () => go(one.id), { "aria-current": String(one.id === chosen) }));

function drawList({ incidents, leads }, chosen) {
  redraw(byId("incident-list"), [incidents.map((one) => [one.id, one.event, one.place, one.state, one.overdue]), leads, chosen], () => [
    keyButton("O", t("inc_open"), () => openingForm({}, go)),
    h("ol", { class: "leads" }, leads.map(lead)),
    h("ol", { class: "listed" }, incidents.map((one) => listed(one, chosen))),
    h("a", { href: "#capacity" }, t("inc_capacity")),
    h("a", { href: "#archive" }, t("inc_archive")),
    h("a", { href: "/bus-indicator" }, t("inc_indicator")),
  ]);
}

function drawIncident(incident, wanted, capacities) {
  const sheet = wanted in SHEETS ? wanted : "scene";
  const { id, state, intake, deadlines, declared } = incident;
  redraw(byId("heading"), [id, state, intake, deadlines, sheet], () => [
    h("div", { class: "row" },
      h("h2", {}, incidentLine(incident)), code(id),
      intake.casualties && h("span", {}, `${digits(intake.casualties)} ${t("inc_casualties")}`),
      h("span", { class: "badge", id: "state", "data-state": state }, stateName(state)),
      declared && h("span", { class: "badge" }, t("inc_declared")),
      h("small", {}, moment(incident.opened))),
    h("div", { class: "row", id: "deadlines" }, deadlines.map((one) => deadline(one))),
    h("div", { class: "row tabs" }, Object.keys(SHEETS).map((name, n) =>
      keyButton(String(n + 1), t(`inc_${name}`), () => go(id, name), { id: `tab-${name}`, "aria-current": String(name === sheet) }))),
  ]);
  const add = (event) => post(`/api/incidents/${id}/events`, event);
  redraw(byId("sheet"), [incident, sheet, capacities], () => SHEETS[sheet](incident, add, capacities));
}

function drawOther(title, data, build) {
  redraw(byId("heading"), title, () => h("h2", {}, t(title)));
  redraw(byId("sheet"), [title, data], build);
}

const archiveSheet = (rows, offset) => [
  table([t("inc_incident"), t("inc_time"), t("inc_scene"), t("inc_state")], rows.map((one) =>
    h("tr", {}, cells(h("a", { href: `#${one.id}` }, code(one.id)), moment(one.opened), incidentLine(one), stateName(one.state))))),
  rows.length === ARCHIVE_PAGE && h("a", { href: `#archive/${offset + ARCHIVE_PAGE}` }, t("inc_older")),
];

keepFresh(async () => {
  const [wanted, sheet] = location.hash.slice(1).split("/");
  const all = await get("/api/incidents");
  // Once shown, an incident stays, so that no key lands on one that has just been opened.
  const chosen = wanted || all.incidents[0]?.id;
  const offset = Number(sheet) || 0;
  const isIncident = chosen && !["capacity", "archive"].includes(chosen);
  const path = chosen === "archive" ? `/api/incident-archive?offset=${offset}` : isIncident && `/api/incidents/${encodeURIComponent(chosen)}`;
  const found = path && await get(path);
  return () => {
    if (!wanted && chosen) history.replaceState(null, "", `#${chosen}`);
    drawList(all, chosen);
    if (isIncident) drawIncident(found, sheet, all.capacities);
    else if (found) drawOther("inc_archive", found, () => archiveSheet(found, offset));
    else drawOther("inc_capacity", all.capacities, () => capacitySheet(all.capacities));
    showTime(all);
  };
});
listenForKeys({});
