// A test call to the centre, from this browser's microphone.

import { byId, draw, fill, h } from "../shell/dom.js";
import "../shell/frame.js";
import { Headset } from "./headset.js";
import { keyButton, listenForKeys } from "../shell/keys.js";
import { t } from "../shell/language.js";
import { keepPage } from "../shell/stay.js";

// A line that has sent nothing for this long has hung up, or was busy.
const OVER_MS = 3000;

const headset = new Headset("/ws/caller", false);
let aliveAt = 0;
headset.failed = (why) => fill(byId("alarms"), h("p", {}, t(why)));

function dial() {
  fill(byId("alarms"));
  headset.open();
}

function show() {
  if (headset.inCall || !headset.working) aliveAt = performance.now();
  else if (performance.now() - aliveAt > OVER_MS) headset.close();
  const live = headset.working;
  draw(byId("phone"), live, () => [
    h("p", {}, t("caller_help")),
    h("h2", {}, t(live ? "caller_live" : "caller_idle")),
    live
      ? keyButton("F", t("hang_up"), () => headset.close(), { class: "danger" })
      : keyButton("F", t("caller_dial"), dial, { class: "primary" }),
  ]);
}

keepPage({ isNeeded: () => headset.working, isTalking: () => headset.working });
listenForKeys();
show();
setInterval(show, 200);
