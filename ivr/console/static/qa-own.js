// The signed reviews of a nurse's own calls.

import { byId, fill, h } from "./dom.js";
import { t } from "./language.js";
import { request } from "./qa-frame.js";
import { pagedTable } from "./qa-list.js";

const found = await request("/api/qa/own");
fill(byId("list"), h("h2", {}, t("qa_own")), found && pagedTable("/api/qa/own?", found, "qa_no_reviews"));
