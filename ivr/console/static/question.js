// The one next question, and its answers.

import { byId, draw, h } from "./dom.js";
import { hasDraft, keyButton } from "./keys.js";
import { number, parseNumber, pick, t } from "./language.js";

// A key pressed sooner than this was meant for the question before.
const READING_MS = 300;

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
  return [
    h("p", { id: "ask", "data-step": step.id }, pick(step.ask)),
    h("div", { class: "choices" }, step.choices.map((choice, n) =>
      keyButton(String(n + 1), pick(choice.label), () => answer(choice.value)))),
    ["number", "text"].includes(step.input) && field(step, answer, cprIsDue),
    h("div", { class: "row minor" },
      step.tool === "breath_count" &&
        keyButton("A", t("count_breaths"), () => act({ kind: "coached", action: "count_breaths" }), { class: "primary" }),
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
