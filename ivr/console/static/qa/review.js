// One call's review. The address names the call, and perhaps a moment of it: #CALL@SECONDS.

import { ask } from "../shell/dialog.js";
import { byId, fill, h } from "../shell/dom.js";
import { callerName, centre, isGuest, personName, priorityBadge } from "../shell/frame.js";
import { listenForKeys } from "../shell/keys.js";
import { moment, t } from "../shell/language.js";
import { amount, cardTitle, isReviewer, request } from "./parts.js";
import { player } from "./player.js";
import { showSecondHearing } from "./second_hearing.js";
import { drawTalk, drawTimeline, follow, textBox } from "./talk.js";
import { drawVerdicts, moveAmongFindings } from "./verdicts.js";

const RECHECK_MS = 1500;
const MAX_PASSED = 200;
const [name, from] = location.hash.slice(1).split("@");
const path = `/api/qa/calls/${encodeURIComponent(name || "-")}`;
let sound;
let recheck;
// One note at a time, so that the page ends on the answer to her last.
let queue = Promise.resolve();

const inTurn = (work) => (queue = queue.then(work));
const note = (body, route = "notes") => inTurn(async () => show(await request(`${path}/${route}`, body)));

function about({ call, review, figures }) {
  const hold = () => (review.hold
    ? ask(t("qa_release_sure"), null, () => note({ kind: "hold", reason: "" }))
    : ask(t("qa_hold_why"), textBox(), (reason) => note({ kind: "hold", reason })));
  fill(byId("about"),
    h("a", { href: isReviewer ? "/qa" : "/my-reviews" }, t(isReviewer ? "qa_worklist" : "qa_own")),
    h("h2", {}, callerName(call.caller)), priorityBadge(call.priority), cardTitle(call.card),
    h("small", {}, moment(call.started), " · ", t("nurse"), ": ", h("bdi", {}, personName(call.nurse) || "—")),
    call.simulated && h("span", { class: "badge dispatch" }, t("qa_simulated")),
    h("span", { id: "state", class: "badge" }, t(`qa_state_${review.state}`)),
    review.score !== null && h("b", { id: "score" }, `${t("qa_of_score")} ${amount(review.score)}`),
    isReviewer && figures?.graver && h("a", { href: `#${figures.graver}` }, "⚠ ", t("qa_concern_graver")),
    review.hold && h("span", { class: "warning" }, t("qa_held"), ": ", h("bdi", {}, review.hold)),
    h("span", { class: "row small far" },
      isReviewer && h("button", { id: "hold", "data-key": "hold", onclick: hold }, t(review.hold ? "qa_release" : "qa_hold")),
      h("a", { href: `/report#${call.id}` }, t("qa_report"))));
}

function show(dossier) {
  if (!dossier) return false;
  const { call, review, findings } = dossier;
  const mayReview = isReviewer && (isGuest || call.nurse !== centre.me.name);
  const desk = { ...sound, note, nextCall, mayReview, mayEdit: mayReview && review.score === null };
  const focused = document.activeElement.dataset.key;
  about(dossier);
  drawTalk(dossier.spoken, desk);
  drawTimeline(dossier.timeline, desk);
  drawVerdicts(dossier, desk);
  sound.flag(findings.filter(({ verdict }) => verdict === "broken").flatMap(({ evidence }) => evidence.map(({ at }) => at)));
  follow(sound.now());
  if (focused) document.querySelector(`[data-key="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
  clearTimeout(recheck);
  if (dossier.auditing) awaitAudit();
  return true;
}

function awaitAudit() {
  recheck = setTimeout(() => inTurn(async () => {
    const dossier = await request(path);
    return dossier && !dossier.auditing ? show(dossier) : awaitAudit();
  }), RECHECK_MS);
}

// The worklist's first call that is not hers, has not been signed, and has not been passed over.
async function nextCall() {
  const passed = [...JSON.parse(sessionStorage.getItem("reviewed") ?? "[]"), name].slice(-MAX_PASSED);
  sessionStorage.setItem("reviewed", JSON.stringify(passed));
  const listed = await request(`/api/qa/worklist?${sessionStorage.getItem("worklist") ?? ""}`);
  if (!listed) return;
  const next = [...listed.calls, ...listed.sample].find((call) =>
    !passed.includes(call.call_id) && call.score == null && (isGuest || call.nurse !== centre.me.name));
  location.assign(next ? `/review#${next.call_id}` : "/qa");
}

addEventListener("hashchange", () => location.reload());
const dossier = await request(path);
if (dossier) {
  sound = player(name, await request(`${path}/waveform`), follow);
  show(dossier);
  showSecondHearing(path, sound.seek);
  listenForKeys({
    J: { label: "qa_next_finding", run: () => moveAmongFindings(1) },
    K: { label: "qa_previous_finding", run: () => moveAmongFindings(-1) },
  });
  if (Number(from) > 0) sound.seek(Number(from), false);
} else {
  fill(document.querySelector("main"), h("p", { class: "empty" }, byId("refusal").textContent));
}
