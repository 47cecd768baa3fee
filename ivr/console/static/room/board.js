// The room's calls, and the call-back list.

import { byId, draw, h } from "../shell/dom.js";
import { callerName, personName, priorityBadge } from "../shell/frame.js";
import { keyButton } from "../shell/keys.js";
import { clockTime, number, pick, t } from "../shell/language.js";

function entry({ id, caller, priority, cpr, unsaved }, line, watching, watch) {
  return h("button", { "data-call": id, "aria-current": String(id === watching), onclick: () => watch(id) },
    h("span", { class: "row spread" }, h("b", {}, callerName(caller)),
      cpr ? h("span", { class: "badge urgent" }, "♥ ", t("cpr")) : priority !== "undecided" && priorityBadge(priority)),
    h("small", {}, [unsaved && `✎ ${t("not_saved")}`, ...line].filter(Boolean).join(" · ")));
}

export function drawBoard(board, watching, watch) {
  const listed = board.filter((call) => !call.call_back);
  draw(byId("board"), [listed, watching], () => listed.map((call) => h("li", { class: call.state }, entry(call, [
    (call.state === "nurse" && personName(call.nurse)) || t(`state_${call.state}`), pick(call.card), call.repeat && t("repeat_caller"),
  ], watching, watch))));
}

export function drawCallBacks({ call_backs: calls, call_back_count: count }, watching, watch, move) {
  const first = calls.find((call) => call.diallable && !call.dialling);
  draw(byId("call-backs"), [calls, count, watching], () => count > 0 && [
    h("h2", {}, t("call_back_list"), ` (${number(count)})`),
    h("ol", {}, calls.map((call) => h("li", {}, entry(call, [
      call.dialling ? t("state_dialling") : clockTime(call.started),
      call.attempts > 0 && `${t("attempts")}: ${number(call.attempts)}`,
    ], watching, watch)))),
    first && keyButton("F8 B", t("ring_first"), () => move("call_back", {}, first.id), { class: "quiet" }),
  ]);
}
