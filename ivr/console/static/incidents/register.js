// The casualty register: the centre's whole, or one hospital's part.

import { byId, fill, h } from "../shell/dom.js";
import { attempt, choiceInput, form, hospitalName, labelled, post, rules, textInput, upload } from "./api.js";
import { button, cells, table } from "./parts.js";
import { keyButton } from "../shell/keys.js";
import { digits, language, number, pick, t } from "../shell/language.js";

const { columns, unknown, unfilled } = rules.register;
const hospitals = () => Object.entries(rules.hospitals).map(([id, { name }]) => [id, name]);
const optionName = (name, value) => pick({ ...columns[name].options, unknown, unfilled }[value]);

function shown(name, value = "") {
  const { type } = columns[name];
  if (!value) return "";
  if (type === "hospital") return hospitalName(value);
  if (type === "choice" || (type === "age" && value === "unknown")) {
    return h("span", { class: name === "field_triage" && `grade ${value}` }, optionName(name, value));
  }
  return h("bdi", { dir: type === "time" && "ltr" }, type === "text" ? value : digits(value));
}

function input(name, value = "") {
  const { type, options } = columns[name];
  if (type === "hospital") return choiceInput(name, [["", "—"], ...hospitals()], value);
  if (type === "choice") return choiceInput(name, [["", "—"], ...[...Object.keys(options), "unknown"].map((id) => [id, optionName(name, id)])], value);
  return textInput(name, type === "age" && value === "unknown" ? pick(unknown) : value, type === "time" && { dir: "ltr", placeholder: "14:30" });
}

// Only what was changed is sent, with what it was: two people's changes to one row both stand.
function entryForm(incident, names, add, casualty) {
  let seen = casualty?.values ?? {};
  const inputs = names.map((name) => input(name, seen[name]));
  const before = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  const strike = () => attempt(add({ kind: "struck", number: casualty.number, struck: !casualty.struck })).then(() => byId("dialog").close());
  form(casualty ? `${t("inc_casualty")} ${number(casualty.number)}` : t("inc_add"),
    inputs.map((control) => labelled(pick(columns[control.name]), control)),
    async (typed) => {
      const values = Object.fromEntries(Object.entries(typed).filter(([name, value]) => value !== before[name]));
      if (casualty && !Object.keys(values).length) return;
      const sent = post(`/api/incidents/${incident.id}/casualties`, { number: casualty?.number, values, seen });
      await sent.catch((error) => {
        // She has now been told of the other's change, so saving again is her choice.
        seen = { ...seen, ...error.cause?.seen };
        throw error;
      });
    },
    casualty && button("strike", t(casualty.struck ? "inc_restore" : "inc_strike"), strike));
}

function importForm(incident, own) {
  form(t("inc_import"), [
    labelled(t("inc_file"), h("input", { type: "file", name: "file", required: true, accept: ".xlsx,.csv,.tsv,.txt" }), { class: "wide" }),
    !own && labelled(t("inc_file_hospital"), choiceInput("hospital", [["", "—"], ...hospitals()]), { class: "wide" }),
    h("small", { class: "wide" }, t("inc_import_hint")),
  ], async ({ file, hospital = "" }) => {
    const result = await upload(`/api/incidents/${incident.id}/import?hospital=${hospital}`, file);
    dispatchEvent(new Event("posted"));
    const faults = Object.entries(result.faults);
    fill(byId("dialog"), h("form", { method: "dialog", id: "imported" },
      h("h2", {}, t("inc_import")),
      h("p", {}, ["added", "updated", "unchanged"].map((what) => `${t(`inc_${what}`)}: ${number(result[what])}`).join(" · ")),
      result.ignored.length > 0 && h("p", { class: "waits" }, `⚠ ${t("inc_ignored")}: `, result.ignored.join(" · ")),
      result.notices.length > 0 && h("ul", { class: "waits", tabindex: 0 }, result.notices.map((text) => h("li", {}, `⚠ ${pick(text)}`))),
      faults.length > 0 && [
        h("b", {}, `✕ ${t("inc_bad_rows")}: ${number(faults.length)}`),
        h("ul", { tabindex: 0 }, faults.map(([row, texts]) => h("li", {}, h("b", {}, `${t("inc_row")} ${digits(row)}: `), texts.map(pick).join(" ")))),
      ],
      h("button", { class: "primary", autofocus: true }, t("confirm"))));
    byId("dialog").querySelector("button").focus();
  });
}

const totalsLine = (name, counts) => h("p", { "data-total": name }, h("b", {}, pick(columns[name]), ": "),
  Object.entries(counts).filter(([, count]) => count).map(([value, count]) => `${optionName(name, value)}: ${number(count)}`).join(" · "));

// `own` is true for a hospital, and `add` logs an event.
export function registerSheet(incident, own, add) {
  const names = Object.keys(columns).filter((name) => !(own && name === "hospital"));
  const listed = names.filter((name) => name !== "note");
  const count = incident.casualties.filter(({ struck }) => !struck).length;
  const row = (casualty) => h("tr", { "data-casualty": casualty.number, class: casualty.struck && "struck" },
    h("td", {}, button(`edit-${casualty.number}`, number(casualty.number), () => entryForm(incident, names, add, casualty),
      { "aria-label": `${t("inc_edit")} ${number(casualty.number)}` }),
    incident.namesakes?.includes(casualty.number) && h("span", { class: "badge dispatch" }, t("duplicate"))),
    cells(...listed.map((name) => (name === "transfer" && casualty.values.transfer === "requested"
      ? h("span", { class: "badge dispatch" }, "⚠ ", optionName(name, "requested"))
      : shown(name, casualty.values[name])))));
  return [
    h("div", { class: "row" },
      h("b", { id: "register-total" }, `${t("inc_casualties")}: ${number(count)}`),
      keyButton("A", t("inc_add"), () => entryForm(incident, names, add), { class: "primary", id: "add" }),
      keyButton("I", t("inc_import"), () => importForm(incident, own), { id: "import" }),
      h("a", { href: `/api/incidents/${incident.id}/reports/0?xlsx=${language}` }, t("inc_template"))),
    count > 0 && h("div", { class: "totals" }, ["field_triage", "hospital_triage", "status"].map((name) => totalsLine(name, incident.totals[name]))),
    table([pick(rules.register.form.number), ...listed.map((name) => pick(columns[name]))], incident.casualties.map(row), { class: "register" }),
  ];
}
