// The one next question, and its answers.

import { byId, draw, h } from "./dom.js";
import { hasDraft, keyButton } from "./keys.js";
import { TOOLS } from "./tools.js";
import { number, parseNumber, pick, t } from "./language.js";

// A key pressed sooner than this was meant for the question before.
const READING_MS = 300;
const LONG_TEXT = 100;

function field(step, answer, cprIsDue) {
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
  // Typing must not fall on the command keys; but when CPR is due, its key comes first.
  if (numeric || !cprIsDue) queueMicrotask(() => input.focus());
  return h("form", { class: "row", onsubmit: submit },
    keyButton("W", t("write"), () => input.focus(), { class: "outside" }),
    h("small", { class: "inside" }, h("kbd", {}, "Esc"), " ", t("leave_field")), input,
    h("button", { class: "primary" }, h("kbd", {}, "↵"), t("save")));
}

function body(step, act, cprIsDue) {
  const readable = performance.now() + READING_MS;
  const onceRead = (event) => performance.now() > readable && act(event);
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
    ["number", "text"].includes(step.input) && field(step, answer, cprIsDue),
    h("div", { class: "row minor" },
      step.fact
        ? TOOLS[step.tool]?.({ act, enter })
        : keyButton("A", t("read_step"), () => onceRead({ kind: "read_out", lines: [step.ask.fa] }), { class: "primary" }),
      keyButton("S", t(step.fact ? "skip" : "next"), skip),
      stepBack(act)),
  ];
}

const stepBack = (act) => keyButton("Backspace", t("back"), () => act({ kind: "stepped_back" }));

export function drawQuestion(call, act) {
  const panel = byId("question");
  // Swept away in mid-word, a field would turn the rest of her typing into commands.
  if (hasDraft() && panel.contains(document.activeElement)) return;
  const step = call.assessment.next;
  const cprIsDue = Boolean(call.assessment.cpr) && call.cpr.phase === "off";
  draw(panel, [call.id, step, step?.input === "text" && cprIsDue], () => step ? body(step, act, cprIsDue) : [
    h("p", { id: "ask", class: "done" }, t("no_question")),
    h("div", { class: "row minor" }, stepBack(act)),
  ]);
}
