// The dispatch board: the open tickets, one of them in full, and its next step.

import { connect } from "../shell/connection.js";
import { ask } from "../shell/dialog.js";
import { byId, draw, fill, h } from "../shell/dom.js";
import { callerName, priorityBadge } from "../shell/frame.js";
import { code, incidentForm, kindName, responseLine } from "../incidents/api.js";
import { keyButton, listenForKeys } from "../shell/keys.js";
import { duration, moment, number, pick, t } from "../shell/language.js";
import { refuse } from "../shell/refusal.js";
import { isMuted, soundAlert } from "./siren.js";

const NEXT = { assigned: "en_route", en_route: "on_scene", on_scene: "transporting", transporting: "handed_over" };

let state = { tickets: [], incidents: [], leads: [], linked: {} };
let chosen = location.hash.slice(1);

async function stamp({ id, revision }, stage, more) {
  const response = await fetch(`/api/v1/tickets/${encodeURIComponent(id)}/steps`, {
    method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ stage, revision, ...more }),
  }).catch(() => null);
  if (!response?.ok) refuse(pick((await response?.json().catch(() => null))?.refused) || t("not_sent"));
}

// The choice moves only at her key or click, so that no stamp lands on a ticket she has not read.
function choose(id) {
  chosen = id;
  history.replaceState(null, "", `#${id}`);
  show(state);
  document.querySelector("#tickets [aria-current=true]")?.scrollIntoView({ block: "nearest" });
}

function chooseNeighbour(offset) {
  const next = state.tickets[Math.max(0, state.tickets.findIndex(({ id }) => id === chosen) + offset)];
  if (next) choose(next.id);
}

const isAlert = (ticket) => ticket.alerted !== null;
const isAlarm = (ticket) => isAlert(ticket) && ticket.details.priority === "urgent";
const badge = (text, kind = "") => h("span", { class: `badge ${kind}` }, text);
const listed = (details) => details.map(({ label, shown }) => pick(label) + (shown ? `: ${pick(shown)}` : "")).join(" · ");
const status = (ticket) => [t(`ticket_status_${ticket.status}`), ticket.unit && [" · ", h("bdi", {}, ticket.unit)]];

const referral = ({ agency, job, reason, line }) => h("div", {},
  h("b", {}, t(`agency_${agency}`), ": "),
  [pick(job?.title), job?.response && responseLine(job.response), reason && `${t("refer_discretion")}: ${reason}`, t(`line_${line}`)]
    .filter(Boolean).join(" · "));

// Incidents get a tab of their own, so that the board keeps its alarm.
function toIncident({ id, details: d }) {
  const [likely] = state.leads.find(({ call }) => call === id)?.likely ?? [];
  const open = state.incidents.toSorted((one, other) => (other.id === likely) - (one.id === likely));
  if (id in state.linked) window.open(`/incidents#${state.linked[id]}`, "incidents");
  else incidentForm({ call: id, kind: d.event, casualties: d.casualties, place: d.address }, open);
}

const marks = (ticket) => [
  priorityBadge(ticket.details.priority),
  ticket.details.cpr && badge(`♥ ${t("cpr")}`, "urgent"),
  isAlert(ticket) && badge(`⚠ ${t(ticket.status === "new" ? "ticket_new" : "ticket_changed")}`, "dispatch"),
  !ticket.details.confirmed && badge(t("unconfirmed")),
  ticket.duplicates.length > 0 && badge(t("duplicate")),
  ticket.id in state.linked && badge(t("inc_linked")),
  state.leads.filter(({ call }) => call === ticket.id).map(({ likely }) => badge(`⚠ ${t(likely.length ? "inc_same" : "inc_proposed")}`, "dispatch")),
  ticket.details.referrals.map(({ agency }) => badge(`${t("refer_to")} ${t(`agency_${agency}`)}`)),
];

const row = (ticket) => h("li", {},
  h("button", { "aria-current": String(ticket.id === chosen), class: isAlarm(ticket) && "alarm", onclick: () => choose(ticket.id) },
    h("span", {}, marks(ticket), h("b", {}, pick(ticket.details.complaint))),
    h("time", { "data-since": ticket.opened }),
    h("bdi", {}, ticket.details.address || t("no_address")),
    h("small", {}, status(ticket))));

function actions(ticket) {
  const field = (maxlength) => h("input", { required: true, maxlength, dir: "auto" });
  const calledOff = ticket.details.priority === "no_dispatch";
  const close = () => (calledOff || ticket.status === "handed_over"
    ? stamp(ticket, "closed")
    : ask(t("why_close"), field(200), (reason) => stamp(ticket, "closed", { reason })));
  return h("div", { class: "row" },
    keyButton("A", t("acknowledge"), () => stamp(ticket, "acknowledged"), { disabled: !isAlert(ticket), class: isAlert(ticket) && "primary" }),
    keyButton("U", t("assign"), () => ask(t("which_unit"), field(40), (unit) => stamp(ticket, "assigned", { unit })), { disabled: calledOff }),
    keyButton("Shift+C", t("close_ticket"), close),
    keyButton("M", t("inc_incident"), () => toIncident(ticket)),
    NEXT[ticket.status] && keyButton("N", t(`ticket_status_${NEXT[ticket.status]}`), () => stamp(ticket, NEXT[ticket.status]), { class: "primary" }));
}

function whole(ticket) {
  const d = ticket.details;
  const lines = {
    ticket_address: d.address || t("no_address"),
    ticket_landmark: d.landmark,
    ticket_warnings: listed(d.warnings) && h("b", { class: "warning" }, "⚠ ", listed(d.warnings)),
    complaint: [pick(d.complaint), pick(d.reason)].filter(Boolean).join(": "),
    ticket_patient: [d.patient_name, listed(d.patient)].filter(Boolean).join(" · "),
    caller: [callerName(d.number || d.caller), " ", h("bdi", {}, d.caller_name)],
    ticket_run: `${t("ticket_siren")}: ${t(d.siren ? "ticket_yes" : "ticket_no")} · ${t("ticket_motorlance")}: ${t(d.motorlance ? "ticket_yes" : "ticket_no")}`,
    notes: [listed(d.notes), d.remark].filter(Boolean).join(" · "),
    ticket_notify: d.notify.map((agency) => t(`agency_${agency}`)).join(" · "),
    inc_scene: [d.event && kindName(d.event), d.casualties !== null && `${number(d.casualties)} ${t("inc_casualties")}`].filter(Boolean).join(" · "),
    inc_incident: ticket.id in state.linked && h("a", { href: `/incidents#${state.linked[ticket.id]}`, target: "incidents" }, code(state.linked[ticket.id])),
    refer: d.referrals.length > 0 && d.referrals.map(referral),
    nurse: d.nurse || t("no_nurse_yet"),
    duplicate: ticket.duplicates.length > 0 && ticket.duplicates.map((id) => h("button", { onclick: () => choose(id) }, id)),
  };
  return [
    actions(ticket),
    h("p", { id: "status" }, marks(ticket), status(ticket)),
    h("dl", {}, Object.entries(lines).map(([name, value]) => value && [h("dt", {}, t(name)), h("dd", {}, value)])),
    h("ol", {}, ticket.stamps.map(({ stage, at, by, reason }) =>
      h("li", {}, h("small", {}, [t(`ticket_status_${stage}`), moment(at), by, reason].filter(Boolean).join(" · "))))),
  ];
}

function show(news) {
  state = news;
  const alarms = state.tickets.filter(isAlarm);
  const ticket = state.tickets.find(({ id }) => id === chosen);
  fill(byId("alarms"));
  soundAlert(alarms.length > 0);
  byId("alert").className = alarms.length ? "alarm" : "";
  const overdue = state.incidents.some((incident) => incident.overdue);
  draw(byId("alert"), [alarms.map(({ id }) => id), state.incidents.length, overdue, state.count, state.webhook_behind, isMuted()], () => [
    h("b", {}, alarms.length ? `⚠ ${t("urgent_waiting")}: ${number(alarms.length)}` : `${t("open_tickets")}: ${number(state.count)}`),
    alarms.length > 0 && keyButton("F", t("show_it"), () => choose(alarms[0].id)),
    h("a", { id: "to-incidents", class: `badge ${overdue ? "dispatch" : ""}`, href: "/incidents", target: "incidents" },
      `${t("incidents")}: ${number(state.incidents.length)}`, overdue && ` · ⚠ ${t("inc_overdue")}`),
    state.webhook_behind > 0 && badge(`⚠ ${t("webhook_behind")}: ${number(state.webhook_behind)}`, "dispatch"),
    isMuted() && h("span", {}, t("sound_off")),
  ]);
  draw(byId("tickets"), [state.tickets, state.leads, state.linked, chosen], () => state.tickets.map(row));
  draw(byId("whole"), [ticket, state.linked[chosen], state.leads.find(({ call }) => call === chosen)], () => (ticket ? whole(ticket) : h("p", {}, t("choose_ticket"))));
  for (const age of document.querySelectorAll("[data-since]")) {
    age.textContent = duration((new Date(state.now) - new Date(age.dataset.since)) / 1000);
  }
}

connect({ received: show, lost: () => fill(byId("alarms"), h("p", {}, t("unreachable"))) }, "/ws/dispatch");
listenForKeys({ J: () => chooseNeighbour(1), K: () => chooseNeighbour(-1) });
