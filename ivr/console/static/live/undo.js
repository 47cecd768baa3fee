// What takes each of her keys back, kept for each call.

import { t } from "../shell/language.js";

const KEY = "undo";
const MAX_KEYS = 200;
const KEYED = ["answered", "undone", "skipped", "stepped_back", "card_chosen"];

let history = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");

function store(keys) {
  history = keys.slice(-MAX_KEYS);
  sessionStorage.setItem(KEY, JSON.stringify(history));
}

function uncoached({ action }, { phase, variant }) {
  if (action === "change") return { kind: "coached", action, variant };
  if (["repeat", "count_breaths"].includes(action)) return { kind: "read_out", lines: [] };
  const back = { off: "stop", steps: "start", count: "count", paused: "pause" }[phase];
  return { kind: "coached", action: action === "stop" && phase === "paused" ? "count" : back, variant };
}

// A call cannot become undecided again, since dispatch may have acted on it.
function undecided(event, { priority, reason }) {
  if ([event.priority, "undecided"].includes(priority)) return null;
  return { kind: "decided", priority, reason: reason?.fa.slice(0, 200) ?? t("wrong_key") };
}

function unnoted({ field }, ticket) {
  const value = ticket.details[field] ?? ticket[field];
  return { kind: "noted", field, value: { true: "yes", false: "no" }[value] ?? value };
}

const OPPOSITES = {
  coached: (event, call) => uncoached(event, call.cpr),
  decided: (event, call) => undecided(event, call.assessment),
  noted: (event, call) => unnoted(event, call.ticket),
  put_on_hold: (event) => ({ ...event, on: !event.on }),
  flagged: (event) => ({ ...event, nuisance: !event.nuisance }),
  read_out: (event) => ({ ...event, lines: [] }),
  described: (event, { scene }) => ({ ...event, value: scene.values[event.fact] ?? (event.value === "yes" ? "no" : 0) }),
};

// `before` is the call as it stood when the key was pressed.
export function remember(before, events) {
  const keys = events.filter(({ kind }) => KEYED.includes(kind)).length;
  const opposites = events.toReversed().map((event) => OPPOSITES[event.kind]?.(event, before));
  store([...history, { id: before.id, events: [...opposites, keys && { kind: "taken_back", keys }].filter(Boolean) }]);
}

export const canUndo = (id) => history.some((key) => key.id === id);

// The events that undo her last key on this call, which is then forgotten.
export function takeLast(id) {
  const last = history.findLast((key) => key.id === id);
  store(history.filter((key) => key !== last));
  return last?.events ?? [];
}
