// A key presses the button that shows it. Keys go by position, so a Persian layout works alike.

import { h } from "./dom.js";

const NAMES = { Backspace: "⌫" };

export function keyButton(key, label, onclick, attributes = {}) {
  const shown = NAMES[key] ?? key.replace("Shift+", "⇧");
  return h("button", { type: "button", "aria-keyshortcuts": key, onclick, ...attributes },
    h("kbd", {}, shown), h("span", {}, label));
}

const isTyping = () => document.activeElement.matches("input:not([inputmode]), select");
export const hasDraft = () => isTyping() && document.activeElement.value !== "";

function keyOf(event) {
  const name = event.code.replace(/^(Key|Digit|Numpad)/, "");
  return event.shiftKey ? `Shift+${name}` : name;
}

export function listenForKeys(others) {
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector("dialog[open]")) return;
    if (event.code === "Escape") return document.activeElement.blur();
    // A field for a number leaves the letters free for commands.
    const inField = event.target.matches("input");
    if (isTyping() || (inField && !event.code.startsWith("Key"))) return;
    const key = keyOf(event);
    const button = document.querySelector(`[aria-keyshortcuts="${key}"]`);
    if (!button && !others[key]) return;
    event.preventDefault();
    if (event.repeat) return;
    if (button) button.click();
    else others[key]();
  });
}
