// A key presses the button that shows it. Keys go by position, so a Persian layout works alike.

import { tell } from "./dialog.js";
import { h } from "./dom.js";
import { digits, t } from "./language.js";

export const LIST_KEYS = "Shift+Slash";
const NAMES = { Backspace: "⌫", [LIST_KEYS]: "?", PageDown: "PgDn", PageUp: "PgUp" };

export const keyCap = (key) =>
  h("kbd", {}, digits(NAMES[key] ?? key.split("+").map((part) => NAMES[part] ?? part).join(" ").replace("Shift ", "⇧")));

// A `key` of two, such as "F8 T", is pressed one after the other, which ARIA cannot express.
export const keyButton = (key, label, onclick, attributes = {}) =>
  h("button", { type: "button", "data-shortcut": key, "aria-keyshortcuts": !key.includes(" ") && key, onclick, ...attributes },
    keyCap(key), h("span", {}, label));

export function keyOf(event) {
  const name = event.code.replace(/^(Key|Digit|Numpad)/, "");
  return [event.altKey && "Alt", event.shiftKey && "Shift", name].filter(Boolean).join("+");
}

export const keyedButtons = () =>
  [...document.querySelectorAll("main [data-shortcut]")].filter((button) => !button.closest("[hidden]"));
export const buttonFor = (key) => keyedButtons().find((button) => button.dataset.shortcut === key);
export const labelOf = (button) => button.dataset.label ?? button.lastChild.textContent;

// `others` are the keys that have no button, each with the name of its message.
export function listKeys(others = {}, note = "") {
  const keys = new Map([
    ...keyedButtons().map((button) => [button.dataset.shortcut, labelOf(button)]),
    ...Object.entries(others).map(([key, { label }]) => [key, t(label)]),
  ]);
  tell(t("keys"), [
    note && h("p", {}, note),
    h("div", { class: "key-list" }, [...keys].toSorted(([one], [other]) => one.localeCompare(other, "en")).map(([key, label]) => h("p", {}, keyCap(key), h("span", {}, label)))),
  ]);
}

// For a page on which nothing is written outside a field, so that a letter alone can be a command.
export function listenForKeys(others = {}) {
  const all = { ...others, [LIST_KEYS]: { label: "keys", run: () => listKeys(others) } };
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector("dialog[open]")) return;
    if (event.code === "Escape") document.activeElement.blur();
    if (document.activeElement.matches("input, textarea, select")) return;
    const key = keyOf(event);
    const button = buttonFor(key);
    if (!button && !all[key]) return;
    event.preventDefault();
    if (event.repeat) return;
    if (button) button.click();
    else all[key].run();
  });
}
