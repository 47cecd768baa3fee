// The nurse's own station: where she talks, and whether she is ready.

import { ask } from "../shell/dialog.js";
import { byId, draw, h } from "../shell/dom.js";
import { Headset } from "./headset.js";
import { keyButton } from "../shell/keys.js";
import { t } from "../shell/language.js";
import { refuse } from "../shell/refusal.js";

const SIGNS = { ready: "●", ringing: "☎", in_call: "☎", wrap_up: "✎", away: "○" };

const headset = new Headset("/ws/headset");
headset.failed = (why) => refuse(t(why));
let wasOnHeadset = false;
let stations = [];

function choose(station, move) {
  const desks = stations.filter((desk) => !desk.headset).map(({ phone, name }) =>
    h("option", { value: phone }, `${t("desk_phone")} ${phone}${name && ` (${name})`}`));
  const list = h("select", { size: 6, required: true },
    h("option", { value: "headset", selected: true }, t("headset")), desks,
    station && h("option", { value: "stand" }, t("stand")));
  ask(t("choose_station"), list, (to) => (to === "stand" ? move("stand") : move("sit", { to })));
}

function mainButton(station, move, answer) {
  if (station.headset && !headset.working) {
    return keyButton("Alt+F", t("plug_in"), () => headset.open(), { class: "danger" });
  }
  if (station.state === "ringing") {
    return station.headset
      ? keyButton("Alt+F", t("answer"), answer, { class: "primary" })
      : h("b", {}, t("pick_up_phone"));
  }
  if (station.state === "in_call") return null;
  const resting = !station.ready || station.state === "wrap_up";
  return keyButton("F8 R", t(resting ? "go_ready" : "go_away"), () => move(resting ? "ready" : "away"),
    { class: resting ? "primary" : "quiet" });
}

export function drawStation(room, move, answer) {
  const { station } = room;
  const onHeadset = Boolean(station?.headset);
  stations = room.stations;
  if (onHeadset && !wasOnHeadset) headset.open();
  if (wasOnHeadset && !onHeadset) headset.close();
  wasOnHeadset = onHeadset;
  headset.ring(station?.state === "ringing");
  const panel = byId("station");
  panel.dataset.state = station?.state ?? "none";
  draw(panel, [station, headset.working], () => [
    h("b", {}, station ? `${SIGNS[station.state]} ${t(`station_${station.state}`)}` : t("no_station")),
    station && h("small", {}, t(station.headset ? "headset" : "desk_phone")),
    station && mainButton(station, move, answer),
    keyButton("F8 S", t("choose_station"),
      () => choose(station, move), { class: station ? "reserve" : "primary" }),
  ]);
}
