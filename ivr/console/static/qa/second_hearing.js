// A call as the second model heard it, beside the live transcript.

import { byId, draw, h } from "../shell/dom.js";
import { pick, t } from "../shell/language.js";
import { finding, withVerdict } from "./findings.js";
import { amount, isReviewer, persian, request } from "./parts.js";
import { timeButton } from "./talk.js";

const RECHECK_MS = 5000;

function heard({ model, phrases, findings, missed }, time) {
  const broken = withVerdict(findings, "broken");
  return [
    missed.map(({ threat, at, words, why }) => h("p", { class: "missed", role: "alert" },
      h("b", {}, "⚠ ", t(`second_missed_${threat}`)), " ", time(at), " ", persian("q", words), " ", pick(why))),
    phrases.length
      ? h("ol", { class: "transcript" }, phrases.map(({ speaker, at, text, doubted }) => h("li", { class: speaker, "data-from": at },
        h("div", { class: "row small" }, h("small", {}, h("b", {}, t(speaker))), time(at), doubted && h("small", {}, t("qa_doubted"))),
        persian("p", text))))
      : h("p", { class: "empty" }, t("qa_nothing_heard")),
    h("details", {}, h("summary", {}, `${t("second_findings")}: ${amount(broken.length)}`),
      h("ol", {}, broken.map((found) => finding(found, time)))),
    h("small", {}, h("bdi", {}, model)),
  ];
}

// The panel stays hidden at a centre that has no second model.
export async function showSecondHearing(path, seek, asking) {
  const answer = await request(`${path}/second-hearing`, asking);
  if (!(answer?.offered || answer?.hearing)) return;
  const { offered, hearing } = answer;
  const state = hearing?.state;
  const ask = ({ target }) => {
    target.disabled = true;
    showSecondHearing(path, seek, {}).finally(() => (target.disabled = false));
  };
  byId("second").hidden = false;
  draw(byId("second"), answer, () => [
    h("div", { class: "row spread small" }, h("h2", {}, t("second_hearing")),
      offered && isReviewer && state !== "waiting" && h("button", { onclick: ask }, t("second_ask"))),
    h("small", { role: "status" }, t(state === "waiting" || state === "failed" ? `second_${state}` : "second_about")),
    hearing?.model && heard(hearing, (at) => timeButton(at, seek)),
  ]);
  if (state === "waiting") setTimeout(() => showSecondHearing(path, seek), RECHECK_MS);
}
