// Short ways to find and to make elements.

/** @param {string} id */
export const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} id */
export const field = id => /** @type {HTMLInputElement} */ (byId(id));
/** @param {string} selector */
export const fields = selector => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

/** Strings become text, never markup. @param {string} tag @param {object} properties @param {(Node | string)[]} children */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @type {WeakMap<Element, unknown>} */
const sources = new WeakMap();

/** Fills an element anew only if what it shows has changed, so that it keeps its focus and its scrolling.
 * @param {string} id @param {unknown} source @param {() => (Node | string)[]} children */
export function fill(id, source, children) {
  if (sources.get(byId(id)) !== source) {
    sources.set(byId(id), source);
    byId(id).replaceChildren(...source === undefined ? [] : children());
    return true;
  }
  return false;
}

/** What belongs to an earlier input fades out, and cannot be reached. It keeps its room, so that the page does not jump.
 * @param {string} id @param {boolean} stale */
export function setStale(id, stale) {
  byId(id).inert = stale;
  byId(id).classList.toggle("stale", stale);
  fields(`#${id} button`).forEach(button => button.disabled = stale);
}
