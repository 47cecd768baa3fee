// The CPR controls, with the beat and the time since the first compression.

import { byId, draw, h } from "../shell/dom.js";
import { keyButton } from "../shell/keys.js";
import { duration, number, pick, t } from "../shell/language.js";

const PATIENTS = ["adult", "child", "infant", "newborn"];
const BEAT_SECONDS = 0.5;

function variants(variant, change) {
  const { patient, breaths, tilt } = variant;
  const next = PATIENTS[(PATIENTS.indexOf(patient) + 1) % PATIENTS.length];
  const rhythm = patient === "newborn" ? "three_one" : breaths ? "thirty_two" : "hands_only";
  return h("div", { class: "row minor" },
    keyButton("V", t(patient), () => change({ ...variant, patient: next })),
    keyButton("B", t(rhythm), () => change({ ...variant, breaths: !breaths }), { disabled: patient === "newborn" }),
    keyButton("T", t("tilt"), () => change({ ...variant, tilt: !tilt }),
      { "aria-pressed": String(tilt), disabled: patient !== "adult" }));
}

function controls({ phase, variant, steps, step }, proposed, act) {
  const command = (action, more) => () => act({ kind: "coached", action, ...more });
  const off = phase === "off";
  return [
    h("div", { class: "row" },
      off && keyButton("C", t("cpr_start"), command("start", { variant }), { class: proposed && "danger" }),
      phase !== "count" && keyButton("G", t("cpr_count"), command("count", { variant })),
      !off && [
        phase === "paused"
          ? keyButton("P", t("cpr_resume"), command("resume"), { class: "danger" })
          : keyButton("P", t("cpr_pause"), command("pause")),
        keyButton("R", t("cpr_repeat"), command("repeat")),
        keyButton("Shift+X", t("cpr_stop"), command("stop")),
        h("span", { class: "steps", role: "group", "aria-label": t("cpr_steps") }, steps.map(({ name, text }, n) =>
          h("button", {
            title: pick(text), "aria-label": pick(text), "aria-current": name === step && "step",
            onclick: command("repeat", { step: name }),
          }, number(n + 1)))),
      ]),
    variants(variant, (changed) => command("change", { variant: changed })()),
  ];
}

export function drawCpr(call, act) {
  const { phase, variant, steps, step } = call.cpr;
  const stage = call.assessment.cpr?.stage;
  const state = phase === "off" && stage ? `proposed_${stage}` : phase;
  const panel = byId("cpr");
  panel.hidden = Boolean(call.ended);
  panel.dataset.state = state;
  draw(panel, [call.id, state, variant, steps, step], () => [
    h("div", { class: "pulse" }, h("span", { id: "beat", "aria-hidden": "true" }, "♥"), h("time", { id: "elapsed" })),
    h("div", { class: "controls" },
      h("p", {}, h("b", { id: "cpr-state" }, t(`cpr_${state}_state`)), " ", h("span", { id: "saying" })),
      controls({ phase, variant, steps, step }, stage === "start", act)),
  ]);
}

// Called on every frame, with the call's time.
export function animateCpr(call, now) {
  const { bar, playing, cpr } = call;
  const beats = bar && cpr.phase === "count" ? (now - bar.at) / BEAT_SECONDS : -1;
  const clicked = beats >= 0 && bar.clicks[Math.floor(beats) % bar.clicks.length] === "x";
  byId("beat").classList.toggle("on", clicked && beats % 1 < 0.4);
  const sounding = playing && now < playing.until && cpr.phase !== "paused";
  const counting = sounding && playing.name === "ten_seconds";
  const since = counting ? playing.at : cpr.first_beat_at;
  draw(byId("elapsed"), since === null ? null : Math.floor(now - since), () => since !== null && duration(now - since));
  const saying = sounding && pick(call.saying);
  draw(byId("saying"), saying, () => saying);
}
