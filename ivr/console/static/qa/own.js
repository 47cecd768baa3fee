// The signed reviews of a nurse's own calls.

import { byId, fill, h } from "../shell/dom.js";
import { t } from "../shell/language.js";
import { request } from "./parts.js";
import { pagedTable } from "./list.js";

const found = await request("/api/qa/own");
fill(byId("list"), h("h2", {}, t("qa_own")), found && pagedTable("/api/qa/own?", found, "qa_no_reviews"));
