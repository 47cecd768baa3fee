// The reviewer's side of a review: judging findings, commenting, and signing off.

import { ask } from "../shell/dialog.js";
import { byId, fill, h } from "../shell/dom.js";
import { centre, holds } from "../shell/frame.js";
import { duration, parseNumber, t } from "../shell/language.js";
import { finding, findingLists, remarks } from "./findings.js";
import { choice } from "./parts.js";
import { textBox, timeButton } from "./talk.js";

const NEEDS = ["arrest", "urgent", "dispatch", "no_dispatch"];

// They are made once, so that what she has typed outlasts each redrawing.
const score = h("input", { name: "score", "data-key": "score", required: true, inputmode: "numeric", autocomplete: "off", oninput: () => score.setCustomValidity("") });
const summary = h("textarea", { name: "summary", "data-key": "summary", maxlength: 2000, dir: "auto" });
const reply = h("textarea", { name: "reply", "data-key": "reply", maxlength: 2000, dir: "auto", required: true });

const form = (submit, ...content) => h("form", { onsubmit: (event) => [event.preventDefault(), submit()] }, content);

function judging({ rule, verdict }, upheld, { note, mayEdit }) {
  const words = verdict === "broken" ? ["qa_uphold", "qa_dismiss"] : ["qa_was_broken", "qa_was_kept"];
  if (!mayEdit) return upheld !== undefined && h("small", {}, t(upheld ? "qa_upheld" : "qa_dismissed"));
  return h("div", { class: "row small" }, [true, false].map((value, n) => h("button", {
    "data-key": `${rule} ${value}`, "aria-pressed": String(upheld === value), onclick: () => note({ kind: "judged", rule, upheld: value }),
  }, t(words[n]))));
}

function signing({ note }) {
  function sign() {
    const value = parseNumber(score.value);
    if (Number.isInteger(value) && value <= 100) return note({ kind: "signed", score: value, text: summary.value });
    score.setCustomValidity(t("qa_score_hint"));
    return score.reportValidity();
  }
  return form(sign, h("label", {}, t("qa_summary"), summary),
    h("div", { class: "row spread" }, h("label", { class: "row" }, t("qa_score_hint"), score),
      h("button", { id: "sign", class: "primary" }, t("qa_sign"))));
}

function tools(review, desk) {
  function comment() {
    const at = desk.now();
    ask(`${t("qa_comment")} (${duration(at)})`, textBox(), (text) => desk.note({ kind: "commented", at, text }));
  }
  const needs = [["", "—"], ...NEEDS.map((need) => [need, t(`qa_need_${need}`)])];
  const onchange = ({ target }) => desk.note({ kind: "outcome", need: target.value || null });
  return [
    h("div", { class: "row" },
      h("button", { id: "comment", "data-key": "comment", onclick: comment }, t("qa_comment")),
      review.score !== null && h("button", { id: "reopen", onclick: () => desk.note({ kind: "reopened" }) }, t("qa_reopen"))),
    h("label", {}, t("qa_of_outcome"), choice({ id: "outcome", "data-key": "outcome", onchange }, needs, review.need ?? "")),
  ];
}

export function drawVerdicts({ call, findings, review, auditing }, desk) {
  const time = (at) => timeButton(at, desk.seek);
  const item = (found) => finding(found, time, judging(found, review.upheld[found.rule], desk));
  const mayReply = holds("nurse") && call.nurse === centre.me.name && review.score !== null;
  const send = async () => (await desk.note({ kind: "replied", text: reply.value }, "reply")) && (reply.value = "");
  const listed = h("div", {}, findingLists(findings, item, (verdict) => byId(verdict)?.open ?? (verdict === "unknown")));
  const talk = [remarks(review.notes, time),
    mayReply && form(send, h("label", {}, t("qa_your_reply"), reply), h("button", { id: "reply", class: "primary" }, t("qa_reply")))];
  // The nurse comes for what her reviewer wrote, which a long list of findings would hide.
  fill(byId("verdicts"),
    auditing && h("p", { class: "warning", role: "status" }, t("qa_auditing")),
    mayReply ? [talk, listed] : [listed, talk],
    desk.mayReview && tools(review, desk),
    desk.mayEdit && signing(desk));
}
