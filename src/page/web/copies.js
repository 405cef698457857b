// What can be copied or saved. A button is off until it has something that belongs to the input on screen.
import {addressOf} from "./address.js";
import {byId, field, fill, make} from "./dom.js";
import {savers, shownAnswer, state, step} from "./state.js";

/** @type {Record<string, [string, () => string | undefined]>} */
const COPIES = {
  "copy-latex": ["the LaTeX", () => shownAnswer()?.latex],
  "copy-svg": ["the SVG", () => shownAnswer() && state.picture?.svg],
  "copy-tikz": ["the TikZ", () => shownAnswer() && state.picture?.tikz],
  "copy-alcoves": ["the alcoves", () => shownAnswer() && state.picture?.alcoves],
  "copy-link": ["the link", () => state.question.badLink || state.steps.length > 0 ? undefined
    : location.href.split("#")[0] + addressOf(state.question)],
};

export function showCopies() {
  for (const [id, [, text]] of Object.entries(COPIES)) {
    field(id).disabled = !text();
  }
  field("lean").disabled = !shownAnswer()?.latex;
  fill("copied", state.question, () => []);
}

/** It shows at the foot of the screen, wherever the button was. @param {(Node | string)[]} children */
function tell(...children) {
  const message = make("div", {}, ...children);
  byId("copied").replaceChildren(message);
  if (children.length === 1) {
    setTimeout(() => message.remove(), 4000);
  }
}

export function watchCopies() {
  for (const [id, [what, text]] of Object.entries(COPIES)) {
    byId(id).addEventListener("click", async () => {
      const value = text() ?? "";
      try {
        await navigator.clipboard.writeText(value);
        tell(`Copied ${what}.`);
      } catch {
        tell("The browser did not allow that. Copy the selected text.",
          make("textarea", {id: "by-hand", readOnly: true, rows: 4, ariaLabel: "The text to copy", value}),
          make("button", {type: "button", onclick: () => byId("copied").replaceChildren()}, "Close"));
        field("by-hand").select();
      }
    });
  }
  byId("lean").addEventListener("click", () => step("lean"));
  savers.push(file => {
    make("a", {href: URL.createObjectURL(new Blob([file], {type: "application/octet-stream"})), download: "Answer.lean"}).click();
    tell("To check the file, run: lean Answer.lean");
  });
}
