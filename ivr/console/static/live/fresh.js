// A key pressed just after the screen changed was meant for what stood there before.

import { t } from "../shell/language.js";
import { refuse } from "../shell/refusal.js";

// She expects the change that follows her own key; one that the caller's words bring takes longer to notice.
const READING_MS = 300;
const SURPRISE_MS = 800;
const OWN_CHANGE_MS = 1000;

const timers = new Map();
const subjects = new Map();
let actedAt = -Infinity;

export const noteOwnKey = () => (actedAt = performance.now());

// When a panel's `subject` changes, its buttons rest for a moment.
export function restOnChange(panel, subject) {
  const signature = JSON.stringify(subject);
  if (subjects.get(panel) === signature) return;
  subjects.set(panel, signature);
  panel.toggleAttribute("data-fresh", true);
  clearTimeout(timers.get(panel));
  const wait = performance.now() - actedAt < OWN_CHANGE_MS ? READING_MS : SURPRISE_MS;
  timers.set(panel, setTimeout(() => panel.removeAttribute("data-fresh"), wait));
}

// In CPR only Enter changes its meaning, and no other key there should wait.
const RESTING = "[data-fresh]:not(#cpr) button[type=button], [data-fresh] [data-shortcut=Enter]";

document.addEventListener("click", (event) => {
  if (!event.target.closest(RESTING)) return;
  event.stopPropagation();
  refuse(t("just_changed"));
}, true);
