// The aids that a question can name. Each works out a number, and `enter`s it in the field.

import { bodyDiagram } from "./body.js";
import { ask } from "../shell/dialog.js";
import { h } from "../shell/dom.js";
import { keyButton } from "../shell/keys.js";
import { duration, parseNumber, t, TIME_ZONE } from "../shell/language.js";

const DAY_MINUTES = 24 * 60;
// A time this little ahead of the clock means just now, not yesterday.
const CLOCK_SLACK_MINUTES = 5;
const PAINS_AVERAGED = 4;

const toolButton = (label, onclick) => keyButton("Alt+A", t(label), onclick, { class: "primary" });

function minuteOfDay(text) {
  const [hours, minutes = 0, more] = text.split(/[:.]/).map(parseNumber);
  return hours < 24 && minutes < 60 && more === undefined ? hours * 60 + minutes : NaN;
}

function minutesSince(text) {
  const now = new Date().toLocaleTimeString("en-GB", { timeStyle: "short", timeZone: TIME_ZONE });
  const ago = (minuteOfDay(now) - minuteOfDay(text) + DAY_MINUTES) % DAY_MINUTES;
  return ago >= DAY_MINUTES - CLOCK_SLACK_MINUTES ? 0 : ago;
}

function lastWell({ enter }) {
  const check = () => time.setCustomValidity(Number.isNaN(minuteOfDay(time.value)) ? t("not_a_time") : "");
  const time = h("input", { required: true, dir: "ltr", oninput: check });
  return toolButton("clock_time", () => ask(t("last_well_at"), time, (text) => enter(minutesSince(text))));
}

function contractionTimer({ enter }) {
  const starts = [];
  const clock = h("b", { role: "timer" });
  function tick() {
    clock.textContent = `${t("since_pain")}: ${duration((Date.now() - starts.at(-1)) / 1000)}`;
    if (clock.isConnected) setTimeout(tick, 250);
  }
  function began() {
    if (starts.push(Date.now()) === 1) return tick();
    const last = starts.slice(-PAINS_AVERAGED);
    enter(Math.round((last.at(-1) - last[0]) / (last.length - 1) / 6000) / 10);
  }
  return [toolButton("pain_began", began), clock];
}

function burnDiagram({ enter }) {
  const { element, percent } = bodyDiagram();
  return toolButton("body_diagram", () => ask(t("burned_parts"), null, () => enter(percent()), element));
}

export const TOOLS = {
  breath_count: ({ act }) => toolButton("count_breaths", () => act({ kind: "coached", action: "count_breaths" })),
  burn_diagram: burnDiagram,
  contraction_timer: contractionTimer,
  last_well: lastWell,
};
