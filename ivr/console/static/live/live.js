// The nurse's screen. It holds nothing of its own: the centre sends the whole state on connecting.

import { drawBoard, drawCallBacks } from "../room/board.js";
import { drawCallBar } from "./callbar.js";
import { connect } from "../shell/connection.js";
import { animateCpr, drawCpr } from "./cpr.js";
import { byId, draw, fill, h } from "../shell/dom.js";
import { drawFindings } from "./findings.js";
import "../shell/frame.js";
import { hasDraft, listenForKeys } from "../shell/keys.js";
import { duration, pick, t } from "../shell/language.js";
import { drawPriority } from "./priority.js";
import { drawQuestion } from "./question.js";
import { refuse } from "../shell/refusal.js";
import { drawScene } from "./scene.js";
import { drawStation } from "../room/station.js";
import { drawTicket } from "./ticket.js";
import { utterance } from "../shell/transcript.js";

let watching = location.hash.slice(1);
let board = [];
let room = null;
let followed = null;
let call = null;
let receivedAt = 0;

const send = connect({
  opened: () => watching && send({ call: watching }),
  received: (message) => (message.refused ? refuse(pick(message.refused)) : update(message)),
  lost: () => alarms(["offline"]),
});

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
  const ids = [...new Set([...board, ...room.call_backs].map(({ id }) => id))];
  const next = ids[ids.indexOf(watching) + offset];
  if (next) watch(next);
}

function request(message) {
  const sent = send(message);
  if (!sent) refuse(t("not_sent"));
  return sent;
}

const move = (action, more = {}, id = "") => request({ call: id, move: { action, ...more } });
const isBusy = () => hasDraft() || byId("dialog").open;

// At a station, the screen goes to each call that comes to it, once she has stopped writing.
function followOwnCall({ call: own }) {
  if (own === followed || (own && isBusy())) return;
  followed = own;
  if (own && own !== watching) watch(own);
}

// With no station, a new call takes the screen only from one that is over, and never while the nurse is writing.
function followNewCalls(before) {
  const current = board.find(({ id }) => id === watching);
  if ((current && current.state !== "ended") || isBusy()) return;
  const isNews = ({ id, state }) => !current || before.find((old) => old.id === id)?.state !== state;
  const next = board.find((entry) => entry.state !== "ended" && isNews(entry));
  if (next) watch(next.id);
}

function update(state) {
  const before = board;
  ({ board, room } = state);
  const down = Object.keys(state.health).filter((part) => !state.health[part]).map((part) => `${part}_down`);
  alarms(state.call?.unheard ? [...down, "unheard"] : down);
  if (room.station) followOwnCall(room.station);
  else followNewCalls(before);
  drawStation(room, move);
  drawBoard(board, watching, watch);
  drawCallBacks(room, watching, watch, move);
  call = state.call?.id === watching ? state.call : null;
  receivedAt = performance.now();
  byId("idle").hidden = Boolean(call);
  byId("who").hidden = byId("work").hidden = byId("side").hidden = !call;
  if (call) drawCall(call);
}

function drawCall({ id }) {
  const act = (event) => id === watching && request({ call: id, event });
  drawCallBar(call, room, act, (action, more) => move(action, more, id));
  drawPriority(call, act);
  drawQuestion(call, act);
  drawCpr(call, act);
  drawFindings(call, act);
  drawTicket(call, act);
  drawScene(call, act, (refer) => id === watching && request({ call: id, refer }), (action) => move(action, {}, id));
  drawTalk();
}

function drawTalk() {
  const talk = byId("talk");
  const atEnd = talk.scrollHeight - talk.scrollTop - talk.clientHeight < 40;
  if (call.transcript_from === 0) fill(byId("transcript"));
  byId("transcript").append(...call.transcript.map((said) => utterance(said)));
  draw(byId("partial"), [call.partial, call.foreseen], () => [
    Object.entries(call.partial).map(([speaker, text]) => text && utterance({ speaker, text })),
    call.foreseen.map(({ label, shown }) => h("li", { class: "foreseen" }, `⚠ ${t("perhaps")} ${pick(label)}: ${pick(shown)}`)),
  ]);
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
