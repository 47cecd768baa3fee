// The centre's measures, by period, nurse or card.

import { byId, fill, h } from "../shell/dom.js";
import { number, t } from "../shell/language.js";
import { bars, columns } from "./charts.js";
import { daysAgo, exportLinks, filter } from "./filter.js";
import { amount, cardTitle, choice, percent, request, ruleTitle, seconds, table } from "./parts.js";

const SHOWN = {
  calls: amount, answer_share: percent, dispatch_mean: seconds, arrest_share: percent, compression_share: percent,
  pauses: amount, urgent: amount, dispatch: amount, no_dispatch: amount, compliance: percent,
  alerts_accepted: amount, alerts_dismissed: amount, under_triage: percent, over_triage: percent, score_mean: amount,
};
const heading = (name) => `qa_of_${name}`;
let charted = "answer_share";
let latest;

const tile = (id, title, ...content) => h("section", { id, class: "panel" }, h("h2", {}, title), content);
const counted = (total, ...names) =>
  bars(names.map((name) => ({ label: t(heading(name)), value: total[name], text: amount(total[name]) })));

function timeTile(name, { total, bins, targets }) {
  const [target, share, goal] = [targets[name], total[`${name}_share`], targets[`${name}_share`]];
  const { ends, counts } = bins[name];
  const mean = seconds(total[`${name}_mean`]);
  const standing = goal && share !== null && (share >= goal ? "met" : "short");
  return tile(`time-${name}`, t(`qa_time_${name}`),
    h("p", {}, h("span", { class: `figure ${standing || ""}` }, target ? percent(share) : mean), " ",
      target ? `${t("qa_within")} ${seconds(target)}` : t("qa_on_average")),
    h("small", {}, standing && `${t(`qa_goal_${standing}`)} ${percent(goal)} · `,
      target && `${t("qa_on_average")} ${mean} · `, `${amount(total[`${name}_count`])} ${t("qa_calls")}`),
    bars(counts.map((value, n) => ({
      value, text: amount(value), late: target && !(ends[n] <= target),
      label: n < ends.length ? `${n ? `${amount(ends[n - 1])} ${t("qa_to")}` : t("qa_up_to")} ${seconds(ends[n])}` : t("qa_longer"),
    }))));
}

function groupName(name, by) {
  if (by === "card") return name ? cardTitle(name) : t("qa_none");
  return by === "nurse" ? name || t("qa_none") : name.replace(/\d/g, (digit) => number(Number(digit)));
}

function trend(found, by) {
  const chart = h("div");
  const label = (name) => (by === "day" || by === "week" ? groupName(name, by).slice(5) : groupName(name, by));
  const redraw = () => fill(chart, columns(
    found.groups.map((group) => ({ label: label(group.name), value: group[charted] ?? 0, text: SHOWN[charted](group[charted]) })),
    charted === "answer_share" ? found.targets.answer_share : null));
  redraw();
  const options = Object.keys(SHOWN).map((name) => [name, t(heading(name))]);
  const onchange = ({ target }) => redraw((charted = target.value));
  return h("section", { id: "trend", class: "panel half" },
    h("div", { class: "row spread" },
      h("h2", {}, `${t("qa_of_by")}: ${t(`qa_of_${by}`)}`), choice({ "aria-label": t("qa_measures"), onchange }, options, charted)),
    chart);
}

function compliance({ total, rules }) {
  const rows = Object.entries(rules).map(([rule, { kept = 0, broken = 0, unknown = 0 }]) => {
    const value = kept + broken ? Math.round((1000 * kept) / (kept + broken)) / 10 : null;
    const text = `${percent(value)} (${amount(kept + broken)})${unknown ? ` · ${t("qa_unknown")} ${amount(unknown)}` : ""}`;
    return { label: ruleTitle(rule), value, text };
  });
  return h("section", { id: "compliance", class: "panel wide" }, h("h2", {}, t("qa_of_compliance")),
    h("p", { class: "figure" }, percent(total.compliance)), bars(rows.toSorted((a, b) => (a.value ?? 101) - (b.value ?? 101)), 100));
}

function board(query, found) {
  const { total, groups } = found;
  const by = query.get("by");
  if (!total.calls) return h("p", { class: "panel wide empty" }, t("qa_nothing_found"));
  return [
    h("div", { class: "row spread wide" },
      h("p", { class: total.simulated > 0 && "warning" }, `${amount(total.calls)} ${t("qa_calls")}`,
        total.simulated > 0 && ` · ${t("qa_of_simulated")}: ${amount(total.simulated)}`),
      exportLinks(query, [["measures", "xlsx", "Excel"], ["measures", "csv", "CSV"]])),
    Object.keys(found.bins).map((name) => timeTile(name, found)),
    trend(found, by),
    tile("dispositions", t("qa_dispositions"), counted(total, "urgent", "dispatch", "no_dispatch", "undecided"),
      h("h2", {}, t("qa_alerts")), counted(total, "alerts_accepted", "alerts_dismissed")),
    tile("outcomes", `${t("qa_of_outcomes")}: ${amount(total.outcomes)}`,
      bars(["under_triage", "over_triage"].map((name) => ({ label: t(heading(name)), value: total[name], text: percent(total[name]) })), 100),
      h("h2", {}, t("qa_of_pauses")),
      h("p", {}, h("span", { class: "figure" }, amount(total.pauses)), total.pauses > 0 && ` ${t("qa_times")} · ${t("qa_on_average")} ${seconds(total.pause_mean)}`)),
    compliance(found),
    h("section", { id: "groups", class: "panel wide" },
      table([`qa_of_${by}`, ...Object.keys(SHOWN).map(heading)], groups.map((group) => h("tr", {},
        h("td", {}, h("bdi", {}, groupName(group.name, by))),
        Object.entries(SHOWN).map(([name, shown]) => h("td", {}, shown(group[name]))))))),
  ];
}

filter(["since", "until", "nurse", "card", "by"], { since: daysAgo(29), by: "day" }, async (query) => {
  latest = query;
  const found = await request(`/api/qa/measures?${query}`);
  if (query === latest) fill(byId("board"), found && board(query, found));
});
