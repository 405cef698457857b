// The address holds the question, so a link shares it, and Back returns to an earlier one.
import {EXAMPLES, FORMS, OPTIONS, plain} from "./question.js";

/** Browsers drop a flood of changes to the address. */
const PAUSE_MILLIS = 150;

/** @param {import("./question.js").Question} question */
export function addressOf({form, input, n, options}) {
  // Half of a character cannot be encoded, and the reader would not know it either.
  const encode = (/** @type {string} */ text) =>
    encodeURIComponent(new TextDecoder("utf-8", {ignoreBOM: true}).decode(new TextEncoder().encode(text)));
  return `#form=${form}&input=${encode(input)}${n && `&n=${encode(n)}`}${options.map(option => `&${option}=1`).join("")}`;
}

/** An address with no question opens on Figure 1. @param {string} hash @returns {import("./question.js").Question} */
export function questionAt(hash) {
  if (hash.length < 2) {
    return EXAMPLES["Figure 1"];
  }
  const parts = new URLSearchParams(hash.slice(1));
  const form = /** @type {import("./question.js").Form} */ (parts.get("form") ?? "matrix");
  const input = parts.get("input") ?? "";
  const fault = linkFault(hash, parts, form);
  return fault ? {...plain(Object.hasOwn(FORMS, form) ? form : "matrix", input), badLink: `this link cannot be read: ${fault}`}
    : {form, input, n: form === "window" ? "" : parts.get("n") ?? "",
      options: FORMS[form].options.filter(option => parts.get(option) === "1")};
}

/** @param {string} hash @param {URLSearchParams} parts @param {string} form */
function linkFault(hash, parts, form) {
  try {
    decodeURIComponent(hash);
  } catch {
    return "a % in it is not followed by the code of a character, so it may have been cut short";
  }
  const odd = [...parts].find(([key, value]) => parts.getAll(key).length > 1
    || !["form", "input", "n"].includes(key) && !(Object.hasOwn(OPTIONS, key) && /^[01]$/.test(value)));
  return !Object.hasOwn(FORMS, form) ? `its form is '${form.slice(0, 40)}', and must be matrix, edges, pairs or window`
    : odd ? `'${odd.join("=").slice(0, 40)}' is unknown, or comes twice` : parts.has("input") ? "" : "it has no input";
}

let unwritten = "";
let pause = 0;

export function writeAddress() {
  if (unwritten) {
    history.replaceState(null, "", unwritten);
  }
  unwritten = "";
}

export const isWritten = () => !unwritten;

/** A new entry of the history, or a change to the present one, which is told when it has been made.
 * @param {string} address @param {boolean} fresh @param {() => void} written */
export function remember(address, fresh, written) {
  if (fresh) {
    writeAddress();
    history.pushState(null, "", address);
  } else {
    unwritten = address;
    pause ||= window.setTimeout(() => {
      pause = 0;
      writeAddress();
      written();
    }, PAUSE_MILLIS);
  }
}

/** For when the browser has gone to another entry. */
export function dropUnwritten() {
  unwritten = "";
}
