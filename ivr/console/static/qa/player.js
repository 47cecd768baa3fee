// A call's recording: its two channels as a waveform, and a playhead that the page follows.

import { byId, fill, h } from "../shell/dom.js";
import { duration, t } from "../shell/language.js";
import { amount, choice } from "./parts.js";

const SIDES = ["caller", "nurse"];
const STEP_SECONDS = 5;
const HALF_HEIGHT = 24;

function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function channel(peaks, side) {
  const [middle, loudest] = [25 + 50 * side, Math.max(10, ...peaks)];
  const strokes = peaks.map((peak, x) => {
    const half = Math.max(0.3, (HALF_HEIGHT * peak) / loudest);
    return `M${x + 0.5} ${middle - half}v${2 * half}`;
  });
  return svg("path", { class: SIDES[side], d: strokes.join("") });
}

// `follow` is told the time whenever it moves. With no `wave`, there is a time but no sound.
export function player(call, wave, follow) {
  if (!wave?.seconds) {
    let at = 0;
    fill(byId("player"), h("p", { class: "empty" }, t("no_recording")));
    return { now: () => at, seek: (to) => follow((at = to)), flag() {} };
  }
  // Fetching the sound is logged as a listen, so it waits until it is played.
  const audio = h("audio", { preload: "none", src: `/api/calls/${encodeURIComponent(call)}/audio` });
  const width = wave.peaks[0].length;
  const [head, clock, flags] = [svg("line", { y1: 0, y2: 100 }), h("bdi", { dir: "ltr" }), h("div", { "aria-hidden": "true" })];
  const toggle = () => (audio.paused ? audio.play().catch(() => {}) : audio.pause());
  const button = h("button", { id: "play", class: "primary", onclick: toggle });
  const track = h("div", {
    id: "wave", role: "slider", tabindex: 0, "aria-label": t("qa_position"), "aria-valuemin": 0, "aria-valuemax": Math.ceil(wave.seconds),
    onclick: ({ clientX }) => seek((wave.seconds * (clientX - track.getBoundingClientRect().left)) / track.clientWidth),
    onkeydown({ key }) {
      const by = { ArrowLeft: -STEP_SECONDS, ArrowRight: STEP_SECONDS, Home: -wave.seconds }[key];
      if (by) seek(audio.currentTime + by, false);
    },
  }, svg("svg", { viewBox: `0 0 ${width} 100`, preserveAspectRatio: "none" }, ...wave.peaks.slice(0, 2).map(channel), head), flags);

  function show() {
    const at = audio.currentTime;
    for (const end of ["x1", "x2"]) head.setAttribute(end, (width * at) / wave.seconds);
    track.setAttribute("aria-valuenow", Math.floor(at));
    clock.textContent = `${duration(at)} / ${duration(wave.seconds)}`;
    follow(at);
  }
  function run() {
    show();
    if (!audio.paused) requestAnimationFrame(run);
  }
  function seek(to, andPlay = true) {
    audio.currentTime = Math.min(Math.max(0, to), wave.seconds);
    if (andPlay && audio.paused) toggle();
    show();
  }
  const label = () => fill(button, h("kbd", {}, "␣"), t(audio.paused ? "qa_play" : "qa_pause"));
  for (const event of ["play", "pause"]) audio.addEventListener(event, () => [label(), run()]);
  addEventListener("keydown", (event) => {
    if (event.code !== "Space" || event.target.closest("input, textarea, select, button, summary, dialog")) return;
    event.preventDefault();
    toggle();
  });
  const speeds = [0.75, 1, 1.5, 2].map((speed) => [String(speed), `${amount(speed)}×`]);
  const onchange = ({ target }) => (audio.playbackRate = audio.defaultPlaybackRate = Number(target.value));
  fill(byId("player"),
    h("div", { id: "controls" }, button, h("small", {}, clock), choice({ "aria-label": t("qa_speed"), onchange }, speeds, "1")),
    h("div", { id: "sides" }, SIDES.map((side) => h("small", {}, t(side)))), track, audio);
  label();
  show();
  return {
    now: () => audio.currentTime,
    seek,
    flag: (times) => fill(flags, times.map((at) => {
      const flag = h("span", {}, "▼");
      flag.style.left = `${Math.min(100, (100 * at) / wave.seconds)}%`;
      return flag;
    })),
  };
}
