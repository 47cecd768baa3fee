// The nurse's screen. It holds nothing of its own: the centre sends the whole state on connecting.

import { connect } from "./connection.js";
import { animateCpr, drawCpr } from "./cpr.js";
import { ask } from "./dialog.js";
import { byId, draw, fill, h } from "./dom.js";
import { drawFindings } from "./findings.js";
import { callerName, priorityBadge } from "./frame.js";
import { hasDraft, keyButton, listenForKeys } from "./keys.js";
import { duration, pick, t } from "./language.js";
import { drawPriority } from "./priority.js";
import { drawQuestion } from "./question.js";
import { drawTicket } from "./ticket.js";
import { utterance } from "./transcript.js";

const REFUSAL_MS = 5000;

let watching = location.hash.slice(1);
let board = [];
let call = null;
let receivedAt = 0;
let refusalTimer;

const send = connect({
  opened: () => watching && send({ call: watching }),
  received: (message) => (message.refused ? refuse(pick(message.refused)) : update(message)),
  lost: () => alarms(["offline"]),
});

function refuse(text) {
  const element = byId("refusal");
  element.textContent = text;
  element.hidden = false;
  clearTimeout(refusalTimer);
  refusalTimer = setTimeout(() => (element.hidden = true), REFUSAL_MS);
}

function alarms(names) {
  draw(byId("alarms"), names, () => names.map((name) => h("p", { "data-alarm": name }, t(name))));
}

function watch(id) {
  watching = id;
  history.replaceState(null, "", `#${id}`);
  document.activeElement.blur();
  send({ call: id });
}

function watchNeighbour(offset) {
  const next = board[board.findIndex(({ id }) => id === watching) + offset];
  if (next) watch(next.id);
}

// A new call takes the screen only from one that is over, and never while the nurse is writing.
function followNewCalls(before) {
  const current = board.find(({ id }) => id === watching);
  if ((current && current.state !== "ended") || hasDraft() || byId("dialog").open) return;
  const isNews = ({ id, state }) => !current || before.find((old) => old.id === id)?.state !== state;
  const next = board.find((entry) => entry.state !== "ended" && isNews(entry));
  if (next) watch(next.id);
}

function update(state) {
  const before = board;
  board = state.board;
  alarms(Object.keys(state.health).filter((part) => !state.health[part]).map((part) => `${part}_down`));
  followNewCalls(before);
  draw(byId("board"), [board, watching], () => board.map(boardEntry));
  call = state.call?.id === watching ? state.call : null;
  receivedAt = performance.now();
  byId("idle").hidden = Boolean(call);
  byId("work").hidden = byId("side").hidden = !call;
  if (call) drawCall(call);
}

function boardEntry({ id, caller, state, priority, card, cpr, call_back: callBack }) {
  return h("li", { class: state }, h("button", { "aria-current": String(id === watching), onclick: () => watch(id) },
    h("b", {}, callerName(caller)),
    h("small", {}, t(callBack ? "call_back" : `state_${state}`), card && ` · ${pick(card)}`),
    h("span", {}, priorityBadge(priority), cpr && h("span", { class: "badge urgent" }, "♥ ", t("cpr")))));
}

function drawCall({ id, caller, ended, with_nurse: withNurse }) {
  function act(event) {
    const sent = id === watching && send({ call: id, event });
    if (!sent) refuse(t("not_sent"));
    return sent;
  }
  drawPriority(call, act);
  drawQuestion(call, act);
  drawCpr(call, act);
  drawFindings(call, act);
  drawTicket(call, act);
  draw(byId("who"), [id, ended, withNurse], () => [
    h("div", {},
      h("b", {}, callerName(caller)), " ", h("time", { id: "clock" }),
      h("small", {}, t(ended ? `ended_${ended}` : withNurse ? "state_nurse" : "state_waiting"))),
    ended
      ? h("a", { href: `/calls#${id}` }, t("listen"))
      : keyButton("Shift+H", t("hang_up"), () => ask(t("hang_up_sure"), null, () => act({ kind: "hung_up" }))),
  ]);
  drawTalk();
}

function drawTalk() {
  const talk = byId("talk");
  const atEnd = talk.scrollHeight - talk.scrollTop - talk.clientHeight < 40;
  if (call.transcript_from === 0) fill(byId("transcript"));
  byId("transcript").append(...call.transcript.map((said) => utterance(said)));
  draw(byId("partial"), call.partial, () =>
    Object.entries(call.partial).map(([speaker, text]) => text && utterance({ speaker, text })));
  if (atEnd || call.transcript_from === 0) talk.scrollTop = talk.scrollHeight;
}

function animate() {
  requestAnimationFrame(animate);
  if (!call) return;
  const now = call.now + (call.ended ? 0 : (performance.now() - receivedAt) / 1000);
  draw(byId("clock"), Math.floor(now), () => duration(now));
  animateCpr(call, now);
}

new ResizeObserver(() => (byId("talk").scrollTop = byId("talk").scrollHeight)).observe(byId("talk"));
listenForKeys({ J: () => watchNeighbour(1), K: () => watchNeighbour(-1) });
animate();
