// Changing one's own password.

import { accountForm, field, newPassword, newPasswordFields, request, tell } from "./account-form.js";
import { byId, fill, h } from "../shell/dom.js";
import { centre } from "../shell/frame.js";
import { t } from "../shell/language.js";

async function change(typed, form) {
  await request("POST", "/api/password", { current: typed.get("current"), password: newPassword(typed) });
  form.reset();
  tell(form, "done", t("password_changed"));
}

fill(byId("form"), accountForm([
  h("h2", {}, t("password_change"), ": ", h("bdi", {}, centre.me.name)),
  field("current", "password_current", { type: "password", autocomplete: "current-password", required: true }),
  newPasswordFields("password_new", true),
], "password_change", change));
byId("current").focus();
