// The forms that sign in and change accounts. A refusal is shown in words, and what was typed stays.

import { fill, h } from "../shell/dom.js";
import { number, t } from "../shell/language.js";

class Denied extends Error {}

export async function request(method, path, content) {
  const response = await fetch(path, {
    method, headers: { "Content-Type": "application/json" }, body: JSON.stringify(content),
  }).catch(() => null);
  const answer = await response?.json().catch(() => null);
  if (response?.ok) return answer;
  if (!answer) throw new Denied(t("unreachable"));
  const seconds = number(Number(response.headers.get("Retry-After")));
  throw new Denied(t(`denied_${answer.reason ?? "bad_request"}`).replace("{seconds}", seconds));
}

export const field = (name, label, attributes, hint) => h("div", { class: "field" },
  h("label", { for: name }, t(label)),
  h("input", { id: name, name, "aria-describedby": hint && `${name}-hint`, ...attributes }),
  hint && h("small", { id: `${name}-hint` }, t(hint)));

export const nameField = (attributes, hint) => field("name", "account_name",
  { required: true, dir: "ltr", autocapitalize: "none", spellcheck: "false", ...attributes }, hint);

export function newPasswordFields(label, required) {
  const attributes = { type: "password", autocomplete: "new-password", required };
  return [
    field("password", label, attributes, required ? "password_hint" : "password_keep"),
    field("again", "password_again", attributes),
  ];
}

export function newPassword(typed) {
  if (typed.get("password") !== typed.get("again")) throw new Denied(t("denied_passwords_differ"));
  return typed.get("password");
}

export function tell(form, kind, text) {
  fill(form.querySelector(".outcome"), h("p", { class: kind }, text));
}

export function accountForm(fields, action, submitted) {
  let busy = false;
  async function onsubmit(event) {
    event.preventDefault();
    if (busy) return;
    busy = true;
    fill(form.querySelector(".outcome"));
    try {
      await submitted(new FormData(form), form);
    } catch (error) {
      if (!(error instanceof Denied)) throw error;
      tell(form, "denied", error.message);
    } finally {
      busy = false;
    }
  }
  const form = h("form", { method: "post", onsubmit },
    fields, h("button", { class: "primary" }, t(action)), h("div", { class: "outcome", role: "alert" }));
  return form;
}
