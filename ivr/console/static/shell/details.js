// A ticket's details in words, for the nurse and the dispatcher alike.

import { h } from "./dom.js";
import { digits, language, pick, t } from "./language.js";

// The parts of a carrier's address that mean nothing without their name.
const NAMED = ["HNO", "FLR", "UNIT", "ROOM", "PC"];

export const listed = (details) => details.map(({ label, shown }) => pick(label) + (shown ? `: ${pick(shown)}` : "")).join(" · ");

export const civicAddress = (place) => Object.entries(place?.civic ?? {})
  .filter(([part]) => part !== "country")
  .map(([part, text]) => digits(NAMED.includes(part) ? `${t(`civic_${part}`)} ${text}` : text))
  .join(language === "fa" ? "\u060c " : ", ");

export const carriersPlace = (place) => [
  h("bdi", {}, civicAddress(place)), " ",
  place.latitude !== null && h("bdi", { dir: "ltr" }, digits(`${place.latitude.toFixed(5)}, ${place.longitude.toFixed(5)}`)),
  place.radius !== null && ` (${t("within_metres", { metres: Math.round(place.radius) })})`,
];
