// Who is on the call that the screen shows, and what can be done with the line.

import { ask } from "../shell/dialog.js";
import { byId, draw, h } from "../shell/dom.js";
import { callerName } from "../shell/frame.js";
import { keyButton } from "../shell/keys.js";
import { moment, t } from "../shell/language.js";

// Read when a key is pressed, so that a colleague's change of state redraws nothing.
let stations = [];

function transfer(move) {
  const ready = stations.filter(({ name, state }) => name && state === "ready");
  const list = h("select", { size: 6, required: true },
    ready.map(({ name, full_name: fullName }, n) => h("option", { value: name, selected: n === 0 }, fullName || name)));
  if (ready.length) ask(t("transfer_to"), list, (to) => move("transfer", { to }));
  else ask(t("nobody_ready"), null, () => {});
}

function afterwards(call, move) {
  const reason = () => h("input", { required: true, maxlength: 200, dir: "auto" });
  return [
    call.call_back && [
      keyButton("Shift+F", t("ring_back"), () => move("call_back")),
      keyButton("Shift+Q", t("settle"), () => ask(t("why_settle"), reason(), (text) => move("settle", { reason: text }))),
    ],
    h("a", { href: `/calls#${call.id}` }, t("listen")),
  ];
}

function inHand(call, own, hasDoctor, act, move) {
  const doctor = call.staff.some(({ role }) => role === "doctor");
  const passing = call.staff.some(({ role, state }) => role === "nurse" && state === "ringing");
  const held = call.state === "held";
  const warning = !call.has_address && h("p", { class: "notice" }, t("no_address_yet"));
  return [
    keyButton("H", t(held ? "unhold" : "hold"), () => act({ kind: "put_on_hold", on: !held }), { class: held && "primary" }),
    keyButton("Shift+T", t(passing ? "cancel_transfer" : "transfer"), () => (passing ? move("dismiss") : transfer(move))),
    hasDoctor && keyButton("Shift+A", t(doctor ? "dismiss_doctor" : "consult"), () => move(doctor ? "dismiss" : "consult")),
    own?.role === "nurse" && call.counting &&
      keyButton("Shift+L", t("leave_count"), () => ask(t("leave_count_sure"), null, () => move("leave"), warning)),
  ];
}

function live(call, { phone, supervisor, doctor, free }, act, move) {
  const own = call.staff.find((leg) => leg.phone === phone && leg.state === "joined");
  const unclaimed = !call.staff.some(({ role, state }) => role === "nurse" && state === "joined");
  const visiting = own && own.role !== "nurse";
  const mayVisit = supervisor && phone && call.with_nurse && (free || visiting);
  return [
    free && unclaimed && keyButton("F", t("take"), () => move("take"), { class: "primary" }),
    mayVisit && own?.role !== "listener" && keyButton("Shift+U", t("listen_in"), () => move("listen")),
    mayVisit && own?.role !== "supervisor" && keyButton("Shift+J", t("join"), () => move("join")),
    visiting && keyButton("Shift+L", t("leave_call"), () => move("leave")),
    call.may_act && call.with_nurse && inHand(call, own, doctor, act, move),
    call.may_act && keyButton("Shift+H", t("hang_up"), () => ask(t("hang_up_sure"), null, () => act({ kind: "hung_up" }))),
  ];
}

const recordLink = (id, text) => h("a", { href: `/calls#${id}`, target: "_blank" }, text);

function marks({ earlier, was_nuisance: wasNuisance, follows }) {
  return [
    follows && recordLink(follows, t("first_call")),
    earlier.length > 0 && recordLink(earlier[0].id, `${t("repeat_caller")}: ${moment(earlier[0].started)}`),
    wasNuisance && h("span", { class: "badge" }, t("was_nuisance")),
  ];
}

export function drawCallBar(view, room, act, move) {
  stations = room.stations;
  const shown = ["id", "caller", "ended", "state", "staff", "earlier", "was_nuisance", "nuisance", "follows",
    "call_back", "has_address", "with_nurse", "may_act"];
  const call = Object.fromEntries(shown.map((name) => [name, view[name]]));
  call.counting = ["steps", "count"].includes(view.cpr.phase);
  const { station, supervisor, doctor } = room;
  const seat = { phone: station?.phone, free: Boolean(station) && !station.call, supervisor, doctor };
  const present = call.ended ? [] : call.staff.map(({ name, role, state }) =>
    `${t(`part_${role}`)} ${role === "service" ? t(`agency_${name}`) : name}${state === "ringing" ? ` (${t("station_ringing")})` : ""}`.trim());
  draw(byId("who"), [call, seat], () => [
    h("div", { class: "identity" },
      h("div", {}, h("b", {}, callerName(call.caller)), h("time", { id: "clock" }), marks(call)),
      h("small", { id: "call-state", "data-state": call.state },
        [call.state !== "nurse" && t(call.ended ? `ended_${call.ended}` : `state_${call.state}`), ...present]
          .filter(Boolean).join(" · "))),
    call.ended ? afterwards(call, move) : live(call, seat, act, move),
    call.may_act && keyButton("Shift+N", t("nuisance"), () => act({ kind: "flagged", nuisance: !call.nuisance }),
      { "aria-pressed": String(call.nuisance) }),
  ]);
}
