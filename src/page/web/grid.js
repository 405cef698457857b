// The grid of weights. It is one stop for the Tab key.
import {byId, field, fields, fill, make} from "./dom.js";
import {state, step, update} from "./state.js";

const LARGEST_GRID = 12;

/** @param {number} n */
function gridRows(n) {
  const vertices = Array.from({length: n}, (_, i) => i + 1);
  const cell = (/** @type {number} */ a, /** @type {number} */ b) => make("td", {}, make("input",
    {inputMode: "numeric", autocomplete: "off", ariaLabel: `Weight from ${a} to ${b}`, tabIndex: a + b === 2 ? 0 : -1}));
  return [make("tr", {}, make("td", {}), ...vertices.map(b => make("th", {scope: "col"}, `to ${b}`))),
    ...vertices.map(a => make("tr", {}, make("th", {scope: "row"}, `from ${a}`), ...vertices.map(b => cell(a, b))))];
}

export function showGrid() {
  const {answer, cell, steps} = state;
  const weights = answer?.weights;
  const n = Math.sqrt(weights?.length ?? 0);
  byId("weights").classList.toggle("stale", !answer);
  if (answer) {
    byId("weights").hidden = !weights;
    fill("grid", n, () => gridRows(n));
  }
  // A cell shows the last that was typed in it, even before the engine has taken that.
  const typed = (/** @type {string} */ ends) => steps.filter(each => each.startsWith(`weight ${ends} `)).at(-1)?.split(" ")[3];
  const width = `${Math.max(1, ...weights?.map(weight => weight.length) ?? []) + 2}ch`;
  fields("#grid input").forEach((input, i) => {
    const ends = `${Math.floor(i / n) + 1} ${i % n + 1}`;
    const value = cell?.index === i ? cell.text : typed(ends) ?? weights?.[i] ?? "";
    const faulty = cell?.fault ? cell.index === i : !!answer?.faulty?.includes(ends);
    if (input.value !== value) {
      input.value = value;
    }
    input.readOnly = !weights;
    input.className = faulty ? "marked" : value === "0" ? "zero" : "";
    input.ariaInvalid = `${faulty}`;
    input.style.width = width;
  });
  field("grow").disabled = !weights || n >= LARGEST_GRID;
  field("shrink").disabled = n <= 1;
}

export function watchGrid() {
  /** @param {Event} event */
  const placeOf = event => {
    const cells = fields("#grid input");
    const input = /** @type {HTMLInputElement} */ (event.target);
    return {cells, input, index: cells.indexOf(input), n: Math.sqrt(cells.length)};
  };
  /** @param {Event} event @param {string} text */
  const weigh = (event, text) => {
    const {index, n} = placeOf(event);
    step(`weight ${Math.floor(index / n) + 1} ${index % n + 1} ${text}`, {cell: {index, text}});
  };
  const grid = byId("grid");
  grid.addEventListener("input", event => weigh(event, placeOf(event).input.value));
  grid.addEventListener("focusin", event => {
    const {cells, input} = placeOf(event);
    cells.forEach(cell => cell.tabIndex = cell === input ? 0 : -1);
    input.select();
  });
  // The cells may be leaving the page, which must end before they are drawn again.
  grid.addEventListener("focusout", () => queueMicrotask(() => state.cell && update({...state, cell: undefined})));
  grid.addEventListener("keydown", event => {
    const {cells, input, index, n} = placeOf(event);
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    }
    const move = {ArrowLeft: -1, ArrowRight: 1, Enter: event.shiftKey ? -n : n}[event.key];
    const change = {ArrowUp: 1n, ArrowDown: -1n}[event.key];
    if (move) {
      event.preventDefault();
      cells[index + move]?.focus();
    } else if (change && /^\d+$/.test(input.value) && BigInt(input.value) + change >= 0) {
      event.preventDefault();
      weigh(event, `${BigInt(input.value) + change}`);
    }
  });
  byId("grow").addEventListener("click", () => step("resize 1"));
  byId("shrink").addEventListener("click", () => step("resize -1"));
}
