// A headset's call lives in its page, so nothing may take that page away by a slip.

import { t } from "./language.js";
import { refuse } from "./refusal.js";

// While the page `isNeeded`, links open in another tab. While she `isTalking`, leaving is refused or queried.
export function keepPage({ isNeeded, isTalking }) {
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href]");
    if (link && isNeeded()) {
      if (link.pathname === location.pathname) event.preventDefault();
      else link.target = "_blank";
    } else if (isTalking() && event.target.closest("#language, #sign-out")) {
      event.stopPropagation();
      refuse(t("after_the_call"));
    }
  }, true);
  addEventListener("beforeunload", (event) => isTalking() && event.preventDefault());
}
