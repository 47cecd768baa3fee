// One utterance, with its keywords marked.

import { h } from "./dom.js";
import { duration, t } from "./language.js";

function marked(text, marks) {
  const letters = [...text];
  const parts = [];
  let done = 0;
  for (const { start, end } of marks.toSorted((a, b) => a.start - b.start)) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    parts.push(letters.slice(done, from).join(""), h("mark", {}, letters.slice(from, end).join("")));
    done = end;
  }
  return [...parts, letters.slice(done).join("")];
}

export function utterance({ speaker, text, at, marks = [] }, seek, more) {
  const time = at === undefined ? "…" : duration(at);
  return h("li", { class: speaker },
    h("small", {}, h("b", {}, t(speaker)), " ",
      seek ? h("button", { onclick: () => seek(at) }, time) : time),
    h("p", { lang: "fa", dir: "rtl" }, marked(text, marks)), more);
}
