// Saying why something was not done.

import { byId } from "./dom.js";

const REFUSAL_MS = 5000;

let refusalTimer;

export function refuse(text) {
  const element = byId("refusal");
  element.textContent = text;
  element.hidden = false;
  clearTimeout(refusalTimer);
  refusalTimer = setTimeout(() => (element.hidden = true), REFUSAL_MS);
}
