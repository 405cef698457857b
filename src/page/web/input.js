// The text, its form and its options, and the examples.
import {addressOf} from "./address.js";
import {byId, field, fields, make} from "./dom.js";
import {EXAMPLES, FORMS, OPTIONS} from "./question.js";
import {put, state, step} from "./state.js";

export function showInput() {
  const {question, steps, notice} = state;
  const form = steps.filter(each => each.startsWith("form ")).at(-1)?.slice("form ".length) ?? question.form;
  fields("#forms input").forEach(radio => radio.checked = radio.value === form && !question.badLink);
  // Setting a value moves the caret, even if it is the same. A text box has only one kind of line end.
  for (const [id, value] of [["input", question.input.replace(/\r\n?/g, "\n")], ["n", question.n]]) {
    if (field(id).value !== value) {
      field(id).value = value;
    }
  }
  byId("hint").textContent = FORMS[question.form].hint;
  byId("n-option").hidden = question.form === "window";
  for (const option of Object.keys(OPTIONS)) {
    field(option).checked = question.options.includes(option);
    byId(`${option}-option`).hidden = !FORMS[question.form].options.includes(option);
  }
  byId("notice").textContent = notice ? `Not done: ${notice}.` : "";
  document.querySelectorAll("#examples a")
    .forEach(link => link.setAttribute("aria-current", `${link.getAttribute("href") === addressOf(question)}`));
}

export function watchInput() {
  const box = field("input");
  const asked = () => ({...state.question, badLink: undefined});
  let replacesAll = false;
  box.addEventListener("beforeinput", () =>
    replacesAll = box.value !== "" && box.selectionStart === 0 && box.selectionEnd === box.value.length);
  box.addEventListener("input", event => {
    const {form, n} = state.question;
    // Options were set for the text that has just gone. Pairs keep their n, which they cannot do without.
    const question = replacesAll ? {form, n: form === "pairs" ? n : "", options: []} : asked();
    const {inputType = "", data} = /** @type {InputEvent} */ (event);
    const keystroke = /^(insertText|insertLineBreak|insertCompositionText|deleteContent)/.test(inputType) && (data ?? "")
        .length < 2;
    put({...question, input: box.value}, keystroke && !replacesAll ? "typing" : "", keystroke ? {run: "typing"} : {});
    replacesAll = false;
  });
  byId("n").addEventListener("input", () => put({...asked(), n: field("n").value}, "n"));
  for (const [option, label] of Object.entries(OPTIONS)) {
    byId("options").append(make("label", {id: `${option}-option`}, make("input", {id: option, type: "checkbox"}), ` ${label}`));
    byId(option).addEventListener("change", () =>
      put({...asked(), options: FORMS[state.question.form].options.filter(each => field(each).checked)}));
  }
  byId("forms").addEventListener("change", event => step(`form ${/** @type {HTMLInputElement} */ (event.target).value}`));
  for (const [name, example] of Object.entries(EXAMPLES)) {
    byId("examples").append(make("a", {href: addressOf(example)}, name));
  }
}
