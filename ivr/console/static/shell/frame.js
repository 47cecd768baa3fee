// What every page has: the header, the starter model's warning, and facts about the centre.

import { byId, fill, h } from "./dom.js";
import { digits, switchLanguage, t } from "./language.js";
import { switchTheme } from "./theme.js";

const RECHECK_MS = 5000;
// The rest of the pages go in a menu.
const IN_BAR = 6;

// The key is in a cookie by now; off the address bar, it is not read over a shoulder.
const address = new URL(location);
if (address.searchParams.has("key")) {
  address.searchParams.delete("key");
  history.replaceState(null, "", address);
}

// Null if the centre does not answer. Whoever is no longer signed in is sent to sign in.
async function askCentre() {
  const response = await fetch("/api/centre").catch(() => null);
  if (response?.status === 401) location.assign(`/sign-in?next=${location.pathname}`);
  return response?.ok ? response.json().catch(() => null) : null;
}

const pause = () => new Promise((resume) => setTimeout(resume, RECHECK_MS));

let answer;
while (!(answer = await askCentre())) await pause();

export const centre = answer;
export const isGuest = centre.me.name === "guest";

const standing = ({ me }) => [me.name, ...me.roles].join();

setInterval(async () => {
  const now = await askCentre();
  if (now && standing(now) !== standing(centre)) location.reload();
}, RECHECK_MS);

async function signOut() {
  const response = await fetch("/api/sign-out", { method: "POST" }).catch(() => null);
  if (response?.ok || response?.status === 401) {
    // The next person at this desk gets none of her drafts.
    sessionStorage.clear();
    return location.assign("/sign-in");
  }
  byId("sign-out").textContent = `${t("sign_out")}: ${t("unreachable")}`;
}

export const holds = (...roles) => roles.some((role) => centre.me.roles.includes(role));
const link = (href, content, attributes) =>
  h("a", { href, "aria-current": location.pathname === href && "page", ...attributes }, content);

const offered = [
  holds("nurse", "supervisor") && link("/", t("live")),
  holds("dispatcher", "supervisor") && link("/dispatch", t("dispatch_board")),
  holds("dispatcher", "supervisor") && link("/incidents", t("incidents")),
  centre.me.roles.length ? link("/wallboard", t("wallboard")) : link("/hospital", t("inc_hospital")),
  holds("nurse", "supervisor", "qa") && link("/calls", t("records")),
  holds("qa", "supervisor") && link("/qa", t("qa")),
  holds("nurse", "supervisor") && centre.browser_calls && link("/caller", t("test_call")),
  holds("nurse") && link("/my-reviews", t("qa_own")),
  holds("nurse") && link("/practice", t("qa_practice")),
  holds("admin") && link("/admin", t("admin")),
  holds("admin") && link("/qa/log", t("qa_log")),
  holds("admin", "supervisor") && link("/voice", t("voice")),
].filter(Boolean);

document.title = t("title");
fill(
  byId("header"),
  h("h1", {}, t("title")),
  h("nav", { "aria-label": t("pages") },
    offered.slice(0, IN_BAR),
    offered.length > IN_BAR && h("details", { id: "more" }, h("summary", {}, t("more_pages")), h("div", {}, offered.slice(IN_BAR)))),
  centre.starter && h("p", { id: "starter", title: t("starter") }, t("starter")),
  h("div", { id: "own" },
    isGuest
      ? h("span", { id: "me" }, t("guest"))
      : link("/account", centre.me.full_name || centre.me.name, { id: "me", dir: "auto", title: t("password_change") }),
    !isGuest && h("button", { id: "sign-out", class: "quiet", onclick: signOut }, t("sign_out")),
    h("button", { id: "theme", class: "quiet", onclick: switchTheme }, "◐ ", t("theme")),
    h("button", { id: "language", class: "quiet", onclick: switchLanguage }, t("other_language"))),
);
for (const element of document.querySelectorAll("[data-text]")) {
  element.textContent = t(element.dataset.text);
}

export const callerName = (caller) =>
  caller ? h("bdi", { dir: "ltr", class: "caller-number" }, digits(caller)) : t("hidden_number");

export const priorityBadge = (priority) => h("span", { class: `badge ${priority}` }, t(priority));

// Who did something, as people know them: a token is the centre's own dispatch system.
export function personName(name) {
  if (name === "guest") return t("guest");
  return name.startsWith("token:") ? `${t("dispatch_system")} (${name.slice("token:".length)})` : name;
}
