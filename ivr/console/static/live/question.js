// The one next question, and its answers.

import { byId, draw, h } from "../shell/dom.js";
import { hasDraft, keyButton } from "../shell/keys.js";
import { TOOLS } from "./tools.js";
import { number, parseNumber, pick, t } from "../shell/language.js";

// A key pressed sooner than this was meant for the question before. She expects the change that
// follows her own key; one that the caller's words bring takes longer to notice.
const READING_MS = 300;
const SURPRISE_MS = 800;
const OWN_CHANGE_MS = 1000;
const LONG_TEXT = 100;

let actedAt = -Infinity;
let freshTimer;

function field(step, answer, mayFocus) {
  const numeric = step.input === "number";
  const bounded = numeric && step.minimum !== null && step.maximum !== null;
  const input = h("input", {
    "aria-labelledby": "ask", required: true, maxlength: 200, autocomplete: "off",
    inputmode: numeric && "decimal",
    placeholder: bounded && `${number(step.minimum)} – ${number(step.maximum)}`,
    oninput: () => input.setCustomValidity(""),
  });
  function submit(event) {
    event.preventDefault();
    const value = numeric ? parseNumber(input.value) : input.value.trim();
    if (Number.isNaN(value)) {
      input.setCustomValidity(t("not_a_number"));
      input.reportValidity();
    } else if (answer(value) && !numeric) input.blur();
  }
  if (mayFocus) queueMicrotask(() => input.focus());
  return h("form", { class: "row", onsubmit: submit },
    keyButton("W", t("write"), () => input.focus(), { class: "outside" }),
    h("small", { class: "inside" }, h("kbd", {}, "Esc"), " ", t("leave_field")), input,
    h("button", { class: "primary" }, h("kbd", {}, "↵"), t("save")));
}

function markFresh(panel) {
  panel.toggleAttribute("data-fresh", true);
  clearTimeout(freshTimer);
  const wait = performance.now() - actedAt < OWN_CHANGE_MS ? READING_MS : SURPRISE_MS;
  freshTimer = setTimeout(() => panel.removeAttribute("data-fresh"), wait);
}

function body(step, act, mayFocus) {
  markFresh(byId("question"));
  const onceRead = (event) => !byId("question").hasAttribute("data-fresh") && act(event);
  const answer = (value) => onceRead({ kind: "answered", fact: step.fact, value });
  const skip = () => onceRead({ kind: "skipped", step: step.id });
  // A tool only fills the field in: the nurse still saves it.
  function enter(value) {
    const input = byId("question").querySelector("form input");
    input.value = number(value);
    input.setCustomValidity("");
    input.focus();
  }
  return [
    h("p", { id: "ask", "data-step": step.id, class: step.ask.fa.length > LONG_TEXT && "long" }, pick(step.ask)),
    h("div", { class: "choices" }, step.choices.map((choice, n) =>
      keyButton(String(n + 1), pick(choice.label), () => answer(choice.value)))),
    ["number", "text"].includes(step.input) && field(step, answer, mayFocus),
    h("div", { class: "row minor" },
      step.fact
        ? TOOLS[step.tool]?.({ act, enter })
        : keyButton("A", t("read_step"), () => onceRead({ kind: "read_out", lines: [step.ask.fa] }), { class: "primary" }),
      keyButton("S", t(step.fact ? "skip" : "next"), skip),
      stepBack(act)),
  ];
}

const stepBack = (act) => keyButton("Backspace", t("back"), () => act({ kind: "stepped_back" }));

export function drawQuestion(call, send) {
  const act = (event) => (actedAt = performance.now()) && send(event);
  const panel = byId("question");
  // Swept away in mid-word, a field would turn the rest of her typing into commands.
  if (hasDraft() && panel.contains(document.activeElement)) return;
  const step = call.assessment.next;
  const cprIsDue = Boolean(call.assessment.cpr) && call.cpr.phase === "off";
  const isHers = call.may_act && (call.with_nurse || Boolean(call.ended));
  // Typing must not fall on the command keys; but the keys that answer and start CPR come first.
  const mayFocus = step?.input === "number" || (step?.input === "text" && isHers && !cprIsDue);
  draw(panel, [call.id, step, mayFocus], () => step ? body(step, act, mayFocus) : [
    h("p", { id: "ask", class: "done" }, t("no_question")),
    h("div", { class: "row minor" }, stepBack(act)),
  ]);
}
