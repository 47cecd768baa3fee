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

function mainButton(station, move) {
  if (station.headset && !headset.working) {
    return keyButton("Shift+R", t("plug_in"), () => headset.open(), { class: "danger" });
  }
  if (station.state === "ringing") {
    return station.headset
      ? keyButton("F", t("answer"), () => move("answer"), { class: "danger" })
      : h("b", {}, t("pick_up_phone"));
  }
  const resting = !station.ready || station.state === "wrap_up";
  return keyButton("Shift+R", t(resting ? "go_ready" : "go_away"), () => move(resting ? "ready" : "away"),
    { class: resting && "primary" });
}

export function drawStation(room, move) {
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
    station && mainButton(station, move),
    keyButton("Shift+S", t(station ? (station.headset ? "headset" : "desk_phone") : "choose_station"),
      () => choose(station, move), { class: station ? "minor" : "primary" }),
  ]);
}
