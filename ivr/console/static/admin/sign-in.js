// Signing in, and going on to the page that was asked for.

import { accountForm, field, nameField, request } from "./account-form.js";
import { byId, fill, h } from "../shell/dom.js";
import { switchLanguage, t } from "../shell/language.js";

async function signIn(typed) {
  byId("password").select();
  await request("POST", "/api/sign-in", Object.fromEntries(typed));
  const next = new URLSearchParams(location.search).get("next");
  // Only a page of this console, whatever the link says.
  location.replace(/^\/[a-z-]+$/.test(next) ? next + location.hash : "/");
}

document.title = t("title");
fill(byId("form"),
  h("div", { class: "row" },
    h("h1", {}, t("title")),
    h("button", { id: "language", onclick: switchLanguage }, t("other_language"))),
  accountForm([
    nameField({ autocomplete: "username" }),
    field("password", "password", { type: "password", autocomplete: "current-password", required: true }),
  ], "sign_in", signIn),
  h("small", {}, t("sign_in_help")));
byId("name").focus();
