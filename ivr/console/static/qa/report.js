// One call on paper.

import { byId, fill, h } from "../shell/dom.js";
import { callerName } from "../shell/frame.js";
import { duration, moment, t } from "../shell/language.js";
import { finding, remarks, withVerdict } from "./findings.js";
import { amount, cardTitle, persian, request, ruleTitle, seconds, table } from "./parts.js";

const name = location.hash.slice(1);
const mask = h("input", { type: "checkbox", id: "mask", onchange: show });

function sheet({ call, figures, findings, review, spoken }) {
  const facts = {
    qa_of_id: h("bdi", {}, call.id), time: moment(call.started), caller: callerName(call.caller), nurse: h("bdi", {}, call.nurse || "—"),
    complaint: cardTitle(call.card), priority: t(call.priority), length: seconds(call.seconds),
    ...Object.fromEntries(["answer", "dispatch", "arrest", "compression"].map((time) => [`qa_time_${time}`, seconds(figures?.[time])])),
    qa_of_pauses: amount(figures?.pauses.length), qa_of_outcome: review.need ? t(`qa_need_${review.need}`) : "—",
    qa_of_state: t(`qa_state_${review.state}`), qa_of_score: amount(review.score),
  };
  const judged = ({ rule }) => rule in review.upheld;
  const word = ({ rule }) => h("small", {}, t(review.upheld[rule] ? "qa_upheld" : "qa_dismissed"));
  const titles = (verdict) => withVerdict(findings, verdict).filter((found) => !judged(found)).map(({ rule }) => ruleTitle(rule)).join(" · ");
  return [
    h("h2", {}, `${t("title")} · ${t("qa_report")}`),
    call.simulated && h("p", { class: "warning" }, t("qa_simulated")),
    h("dl", {}, Object.entries(facts).map(([label, value]) => [h("dt", {}, t(label)), h("dd", {}, value)])),
    h("h2", {}, t("qa_findings")),
    h("ol", {}, findings.filter((found) => found.verdict === "broken" || judged(found))
      .map((found) => finding(found, duration, judged(found) && word(found)))),
    ["unknown", "kept"].map((verdict) => titles(verdict) && h("p", {}, h("b", {}, t(`qa_${verdict}`), ": "), titles(verdict))),
    remarks(review.notes, duration),
    h("h2", {}, t("qa_of_transcript")),
    table(["time", "qa_who", "qa_of_transcript"], spoken.map((said) => h("tr", {},
      h("td", {}, duration(said.at)), h("td", {}, t(said.speaker)),
      h("td", {}, persian("p", said.text), said.original && said.original !== said.text && persian("del", said.original))))),
  ];
}

async function show() {
  const masked = mask.checked;
  fill(byId("sheet"));
  const dossier = await request(`/api/qa/calls/${encodeURIComponent(name || "-")}/report?mask=${masked}`);
  if (masked === mask.checked) fill(byId("sheet"), dossier ? sheet(dossier) : byId("refusal").textContent);
}

fill(byId("tools"), h("button", { class: "primary", onclick: () => print() }, t("qa_print")),
  h("label", {}, mask, " ", t("qa_mask")), h("a", { href: `/review#${name}`, class: "far" }, t("qa_review")));
await show();
