// The ticket, as the nurse sees and fills it.

import { ask } from "../shell/dialog.js";
import { byId, draw, h } from "../shell/dom.js";
import { keyButton } from "../shell/keys.js";
import { t } from "../shell/language.js";

const FACTS = ["address", "caller_name"];
const TEXTS = ["address", "landmark", "caller_name", "call_back_number", "patient_name", "remark"];
const CHOICES = ["siren", "motorlance"];

const textField = (value) => h("input", { value, maxlength: 200, dir: "auto", autocomplete: "off" });

function change(field, value) {
  if (!FACTS.includes(field)) return { kind: "noted", field, value };
  return value ? { kind: "answered", fact: field, value } : { kind: "undone", fact: field };
}

// Only what she has changed is sent, so that what was heard meanwhile stands.
function edit(values, act, offered) {
  const inputs = Object.fromEntries([
    ...TEXTS.map((name) => [name, textField(name === "address" && offered ? offered : values[name])]),
    ...CHOICES.map((name) => [name, h("input", { type: "checkbox", checked: values[name] })]),
  ]);
  function save() {
    for (const name of TEXTS) {
      if (inputs[name].value.trim() !== values[name]) act(change(name, inputs[name].value.trim()));
    }
    for (const name of CHOICES) {
      if (inputs[name].checked !== values[name]) act(change(name, inputs[name].checked ? "yes" : "no"));
    }
  }
  ask(t("ticket"), null, save, h("div", { id: "ticket-form" }, Object.entries(inputs).map(([name, input]) =>
    h("label", { "data-field": name }, t(`ticket_${name}`), input))));
}

export function drawTicket(call, act) {
  const { details, status, unit, duplicates, offer, needs_number: needsNumber } = call.ticket;
  const values = Object.fromEntries([...TEXTS, ...CHOICES].map((name) => [name, details[name] ?? call.ticket[name]]));
  const askNumber = () => ask(t("ticket_call_back_number"), h("input", { required: true, dir: "ltr", maxlength: 30 }),
    (value) => act(change("call_back_number", value)));
  draw(byId("ticket"), [call.id, values, status, unit, duplicates, offer, needsNumber], () => [
    h("div", { class: "row" },
      keyButton("I", t("ticket"), () => edit(values, act)),
      h("b", { id: "ticket-status" }, t(`ticket_status_${status ?? "none"}`), unit && [" · ", h("bdi", {}, unit)])),
    h("p", { dir: "auto" }, [details.address, details.landmark].filter(Boolean).join(" · ") || h("small", {}, t("no_address"))),
    offer && keyButton("O", offer, () => edit(values, act, offer), { id: "offer", title: t("address_heard") }),
    needsNumber && keyButton("Z", `⚠ ${t("ask_number")}`, askNumber, { class: "notice" }),
    duplicates.length > 0 && h("p", { class: "notice" }, `⚠ ${t("duplicate")}: `, duplicates.at(-1)),
  ]);
}
