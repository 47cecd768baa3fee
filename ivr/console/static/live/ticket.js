// The ticket's form, as the nurse fills it in.

import { ask } from "../shell/dialog.js";
import { h } from "../shell/dom.js";
import { digits, pick, t } from "../shell/language.js";
import { drafted, dropDraft } from "./drafts.js";
import { shown } from "./shown.js";

const NOTED = ["landmark", "call_back_number", "patient_name", "remark", "siren", "motorlance"];
const TEXTS = ["address", "landmark", "caller_name", "call_back_number", "patient_name", "remark"];
const CHOICES = ["siren", "motorlance"];
// These notices are about the run and not the patient, so they stand beside the siren's box.
export const ABOUT_THE_RUN = ["urgent_run", "siren_on", "siren_off"];

// The event that sets a fact or a field of the ticket.
export function setting(field, value) {
  if (NOTED.includes(field)) return { kind: "noted", field, value };
  return value === "" ? { kind: "undone", fact: field } : { kind: "answered", fact: field, value };
}

const textField = (id, name, value, attributes) => drafted(
  h("input", { value, maxlength: 200, dir: "auto", autocomplete: "off", ...attributes }), id, name, { label: t(`ticket_${name}`) });

// Only what she has changed is sent, so that what was heard meanwhile stands.
export function editTicket({ act }, first = "landmark") {
  const { id, ticket, assessment } = shown.call;
  const stands = (name) => ticket.details[name] ?? ticket[name];
  const inputs = Object.fromEntries([
    ...TEXTS.map((name) => [name, textField(id, name, digits(stands(name)), { autofocus: name === first })]),
    ...CHOICES.map((name) => [name, h("input", { type: "checkbox", checked: stands(name) })]),
  ]);
  async function save() {
    const texts = TEXTS.filter((name) => inputs[name].value.trim() !== digits(stands(name)));
    const choices = CHOICES.filter((name) => inputs[name].checked !== stands(name));
    const done = await act([
      ...texts.map((name) => setting(name, inputs[name].value.trim())),
      ...choices.map((name) => setting(name, inputs[name].checked ? "yes" : "no")),
    ]);
    if (done) texts.forEach((name) => dropDraft(id, name));
  }
  ask(t("ticket"), null, save, [
    h("div", { id: "ticket-form" }, Object.entries(inputs).map(([name, input]) => h("label", { "data-field": name }, t(`ticket_${name}`), input))),
    assessment.notices.filter((notice) => ABOUT_THE_RUN.includes(notice.id)).map(({ text }) => h("small", {}, pick(text))),
  ]);
}

export const askNumber = (hands) => editTicket(hands, "call_back_number");
