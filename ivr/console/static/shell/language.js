// The console's language: Persian, unless this browser has been switched to English.

export const language = localStorage.getItem("language") === "en" ? "en" : "fa";
const messages = Object.assign({}, ...await Promise.all(["calls", "live", "room", "people", "dispatch", "qa", "second_hearing", "incident", "voice"].map(
  async (part) => (await fetch(`/static/messages/${part}.json`)).json())));
const locale = language === "fa" ? "fa-IR" : "en-GB";

document.documentElement.lang = language;
document.documentElement.dir = language === "fa" ? "rtl" : "ltr";

export const TIME_ZONE = "Asia/Tehran";

const ZERO = language === "fa" ? 0x06f0 : 0x30;
const DIGIT = /[\d\u06f0-\u06f9\u0660-\u0669]/g;

// One kind of digit, the language's own. A word with Latin letters is a code, and stays as it is.
export const digits = (text) => String(text).replace(/\S+/g, (word) => (language === "fa" && /[a-z]/i.test(word)
  ? word
  : word.replace(DIGIT, (digit) => String.fromCharCode(ZERO + (digit.charCodeAt(0) % 16)))));

// Keyboards differ in their yeh, kaf and digits, and people in their spacing: these search alike.
export const folded = (text) => text.toLowerCase().normalize("NFD").replace(DIGIT, (digit) => digit.charCodeAt(0) % 16)
  .replace(/[\s\u200c\p{M}]/gu, "").replaceAll("\u064a", "\u06cc").replaceAll("\u0643", "\u06a9");

export const pick = (text) => digits(text?.[language] ?? "");
// A message may have places such as {count}, which `values` fill.
export const t = (name, values = {}) =>
  (pick(messages[name]) || name).replace(/\{(\w+)\}/g, (place, key) => (key in values ? digits(values[key]) : place));
export const number = (value, digits = 1) =>
  value.toLocaleString(locale, { minimumIntegerDigits: digits, useGrouping: false });

export function duration(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  return `${number(Math.floor(whole / 60))}:${number(whole % 60, 2)}`;
}

export const moment = (iso) =>
  new Date(iso).toLocaleString(locale, { dateStyle: "short", timeStyle: "medium", timeZone: TIME_ZONE });

export const clockTime = (iso) =>
  new Date(iso).toLocaleTimeString(locale, { hour: "2-digit", minute: "2-digit", timeZone: TIME_ZONE });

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
