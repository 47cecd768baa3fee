// Who is calling, about whom, and who else is on the line.

import { listed } from "../shell/details.js";
import { byId, draw, h } from "../shell/dom.js";
import { callerName, personName } from "../shell/frame.js";
import { keyButton } from "../shell/keys.js";
import { clockTime, t } from "../shell/language.js";
import { askNumber } from "./ticket.js";

const recordLink = (id, text) => h("a", { href: `/calls#${id}`, target: "_blank" }, text);

function past({ earlier, was_nuisance: wasNuisance, follows, continues: first, ticket: { continues } }) {
  if (wasNuisance) return h("span", { class: "warning" }, t("was_nuisance"));
  if (continues) return recordLink(first, t("continues_ticket", { time: clockTime(continues) }));
  if (follows) return recordLink(follows, t("first_call"));
  return earlier.length > 0 && recordLink(earlier[0].id, t("repeat_caller"));
}

function standing(call) {
  const present = call.ended ? [] : call.staff.map(({ name, role, state }) =>
    `${t(`part_${role}`)} ${role === "service" ? t(`agency_${name}`) : personName(name)}${state === "ringing" ? ` (${t("station_ringing")})` : ""}`.trim());
  return [call.state !== "nurse" && t(`state_${call.state}`), ...present, call.nuisance && t("nuisance")].filter(Boolean).join(" · ");
}

export function drawWho(call, hands) {
  const { details, needs_number: needsNumber, continues } = call.ticket;
  const group = call.assessment.age_group;
  const patient = [details.patient_name, group && group !== "adult" && t(`group_${group}`), listed(details.patient)].filter(Boolean).join(" · ");
  const subject = [call.id, call.state, standing(call), patient, needsNumber, details.number, continues, call.earlier, call.was_nuisance];
  const ask = keyButton("Alt+U", `⚠ ${t("ask_number")}`, () => askNumber(hands), { class: "warning small" });
  draw(byId("who"), subject, () => [
    h("div", { class: "row spread" },
      needsNumber && !call.caller ? ask : h("b", {}, callerName(details.number && !call.caller ? details.number : call.caller)), h("time", { id: "clock" })),
    h("p", { title: patient }, patient || h("small", {}, t("patient_unknown"))),
    needsNumber && call.caller && ask,
    h("p", {}, past(call), " ", h("small", { id: "call-state", "data-state": call.state, title: standing(call) }, standing(call))),
  ]);
}
