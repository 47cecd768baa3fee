// What the engine has found: facts with the words they came from, notices, and advice.

import { byId, draw, h } from "../shell/dom.js";
import { keyButton } from "../shell/keys.js";
import { pick, t } from "../shell/language.js";

function factItem(fact, newest, act) {
  const undo = () => act({ kind: "undone", fact: fact.id });
  const name = { "aria-label": `${t("undo")}: ${pick(fact.label)}` };
  return h("li", { "data-fact": fact.id },
    h("div", {},
      h("span", {}, pick(fact.label), ": ", h("b", { dir: "auto" }, pick(fact.shown))),
      fact.by === "heard" ? h("q", { lang: "fa", dir: "rtl" }, fact.words) : h("small", {}, t(`by_${fact.by}`))),
    newest ? keyButton("U", t("undo"), undo, name) : h("button", { onclick: undo, ...name }, t("undo")));
}

function notice({ text, fact, value }, first, act) {
  const accept = () => act({ kind: "answered", fact, value });
  return h("p", { class: "notice" }, h("span", {}, "⚠ ", pick(text)),
    fact && (first ? keyButton("Y", t("accept"), accept) : h("button", { onclick: accept }, t("accept"))));
}

export function drawFindings(call, act) {
  const { facts, notices, advice, judgement } = call.assessment;
  draw(byId("facts"), [call.id, facts], () => [
    h("h2", {}, t("facts")),
    h("ul", {}, facts.toReversed().map((fact, n) => factItem(fact, n === 0, act))),
  ]);
  const firstToAccept = notices.find(({ fact }) => fact);
  draw(byId("notices"), [call.id, notices], () => notices.map((one) => notice(one, one === firstToAccept, act)));
  const readOut = (lines) => () => act({ kind: "read_out", lines: lines.map(({ fa }) => fa) });
  draw(byId("advice"), [call.id, advice, judgement], () => [
    judgement.length > 0 && [
      h("h2", {}, t("judgement")),
      h("ul", {}, judgement.map((text) => h("li", {}, pick(text)))),
    ],
    advice.length > 0 && [
      h("div", { class: "row" },
        h("h2", {}, t("advice")), keyButton("M", t("read_all"), readOut(advice)), keyButton("Q", t("hush"), readOut([]))),
      h("ul", {}, advice.map((text) =>
        h("li", {}, pick(text), " ", h("button", { onclick: readOut([text]) }, t("read_one"))))),
    ],
  ]);
}
