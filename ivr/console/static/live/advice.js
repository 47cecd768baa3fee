// Danger at the scene, which stays in view, and the advice that is due.

import { listed } from "../shell/details.js";
import { byId, draw, h } from "../shell/dom.js";
import { keyButton } from "../shell/keys.js";
import { pick, t } from "../shell/language.js";
import { shown } from "./shown.js";

export function drawDanger({ assessment: { danger, hands_off: handsOff }, ticket: { details: { warnings } } }) {
  const isKnown = handsOff || danger.length > 0 || warnings.length > 0;
  byId("danger").toggleAttribute("data-known", isKnown);
  draw(byId("danger"), [danger, handsOff, warnings], () => (isKnown
    ? [h("b", {}, "⚠ ", t(handsOff ? "hands_off" : "danger"), warnings.length > 0 && `: ${listed(warnings)}`), danger.map((line) => h("p", {}, pick(line)))]
    : h("small", {}, t("no_danger_told"))));
}

export function drawAdvice(call, { act }) {
  const { help, judgement, next } = call.assessment;
  const lines = help.filter(({ urgency, name }) => urgency !== "danger" && name !== next?.id && !name.startsWith("cpr_"));
  const readOut = (some) => () => act({ kind: "read_out", lines: some.map(({ fa }) => fa) });
  // With no step left, the advice leads instead.
  const isAside = shown.mode === "question" && Boolean(next) && lines.length + judgement.length > 0;
  byId("advice").classList.toggle("reserve", !isAside);
  draw(byId("advice"), [call.id, lines, judgement, call.ended], () => !call.ended && [
    judgement.length > 0 && [h("h2", {}, t("judgement")), h("ul", {}, judgement.map((text) => h("li", {}, pick(text))))],
    lines.length > 0 && [
      h("h2", {}, t("advice")),
      h("ul", {}, lines.map((line) => h("li", { class: line.urgency },
        h("span", {}, pick(line)),
        h("button", { type: "button", class: "quiet", title: t("read_step"), "aria-label": t("read_step"), onclick: readOut([line]) }, t("read_one"))))),
      keyButton("F8 P", t("read_all"), readOut(lines), { class: "reserve" }),
    ],
    keyButton("Alt+M", t("hush"), readOut([]), { class: "reserve" }),
  ]);
}
