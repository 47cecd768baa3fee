// The room's calls, and the call-back list.

import { byId, draw, h } from "../shell/dom.js";
import { callerName, priorityBadge } from "../shell/frame.js";
import { keyButton } from "../shell/keys.js";
import { moment, number, pick, t } from "../shell/language.js";

function entry({ id, caller, priority, cpr }, line, watching, watch, more) {
  return h("button", { "data-call": id, "aria-current": String(id === watching), onclick: () => watch(id) },
    h("b", {}, callerName(caller)),
    h("small", {}, line.filter(Boolean).join(" · ")),
    h("span", {}, priorityBadge(priority), cpr && h("span", { class: "badge urgent" }, "♥ ", t("cpr")), more));
}

export function drawBoard(board, watching, watch) {
  const shown = board.filter((call) => !call.call_back);
  draw(byId("board"), [shown, watching], () => shown.map((call) => h("li", { class: call.state },
    entry(call, [t(`state_${call.state}`), call.state === "nurse" && call.nurse, pick(call.card)], watching, watch,
      call.repeat && h("span", { class: "badge" }, t("repeat_caller"))))));
}

export function drawCallBacks({ call_backs: calls, call_back_count: count }, watching, watch, move) {
  const first = calls.find((call) => call.diallable && !call.dialling);
  draw(byId("call-backs"), [calls, count, watching], () => count > 0 && [
    h("h2", {}, t("call_back_list"), ` (${number(count)})`),
    first && keyButton("Shift+B", t("ring_first"), () => move("call_back", {}, first.id), { class: "primary" }),
    h("ol", {}, calls.map((call) => h("li", {}, entry(call, [
      call.dialling ? t("state_dialling") : moment(call.started),
      call.attempts > 0 && `${t("attempts")}: ${number(call.attempts)}`,
    ], watching, watch)))),
  ]);
}
