// Bars and columns. Each carries its figure as text, so none depends on colour or on sight.

import { h } from "../shell/dom.js";

function sized(element, side, share) {
  element.style[side] = `${Math.min(100, 100 * share)}%`;
  return element;
}

// Each of `rows` has a label, a value and its text; one that is `late` is hatched.
export function bars(rows, most = Math.max(...rows.map(({ value }) => value))) {
  return h("div", { class: "bars" }, rows.map(({ label, value, text, late }) => [
    h("span", {}, label), h("span", {}, sized(h("i", { class: late && "late" }), "width", value / (most || 1))), h("span", {}, text),
  ]));
}

export function columns(rows, target) {
  const most = Math.max(target ?? 0, ...rows.map(({ value }) => value)) || 1;
  return h("ol", { class: "columns", tabindex: 0 }, rows.map(({ label, value, text }) => h("li", {},
    h("div", {}, h("span", {}, text), sized(h("i"), "height", value / most), target && sized(h("hr"), "bottom", target / most)),
    h("bdi", {}, label))));
}
