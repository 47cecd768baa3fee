// Her commands on one call. Each says which call it was meant for, and the centre checks that.

import { t } from "../shell/language.js";
import { refuse } from "../shell/refusal.js";
import { noteOwnKey } from "./fresh.js";
import { shown } from "./shown.js";
import { remember, takeLast } from "./undo.js";

// `link.request` sends a message, and gives whether it was carried out.
export function handsOn(id, link, redraw) {
  async function request(content, seen) {
    if (id !== shown.id || !shown.call) {
      refuse(t("not_sent"));
      return false;
    }
    noteOwnKey();
    return link.request({ call: id, ...content, seen: { call: id, ...seen } });
  }

  // `seen` may name the step and the facts that the key relies on.
  async function act(happenings, seen) {
    const [before, events] = [shown.call, [happenings].flat().filter(Boolean)];
    const done = events.length > 0 && await request({ events }, seen);
    if (done) remember(before, events);
    redraw();
    return done;
  }

  async function undo() {
    const events = takeLast(id);
    if (!events.length) refuse(t("cannot_undo"));
    else await request({ events });
    redraw();
  }

  return {
    act,
    undo,
    move: (action, more) => request({ move: { action, ...more } }),
    refer: (refer) => request({ refer }),
    leave: link.leave,
  };
}
