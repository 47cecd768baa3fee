// Asking for one thing: Enter confirms, Escape cancels.

import { byId, fill, h } from "./dom.js";
import { t } from "./language.js";

function open(form) {
  fill(byId("dialog"), form);
  byId("dialog").showModal();
}

export function ask(title, field, confirmed, more) {
  open(h("form", { method: "dialog", onsubmit: () => confirmed(field?.value) },
    h(field ? "label" : "div", {}, h("h2", {}, title), field), more,
    h("div", { class: "row" },
      h("button", { class: "primary" }, t("confirm")),
      h("button", { type: "button", onclick: () => byId("dialog").close() }, t("cancel")))));
}

export function tell(title, content, attributes) {
  open(h("form", { method: "dialog", ...attributes },
    h("div", { class: "row spread" }, h("h2", {}, title), h("button", { class: "quiet" }, t("close"))), content));
}

// The centre takes no reason that lacks two different letters, so the field says so first.
export function reasonField(attributes) {
  const field = h("input", { required: true, maxlength: 200, dir: "auto", autocomplete: "off", ...attributes });
  const isWords = () => new Set(field.value.toLowerCase().match(/\p{L}/gu)).size >= 2;
  const check = () => field.setCustomValidity(!field.value || isWords() ? "" : t("reason_in_words"));
  field.addEventListener("input", check);
  check();
  return field;
}
