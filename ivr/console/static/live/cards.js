// The likeliest cards, each with the words that point to it, and the search among all cards.

import { ask } from "../shell/dialog.js";
import { byId, draw, fill, h } from "../shell/dom.js";
import { centre } from "../shell/frame.js";
import { keyButton } from "../shell/keys.js";
import { folded, pick, t } from "../shell/language.js";
import { restOnChange } from "./fresh.js";
import { shown } from "./shown.js";

function searchCards(choose) {
  const list = h("select", { size: 9, required: true, "aria-label": t("choose_card") });
  const search = h("input", { type: "search", autocomplete: "off", oninput: show, onkeydown: move });
  function show() {
    fill(list, Object.entries(centre.cards)
      .filter(([, { fa, en }]) => folded(`${fa}|${en}`).includes(folded(search.value)))
      .map(([card, title]) => h("option", { value: card }, pick(title))));
    list.selectedIndex = 0;
  }
  function move({ key }) {
    const index = list.selectedIndex + ({ ArrowDown: 1, ArrowUp: -1 }[key] ?? 0);
    list.selectedIndex = Math.max(0, Math.min(list.length - 1, index));
  }
  show();
  ask(t("choose_card"), search, () => choose(list.value), list);
}

export function drawCards(call, { act }) {
  const { card, card_title: title, card_is_guess: isGuess, cards: likely } = call.assessment;
  const isListed = !card || likely.some((one) => one.card === card);
  const cards = (isListed ? likely : [{ card, title, words: [] }, ...likely]).slice(0, 3).map(({ chance: _, ...one }) => one);
  const choose = (chosen) => act({ kind: "card_chosen", card: chosen });
  const panel = byId("cards");
  panel.hidden = !["question", "ring"].includes(shown.mode);
  restOnChange(byId("likely"), [call.id, cards.map((one) => one.card)]);
  draw(byId("all-cards"), call.id, () => keyButton("Alt+L", t("all_cards"), () => searchCards(choose), { class: "quiet" }));
  draw(byId("likely"), [call.id, cards, card, isGuess], () => (cards.length
    ? cards.map((one, n) => keyButton(`F${n + 1}`,
      [h("b", {}, pick(one.title)), one.words.length > 0 && h("q", { lang: "fa", dir: "rtl" }, one.words.join("\u060c "))],
      () => choose(one.card),
      { "data-card": one.card, "data-label": pick(one.title), "aria-pressed": String(one.card === card && !isGuess) }))
    : h("small", {}, t("no_card"))));
}
