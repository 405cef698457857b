// What a person does on the page. Each waits for the answer, and returns it.
import {settled} from "./browser.js";

/** @typedef {import("./browser.js").Page} Page */

export const SLIP = "[(3, 1, 2), (3, 2, 4), (4, 1, 1), (4, 2, 1)]";

/** @param {Page} page @param {string} selector */
export const textOf = (page, selector) => page.$eval(selector, element => element.textContent ?? "");
/** @param {Page} page @param {string} selector */
export const valueOf = (page, selector) => page.$eval(selector, element => /** @type {HTMLInputElement} */ (element).value);
/** @param {Page} page @param {string} selector */
export const countOf = (page, selector) => page.$$eval(selector, all => all.length);
/** @param {number} a @param {number} b */
export const cell = (a, b) => `[aria-label="Weight from ${a} to ${b}"]`;

/** @param {Page} page @param {string | Record<string, string>} link */
export async function open(page, link) {
  await page.evaluate(hash => location.hash = hash, typeof link === "string" ? link : `${new URLSearchParams(link)}`);
  return settled(page);
}

/** A button, a link or a label. @param {Page} page @param {string} name */
export async function press(page, name) {
  await page.locator(`::-p-xpath(//*[self::button or self::a or self::label][normalize-space() = "${name}"])`).click();
  return settled(page);
}

/** Over all that is in the box. It does not wait. @param {Page} page @param {string} text */
export const startPaste = (page, text) => page.$eval("textarea#input", (box, pasted) => {
  box.focus();
  box.select();
  box.dispatchEvent(new InputEvent("beforeinput", {inputType: "insertFromPaste"}));
  box.value = pasted;
  box.dispatchEvent(new InputEvent("input", {inputType: "insertFromPaste"}));
}, text);

/** @param {Page} page @param {string} text */
export async function paste(page, text) {
  await startPaste(page, text);
  return settled(page);
}

/** @param {Page} page @param {string} selector @param {string} text */
export async function retype(page, selector, text) {
  await page.$eval(selector, input => {
    /** @type {HTMLInputElement} */ (input).focus();
    /** @type {HTMLInputElement} */ (input).select();
  });
  await page.keyboard.type(text);
  return settled(page);
}

/** @param {Page} page */
export async function back(page, steps = -1) {
  await page.evaluate(delta => new Promise(done => {
    addEventListener("popstate", done, {once: true});
    history.go(delta);
  }).then(() => null), steps);
  return settled(page);
}

/** @param {Page} page */
export async function reload(page) {
  await page.reload();
  return settled(page);
}

/** What the page hands to the clipboard. @param {Page} page @param {string} name */
export async function copied(page, name) {
  await page.evaluate(() => {
    navigator.clipboard.writeText = async text => void (document.body.dataset.copied = text);
  });
  await press(page, name);
  return page.evaluate(() => document.body.dataset.copied ?? "");
}

/** The question as the controls show it. @param {Page} page @returns {Promise<import("../web/question.js").Question>} */
export const onScreen = page => page.evaluate(() => {
  const all = (/** @type {string} */ selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);
  return {form: /** @type {import("../web/question.js").Form} */ (all("#forms :checked")[0]?.value),
      input: all("#input")[0].value,
    n: all("#n")[0].value, options: all("#options :checked").map(box => box.id)};
});
