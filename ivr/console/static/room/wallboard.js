// The room at a glance, for a screen on the wall.

import { connect } from "../shell/connection.js";
import { byId, fill, h } from "../shell/dom.js";
import { personName } from "../shell/frame.js";
import { duration, number, t } from "../shell/language.js";

const TARGET_SECONDS = 15;
const TARGET_SHARE = 0.9;
const UNIT_SECONDS = 120;

const figure = (id, label, value, alarming, note) =>
  h("div", { id, class: `panel figure ${alarming ? "alarming" : ""}` },
    h("h2", {}, alarming && "⚠ ", t(label)), h("b", {}, value), h("small", {}, note));

const station = ({ phone, name, full_name: fullName, state, seconds }) =>
  h("li", { "data-state": state },
    h("bdi", {}, fullName || personName(name) || phone),
    h("b", {}, t(`station_${state}`)), h("small", {}, seconds !== null && duration(seconds)));

function show(wall) {
  const share = wall.offered ? wall.in_time / wall.offered : null;
  const outOf = (part, whole) => `${number(part)} ${t("wall_of")} ${number(whole)}`;
  fill(byId("alarms"));
  const noUnit = wall.without_unit > 0 && `${t("wall_longest")}: ${duration(wall.longest_without_unit)}`;
  fill(byId("figures"),
    figure("unacknowledged", "urgent_waiting", number(wall.unacknowledged), wall.unacknowledged > 0),
    figure("without-unit", "wall_without_unit", number(wall.without_unit), wall.urgent_without_unit > 0 || wall.longest_without_unit > UNIT_SECONDS,
      [noUnit, wall.units > 0 && `${t("units_free")}: ${outOf(wall.units_free, wall.units)}`].filter(Boolean).join(" · ")),
    figure("waiting", "wall_waiting", number(wall.waiting)),
    figure("longest", "wall_longest", wall.longest_wait === null ? "—" : duration(wall.longest_wait),
      wall.longest_wait > TARGET_SECONDS),
    figure("in-cpr", "wall_cpr", number(wall.cpr), wall.cpr_alone > 0,
      wall.cpr_alone > 0 && `${number(wall.cpr_alone)} ${t("wall_alone")}`),
    figure("in-time", "wall_in_time", share === null ? "—" : `${number(Math.floor(100 * share))}${t("qa_percent")}`,
      share !== null && share < TARGET_SHARE, outOf(wall.in_time, wall.offered)),
    figure("listed", "call_back_list", number(wall.call_backs), wall.urgent_call_backs > 0,
      wall.urgent_call_backs > 0 && `${number(wall.urgent_call_backs)} ${t("urgent")}`),
    figure("lines", "wall_lines", outOf(wall.lines_busy, wall.lines), wall.lines_busy >= wall.lines || wall.unheard > 0,
      ["overflowed", "unheard"].filter((name) => wall[name]).map((name) => `${number(wall[name])} ${t(`wall_${name}`)}`).join(" · ")));
  fill(byId("stations"), h("h2", {}, t("wall_stations")), h("ul", {}, wall.stations.map(station)));
  fill(byId("health"), Object.entries(wall.health).map(([part, works]) =>
    h("li", { class: `panel ${works ? "" : "alarming"}` },
      works ? "✓ " : "⚠ ", `${t(`wall_${part}`)}: ${t(works ? "wall_up" : "wall_down")}`,
      part === "records" && !works && ` · ${number(wall.unstored)} ${t("wall_unstored")}`)));
}

connect({ received: show, lost: () => fill(byId("alarms"), h("p", {}, t("unreachable"))) }, "/ws/wallboard");
