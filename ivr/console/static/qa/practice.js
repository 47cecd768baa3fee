// Practice: she types or picks what she would say, a made-up caller answers, and the audit follows.

import { ask } from "../shell/dialog.js";
import { byId, fill, h } from "../shell/dom.js";
import { callerName, priorityBadge } from "../shell/frame.js";
import { duration, moment, pick, t } from "../shell/language.js";
import { finding, findingLists } from "./findings.js";
import { choice, request } from "./parts.js";
import { utterance } from "../shell/transcript.js";

const words = h("input", { dir: "rtl", lang: "fa", maxlength: 500, required: true, autocomplete: "off", "aria-label": t("qa_your_words"), placeholder: t("qa_your_words") });
let current;
let queue = Promise.resolve();

const move = (body) => (queue = queue.then(async () => show(await request(`/api/practice/${current}`, body))));
const say = (text) => move({ kind: "says", text });
const button = (id, text, onclick, style) => h("button", { id, onclick, class: style }, t(text));

function screen({ assessment: seen, number, decision, coaching }) {
  const isLower = (priority) => priority === "no_dispatch" || (priority === "dispatch" && seen.priority === "urgent");
  const decide = (priority) => (isLower(priority)
    ? ask(t(`why_${priority}`), h("input", { required: true, maxlength: 500 }), (reason) => move({ kind: "decides", priority, reason }))
    : move({ kind: "decides", priority }));
  return [
    h("div", { class: "row" }, callerName(number), priorityBadge(seen.priority), h("b", {}, pick(seen.card_title)), h("small", {}, pick(seen.reason))),
    h("p", { id: "suggested" }, seen.next ? pick(seen.next.ask) : t("no_question")),
    seen.next && h("div", { class: "row" },
      button("say-it", "qa_say_it", () => say(seen.next.ask.fa), "primary"), button("skip", "skip", () => move({ kind: "skips" }))),
    h("div", { class: "row" }, ["urgent", "dispatch", "no_dispatch"].map((priority) =>
      h("button", { id: priority, "aria-pressed": String(decision === priority), onclick: () => decide(priority) }, t(priority)))),
    h("div", { class: "row spread" },
      coaching ? h("b", {}, "♥ ", t("cpr_count_state")) : button("cpr", "cpr_start", () => move({ kind: "starts_cpr" }), seen.cpr && "danger"),
      button("hang-up", "qa_finish", () => move({ kind: "hangs_up" }))),
    seen.notices.map(({ text }) => h("p", { class: "warning" }, "⚠ ", pick(text))),
    seen.advice.length > 0 && [h("h2", {}, t("advice")), h("ul", { id: "advice" }, seen.advice.map((line) =>
      h("li", {}, pick(line), " ", h("button", { class: "small", onclick: () => say(line.fa) }, t("qa_say_it")))))],
  ];
}

const result = ({ caller, needs, findings }) => [
  h("p", {}, h("b", {}, pick(caller)), " · ", t("qa_needed"), ": ", t(`qa_need_${needs}`)),
  h("div", {}, findingLists(findings, (found) => finding(found, duration), () => true)),
];

function show(call) {
  if (!call) return false;
  current = call.id;
  history.replaceState(null, "", `#${current}`);
  fill(byId("said"), h("p", { class: "warning" }, t("qa_practice_only")),
    h("ol", { class: "transcript" }, call.transcript.map((said) => utterance(said))));
  byId("said").scrollTop = byId("said").scrollHeight;
  const focused = document.activeElement.id;
  fill(byId("screen"), call.ended ? result(call) : screen(call));
  byId("speak").hidden = call.ended;
  if (call.ended) offer();
  else (byId(focused)?.closest("#screen") ? byId(focused) : words).focus();
  return true;
}

async function offer() {
  const offered = await request("/api/practice");
  if (!offered) return;
  const titles = Object.entries(offered.callers).map(([name, title]) => [name, pick(title)]);
  const caller = choice({ id: "caller" }, [["", t("qa_any_caller")], ...titles]);
  async function start(event) {
    event.preventDefault();
    show(await request("/api/practice", { caller: caller.value }));
  }
  fill(byId("choose"),
    h("form", { onsubmit: start }, h("label", {}, t("caller"), caller), h("button", { id: "start", class: "primary" }, t("qa_start"))),
    offered.history.length > 0 && h("h2", {}, t("qa_earlier_practice")),
    h("ol", {}, offered.history.map(({ id, started, caller: name, ended }) => h("li", {},
      h("a", { href: `#${id}` }, ended ? pick(offered.callers[name]) || name : t("in_progress")), h("br"), h("small", {}, moment(started))))));
}

const open = async () => location.hash && show(await request(`/api/practice/${encodeURIComponent(location.hash.slice(1))}`));

fill(byId("speak"), words, h("button", { class: "primary" }, h("kbd", {}, "↵"), t("qa_say_it")));
fill(byId("said"), h("p", { class: "empty" }, t("qa_practice_help")));
byId("speak").addEventListener("submit", async (event) => {
  event.preventDefault();
  const text = words.value;
  words.value = "";
  if (!(await say(text))) words.value ||= text;
});
addEventListener("hashchange", open);
await offer();
await open();
