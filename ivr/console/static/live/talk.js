// The transcript, with the facts that each utterance set.

import { byId, draw, h } from "../shell/dom.js";
import { pick, t } from "../shell/language.js";
import { utterance } from "../shell/transcript.js";

const NEAR_END_PX = 40;

function factsSet({ marks }, facts) {
  const set = facts.filter(({ id }) => marks.some(({ fact }) => fact === id));
  return set.length > 0 && h("small", { class: "set" }, set.map(({ label }) => pick(label)).join(" · "));
}

export function drawTalk({ id, transcript, partial, foreseen, assessment: { facts } }) {
  const talk = byId("talk");
  const follows = talk.dataset.call !== id || talk.scrollHeight - talk.scrollTop - talk.clientHeight < NEAR_END_PX;
  talk.dataset.call = id;
  draw(byId("transcript"), [id, transcript.length, facts.map((fact) => fact.id)],
    () => transcript.map((said) => utterance(said, null, factsSet(said, facts))));
  draw(byId("partial"), [partial, foreseen], () => [
    Object.entries(partial).map(([speaker, text]) => text && utterance({ speaker, text })),
    foreseen.map(({ label, shown }) => h("li", { class: "foreseen" }, `⚠ ${t("perhaps")} ${pick(label)}: ${pick(shown)}`)),
  ]);
  if (follows) talk.scrollTop = talk.scrollHeight;
}
