// The priority with its reason, the complaint's card, and the nurse's three dispositions.

import { ask } from "./dialog.js";
import { byId, draw, h } from "./dom.js";
import { centre, priorityBadge } from "./frame.js";
import { keyButton } from "./keys.js";
import { pick, t } from "./language.js";

const DISPOSITIONS = { urgent: "E", dispatch: "D", no_dispatch: "N" };

function decide(priority, current, act) {
  const send = (reason = "") => act({ kind: "decided", priority, reason });
  if (priority === "no_dispatch" || (priority === "dispatch" && current === "urgent")) {
    ask(t(`why_${priority}`), h("input", { required: true, maxlength: 200, dir: "auto" }), send);
  } else send();
}

function chooseCard(current, act) {
  const options = Object.entries(centre.cards).map(([card, title]) =>
    h("option", { value: card, selected: card === current }, pick(title)));
  ask(t("choose_card"), h("select", { required: true }, options), (card) => act({ kind: "card_chosen", card }));
}

export function drawPriority(call, act) {
  const { priority, reason, card, card_title: title } = call.assessment;
  const panel = byId("priority");
  panel.className = `panel ${priority}`;
  draw(panel, [call.id, priority, reason, card, call.decided], () => [
    priorityBadge(priority),
    h("div", { class: "why" },
      keyButton("L", pick(title) || t("no_card"), () => chooseCard(card, act), { id: "card" }),
      h("p", { id: "reason" }, pick(reason))),
    h("div", { class: "row" }, Object.entries(DISPOSITIONS).map(([choice, key]) =>
      keyButton(key, t(choice), () => decide(choice, priority, act),
        { "aria-pressed": String(call.decided && choice === priority) }))),
  ]);
}
