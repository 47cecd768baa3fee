// What every page has: the header, the starter model's warning, and facts about the centre.

import { byId, fill, h } from "./dom.js";
import { switchLanguage, t } from "./language.js";

// The key is in a cookie by now; off the address bar, it is not read over a shoulder.
if (new URLSearchParams(location.search).has("key")) {
  history.replaceState(null, "", location.pathname + location.hash);
}

export const centre = await (await fetch("/api/centre")).json();

const link = (href, text) =>
  h("a", { href, "aria-current": location.pathname === href && "page" }, t(text));

document.title = t("title");
fill(
  byId("header"),
  h("h1", {}, t("title")),
  link("/", "live"),
  link("/calls", "records"),
  centre.starter && h("p", { id: "starter" }, t("starter")),
  h("button", { id: "language", onclick: switchLanguage }, t("other_language")),
);
for (const element of document.querySelectorAll("[data-text]")) {
  element.textContent = t(element.dataset.text);
}

export const callerName = (caller) =>
  caller ? h("bdi", { dir: "ltr", class: "caller-number" }, caller) : t("hidden_number");

export const priorityBadge = (priority) => h("span", { class: `badge ${priority}` }, t(priority));
