// The console's language: Persian, unless this browser has been switched to English.

export const language = localStorage.getItem("language") === "en" ? "en" : "fa";
const messages = Object.assign({}, ...await Promise.all(["calls", "room", "people", "dispatch", "qa", "second_hearing", "incident"].map(
  async (part) => (await fetch(`/static/messages/${part}.json`)).json())));
const locale = language === "fa" ? "fa-IR" : "en-GB";

document.documentElement.lang = language;
document.documentElement.dir = language === "fa" ? "rtl" : "ltr";

export const TIME_ZONE = "Asia/Tehran";

export const pick = (text) => text?.[language] ?? "";
export const t = (name) => pick(messages[name]) || name;
export const number = (value, digits = 1) =>
  value.toLocaleString(locale, { minimumIntegerDigits: digits, useGrouping: false });

export function duration(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  return `${number(Math.floor(whole / 60))}:${number(whole % 60, 2)}`;
}

export const moment = (iso) =>
  new Date(iso).toLocaleString(locale, { dateStyle: "short", timeStyle: "medium", timeZone: TIME_ZONE });

// A number typed in Latin, Persian or Arabic digits, or NaN.
export function parseNumber(text) {
  const latin = text.trim()
    .replace(/[\u06f0-\u06f9\u0660-\u0669]/g, (digit) => digit.charCodeAt(0) % 16)
    .replace(/[\u066b/]/, ".");
  return /^\d+(\.\d+)?$/.test(latin) ? Number(latin) : NaN;
}

export function switchLanguage() {
  localStorage.setItem("language", language === "fa" ? "en" : "fa");
  location.reload();
}
