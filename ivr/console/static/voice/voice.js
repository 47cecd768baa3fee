// The prompts, each with the state of its recording, and beside them the booth that records one.

import "../shell/frame.js";
import { byId, fill, h } from "../shell/dom.js";
import { language, number, t } from "../shell/language.js";
import { play, record, silence } from "./microphone.js";

const GROUPS = ["attendant", "cpr", "first_aid", "advice"];
const STATES = ["missing", "out_of_date", "recorded"];
const MAX_TAKE_MS = 45_000;

let prompts = [];
let chosen = null;
// Takes that are not saved yet, by prompt, so that looking at another prompt loses none.
const takes = new Map();
let endTake = null;
let busy = false;
let message = null;

// The marks on the letters are for the synthesiser.
const plain = (text) => text.replace(/[\u064e-\u0650]/g, "");
const seconds = (value) => number(Math.floor(value * 100) / 100);
const badge = (state) => h("span", { class: `badge ${state}` }, t(`voice_${state}`));
const shown = () => prompts.filter(({ group, state }) =>
  group === byId("group").value && [state, ""].includes(byId("state").value));

class Refusal extends Error {}

async function ask(method, name, body) {
  const response = await fetch(`/api/voice${name ? `/${name}` : ""}`, { method, body }).catch(() => null);
  if (response?.ok) return response;
  const { reason, detail } = (await response?.json().catch(() => null)) ?? {};
  if (reason === "folder") throw new Refusal(`${t("voice_folder")} ${detail}`);
  throw new Refusal(t(["too_long", "too_large", "unreadable"].includes(reason) ? `voice_${reason}` : "unreachable"));
}

async function load() {
  const answer = await (await ask("GET")).json();
  prompts = answer.prompts;
  fill(byId("tally"),
    STATES.map((state) => h("span", { class: `badge ${state}` },
      `${t(`voice_${state}`)}: ${number(prompts.filter((prompt) => prompt.state === state).length)}`)),
    h("small", {}, t("voice_set_up").replace("{seconds}", number(Math.round(answer.set_up_seconds)))));
}

// Runs one action at a time, and says how it went.
const action = (work) => async () => {
  if (busy) return;
  busy = true;
  message = null;
  try {
    await work();
  } catch (error) {
    message = { role: "alert", text: error instanceof Refusal ? error.message : t("voice_unreadable") };
  }
  busy = false;
  show();
};

const toggleRecording = action(async () => {
  if (endTake) {
    const end = endTake;
    endTake = null;
    return takes.set(chosen, await end());
  }
  const end = await record().catch(() => Promise.reject(new Refusal(t("voice_no_microphone"))));
  endTake = end;
  setTimeout(() => endTake === end && toggleRecording(), MAX_TAKE_MS);
});

const save = action(async () => {
  const list = shown().map(({ name }) => name);
  await ask("PUT", chosen, takes.get(chosen));
  takes.delete(chosen);
  await load();
  chosen = list[list.indexOf(chosen) + 1] ?? chosen;
  message = { role: "status", text: t("voice_saved") };
});

const remove = action(async () => {
  if (!confirm(t("voice_remove_sure"))) return;
  await ask("DELETE", chosen);
  await load();
});

function choose(name) {
  if (endTake || busy) return;
  silence();
  [chosen, message] = [name ?? null, null];
  show();
}

function booth({ name, text, state, most_seconds }) {
  const take = takes.get(name);
  const button = (id, onclick, attributes) =>
    h("button", { id, onclick, disabled: Boolean(endTake), ...attributes }, t(`voice_${id}`));
  return [
    h("div", { class: "row spread" }, badge(state), h("small", {}, t("voice_most").replace("{seconds}", seconds(most_seconds)))),
    h("p", { id: "words", lang: "fa", dir: "rtl" }, plain(text.fa).replace(/\d/g, (digit) => (+digit).toLocaleString("fa-IR"))),
    language === "en" && h("p", {}, text.en),
    state === "out_of_date" && h("p", { class: "warning" }, t("voice_old_words")),
    h("div", { class: "row" },
      h("button", { id: "record", class: `big ${endTake ? "danger" : take ? "" : "primary"}`, onclick: toggleRecording },
        t(endTake ? "voice_stop" : take ? "voice_again" : "voice_record")),
      take && button("hear_take", action(() => play(take)), { class: "big" }),
      take && button("save", save, { class: "big primary" })),
    h("div", { class: "row" },
      button("hear", action(async () => play(await (await ask("GET", name)).arrayBuffer()))),
      state !== "missing" && button("remove", remove)),
  ];
}

function show() {
  const focused = document.activeElement?.id;
  const prompt = prompts.find(({ name }) => name === chosen);
  const rows = shown().map(({ name, text, state }) => h("li", {},
    h("button", { id: `prompt-${name}`, "aria-current": String(name === chosen), onclick: () => choose(name) },
      h("span", {}, plain(text[language])), badge(takes.has(name) ? "unsaved" : state))));
  fill(byId("rows"), rows.length ? rows : h("li", { class: "empty" }, t("voice_none")));
  fill(byId("booth"),
    prompt ? booth(prompt) : h("p", { class: "empty" }, t("voice_choose")),
    message && h("p", { role: message.role, class: message.role === "alert" && "why-not" }, message.text));
  if (focused) (byId(focused) ?? byId("record"))?.focus();
  byId(`prompt-${chosen}`)?.scrollIntoView({ block: "nearest" });
}

const filter = (id, values) =>
  h("select", { id, "aria-label": t(`voice_${id}`), onchange: () => (choose(shown()[0]?.name), show()) },
    values.map((value) => h("option", { value }, t(`voice_${value || "all"}`))));

addEventListener("beforeunload", (event) => (takes.size || endTake) && event.preventDefault());
fill(byId("list"),
  h("h2", { class: "title" }, t("voice")),
  h("div", { id: "tally", class: "row" }),
  h("div", { class: "row" }, filter("group", GROUPS), filter("state", ["", ...STATES])),
  h("ol", { id: "rows" }));
await action(async () => {
  await load();
  chosen = prompts[0].name;
})();
