// A hospital's own page: its beds today, the warnings that it has had, and its patients.

import { byId, h } from "../shell/dom.js";
import "../shell/frame.js";
import { code, get, hospitalName, incidentLine, post, rules } from "./api.js";
import { admittedForm, beds, button, capacityForm, deadline, keepFresh, preparedForm, redraw, showTime } from "./parts.js";
import { registerSheet } from "./register.js";
import { keyButton, listenForKeys } from "../shell/keys.js";
import { moment, number, pick, t } from "../shell/language.js";

// Patients may still come after a hand-over, or on a bus that is still out.
const needsAnswer = ({ ward, state, busy }) => Boolean(ward.warned && !ward.prepared && (busy || state !== "closed"));
const stateName = ({ state }) => pick(rules.course.states[state]);

function drawList({ hospital, capacity, incidents }, chosen) {
  redraw(byId("incident-list"), [capacity, incidents.map((one) => [one.id, one.event, one.place, one.state, needsAnswer(one)]), chosen], () => [
    h("div", { id: "capacity", class: (!capacity || capacity.old) && "waits" },
      h("h3", {}, t("inc_free")),
      capacity && beds(capacity.free),
      h("p", {}, h("small", {}, !capacity || capacity.old ? `⚠ ${t("inc_no_capacity")}` : moment(capacity.at)))),
    keyButton("C", t("inc_set_capacity"), () => capacityForm(hospital, capacity)),
    h("ol", { class: "listed" }, incidents.map((one) => h("li", {}, button(`show-${one.id}`, [
      h("b", {}, incidentLine(one)), h("small", {}, code(one.id), " · ", stateName(one)),
      needsAnswer(one) && h("span", { class: "badge urgent" }, `⚠ ${t("inc_warning")}`),
    ], () => (location.hash = one.id), { "aria-current": String(one.id === chosen) })))),
  ]);
}

function drawIncident(hospital, incident) {
  const { id, ward, deadlines } = incident;
  const add = (event) => post(`/api/hospital/${id}/events`, event);
  redraw(byId("heading"), [id, incident.event, incident.place, incident.state, needsAnswer(incident), ward, deadlines], () => [
    h("div", { class: "row" }, h("h2", {}, incidentLine(incident)), code(id),
      h("span", { id: "state", class: "badge" }, stateName(incident)), h("small", {}, moment(incident.opened))),
    ward.warned && h("div", { class: `row ${needsAnswer(incident) ? "waits" : ""}`, id: "warning" },
      h("b", {}, `${t("inc_expect")}: `), "severe" in ward.expected && beds(ward.expected),
      ward.by_bus > 0 && `${t("inc_by_bus")}: ${number(ward.by_bus)}`,
      ward.prepared && h("span", {}, `✓ ${t("inc_prepared")}`),
      needsAnswer(incident) && keyButton("Y", t("inc_prepared"), () => preparedForm(hospital, add), { class: "primary" })),
    h("div", { class: "row", id: "deadlines" },
      ward.admitted ? deadlines.map((one) => deadline(one, false)) : keyButton("F", t("inc_admitted"), () => admittedForm(hospital, add))),
  ]);
  redraw(byId("sheet"), [id, incident.casualties], () => registerSheet(incident, true, add));
}

keepFresh(async () => {
  const state = await get("/api/hospital");
  return () => {
    const incident = state.incidents.find(({ id }) => id === location.hash.slice(1)) ?? state.incidents[0];
    if (incident) history.replaceState(null, "", `#${incident.id}`);
    redraw(document.querySelector("#header nav"), state.hospital, () => h("b", {}, hospitalName(state.hospital)));
    drawList(state, incident?.id);
    if (incident) drawIncident(state.hospital, incident);
    else {
      redraw(byId("heading"), null, () => h("h2", {}, t("inc_none")));
      redraw(byId("sheet"), null, () => []);
    }
    showTime(state);
  };
});
listenForKeys({});
