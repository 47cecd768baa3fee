// The rule of nines, on a body seen from the front and from behind.

import { h } from "../shell/dom.js";
import { number, parseNumber, t } from "../shell/language.js";

// Percent of the body's surface on one side. The patient's palm is 1.
const SIDE = { head: 4.5, trunk: 18, right_arm: 4.5, left_arm: 4.5, right_leg: 9, left_leg: 9 };
const VIEWS = { front: { ...SIDE, perineum: 1 }, rear: SIDE };

export function bodyDiagram() {
  let parts = 0;
  const total = h("output");
  const palms = h("input", { inputmode: "decimal", size: 3, oninput: show });
  const patches = () => parseNumber(palms.value || "0");
  const percent = () => Math.min(100, parts + patches());

  function show() {
    palms.setCustomValidity(patches() <= 100 ? "" : t("not_a_number"));
    total.value = `${t("total")}: ${number(percent() || parts)}%`;
  }

  function part(view, name, share) {
    const label = `${t(name)} (${t(view)})`;
    function toggle({ currentTarget: button }) {
      const burned = button.ariaPressed !== "true";
      button.ariaPressed = burned;
      parts += burned ? share : -share;
      show();
    }
    return h("button", {
      type: "button", class: name, title: label, "aria-label": label, "aria-pressed": "false", onclick: toggle,
    }, number(share));
  }

  const figures = Object.entries(VIEWS).map(([view, shares]) => h("figure", {},
    h("div", { class: `body ${view}` }, Object.entries(shares).map(([name, share]) => part(view, name, share))),
    h("figcaption", {}, t(view))));
  show();
  const element = [
    h("div", { class: "bodies" }, figures), h("label", {}, t("palms"), palms), h("small", {}, t("child_burns")), total,
  ];
  return { element, percent };
}
