// Asking the nurse for one thing: Enter confirms, Escape cancels.

import { byId, fill, h } from "./dom.js";
import { t } from "./language.js";

export function ask(title, field, confirmed, more) {
  const dialog = byId("dialog");
  fill(dialog, h("form", { method: "dialog", onsubmit: () => confirmed(field?.value) },
    h("label", {}, h("h2", {}, title), field), more,
    h("div", { class: "row" },
      h("button", { class: "primary" }, t("confirm")),
      h("button", { type: "button", onclick: () => dialog.close() }, t("cancel")))));
  dialog.showModal();
}
