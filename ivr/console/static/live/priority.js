// The priority with its reason, the complaint's card, and the nurse's three dispositions.

import { ask } from "../shell/dialog.js";
import { byId, draw, fill, h } from "../shell/dom.js";
import { centre, priorityBadge } from "../shell/frame.js";
import { keyButton } from "../shell/keys.js";
import { pick, t } from "../shell/language.js";

const DISPOSITIONS = { urgent: "E", dispatch: "D", no_dispatch: "N" };

// Before no ambulance goes, she sees any indication that stands, and what to tell the caller.
const beforeStaying = ({ indication, home_advice: advice }) => [
  indication && h("p", { class: "notice", role: "alert" }, `⚠ ${t("indication_stands")}: ${pick(indication)}`),
  h("ul", {}, advice.map((text) => h("li", {}, pick(text)))),
];

function decide(priority, seen, act) {
  const send = (reason = "") => act({ kind: "decided", priority, reason });
  if (priority === "no_dispatch" || (priority === "dispatch" && seen.priority === "urgent")) {
    ask(t(`why_${priority}`), h("input", { required: true, maxlength: 200, dir: "auto" }), send,
      priority === "no_dispatch" && beforeStaying(seen));
  } else send();
}

// Arabic and Persian forms of a letter, and any spacing, search alike.
const folded = (text) => text.toLowerCase().normalize("NFD")
  .replace(/[\s\u200c\p{M}]/gu, "").replaceAll("\u064a", "\u06cc").replaceAll("\u0643", "\u06a9");

function chooseCard(act) {
  const list = h("select", { size: 9, required: true, "aria-label": t("choose_card") });
  const search = h("input", { type: "search", autocomplete: "off", oninput: show, onkeydown: move });
  function show() {
    fill(list, Object.entries(centre.cards)
      .filter(([, { fa, en }]) => folded(`${fa}|${en}`).includes(folded(search.value)))
      .map(([card, title]) => h("option", { value: card }, pick(title))));
    list.selectedIndex = 0;
  }
  function move({ key }) {
    const index = list.selectedIndex + ({ ArrowDown: 1, ArrowUp: -1 }[key] ?? 0);
    list.selectedIndex = Math.max(0, Math.min(list.length - 1, index));
  }
  show();
  ask(t("choose_card"), search, () => act({ kind: "card_chosen", card: list.value }), list);
}

let latest;

export function drawPriority(call, act) {
  latest = call.assessment;
  const { priority, reason, card, card_title: title } = call.assessment;
  const panel = byId("priority");
  panel.className = `panel ${priority}`;
  draw(panel, [call.id, priority, reason, card, call.decided], () => [
    priorityBadge(priority),
    h("div", { class: "why" },
      keyButton("L", pick(title) || t("no_card"), () => chooseCard(act), { id: "card" }),
      h("p", { id: "reason" }, pick(reason))),
    h("div", { class: "row" }, Object.entries(DISPOSITIONS).map(([choice, key]) =>
      keyButton(key, t(choice), () => decide(choice, latest, act),
        { "aria-pressed": String(call.decided && choice === priority) }))),
  ]);
}
