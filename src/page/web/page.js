// The page's controls. All reading and all mathematics happen in the engine, which is our Java. Numbers stay strings.

/**
 * @typedef {"matrix" | "edges" | "pairs" | "window"} Form
 * @typedef {{form: Form, input: string, n: string, shifted: boolean}} State
 * @typedef {{n: string, matrix: string, edges: string, pairs?: string, window?: string}} Forms
 * @typedef {{weights: string[], shifted: string[], sum: string}} Triangle
 * @typedef {{kind: "yes" | "no" | "refused" | "picture" | "repair", sentence?: string, note?: string, latex?: string,
 *   forms?: Forms, length?: string, word?: string[], marked?: string[], triangle?: Triangle, svg?: string, tikz?: string,
 *   alcoves?: string}} Reply
 */

const MOST_CHARACTERS = 100_000;
const MOST_SECONDS = 10;
const LARGEST_GRID = 12;

/** @type {[string, Form, string, string?][]} */
const EXAMPLES = [
  ["Figure 1", "matrix", "0 0 0 0\n0 0 0 0\n2 2 0 0\n1 1 0 0"],
  ["Its inversion set", "pairs", "{(1, 3), (1, 4), (1, 7),\n (2, 3), (2, 4), (2, 7)}", "4"],
  ["Figure 2", "edges", "3 -> 4: 1\n4 -> 1: 1\n1 -> 2: 1\n3 -> 1: 3\n4 -> 2: 2\n3 -> 2: 4"],
  ["Figure 2 with a slip", "edges", "3 -> 4: 1\n4 -> 1: 1\n1 -> 2: 1\n3 -> 1: 3\n4 -> 2: 2\n3 -> 2: 6"],
  ["Alcoves", "window", "(0, 1, 5)"],
];

/** For each form: how to write it, and the option that the box stands for, as the address and the command line name it. */
const FORMS = {
  matrix: {hint: "Row a, column b is the weight of a → b. Paste it as your program or your paper has it.", flag: "", label: ""},
  edges: {hint: "One edge a line, as “from to weight”. Edges of weight 0 may be left out.", flag: "zero-based",
    label: "Vertices count from 0 (--zero-based)"},
  pairs: {hint: "The pairs (x, y) of a set, and below them its period n.", flag: "", label: ""},
  window: {hint: "The values w(1), …, w(n) of an affine permutation.", flag: "normalize",
    label: "Shift to the right sum (--normalize)"},
};

const HEADLINES = {yes: "✓ It belongs to an affine permutation", no: "✗ No affine permutation has it",
  refused: "! This input is refused"};

/** @param {string} id */
const byId = id => /** @type {HTMLElement} */ (document.getElementById(id));
/** @param {string} id */
const field = id => /** @type {HTMLInputElement} */ (byId(id));
/** @param {string} id */
const button = id => /** @type {HTMLButtonElement} */ (byId(id));
/** @param {string} selector */
const inputs = selector => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

/** Strings become text, never markup. @param {string} tag @param {(Node | string)[]} children */
function make(tag, ...children) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

// The engine runs in a worker, so that it can be stopped and never holds up the page.

const engineAddress = URL.createObjectURL(new Blob([
  byId("engine").textContent ?? "", ";\nonmessage = event => postMessage(reply(...event.data));"], {type: "text/javascript"}));
let worker = new Worker(engineAddress);
/** Stops the engine's current task, if it has one. @type {(() => void) | null} */
let interrupt = null;

/** @param {string} sentence @returns {Reply} */
const refusal = sentence => ({kind: "refused", sentence});

/** One task at a time. @param {string} task @param {State} asked @returns {Promise<Reply>} */
function ask(task, asked) {
  if (asked.input.length > MOST_CHARACTERS) {
    return Promise.resolve(refusal("the text is over the limit of 100,000 characters on this page; the command line takes more"));
  }
  return new Promise(resolve => {
    /** @param {Reply} reply */
    const finish = reply => {
      clearTimeout(timer);
      interrupt = null;
      resolve(reply);
    };
    /** @param {string} why */
    const stop = why => {
      worker.terminate();
      worker = new Worker(engineAddress);
      finish(refusal(why));
    };
    const timer = setTimeout(() => stop(`this takes over the limit of ${MOST_SECONDS} seconds on this page`),
      1000 * MOST_SECONDS);
    interrupt = () => stop("the input has changed");
    worker.onmessage = event => finish(JSON.parse(event.data));
    worker.onerror = event => {
      event.preventDefault();
      stop(`the page failed on this input (${event.message}); use the command line`);
    };
    worker.postMessage([task, asked.form, asked.input, asked.n.trim(), asked.shifted]);
  });
}

// The state, which the address holds.

/** @param {number} index @returns {State} */
function example(index) {
  const [, form, input, n = ""] = EXAMPLES[index];
  return {form, input, n, shifted: false};
}

/** @param {State} of */
function address(of) {
  const {flag} = FORMS[of.form];
  // Half of a character cannot be encoded, and the reader would not know it either.
  const input = new TextDecoder().decode(new TextEncoder().encode(of.input.slice(0, MOST_CHARACTERS + 1)));
  return `#form=${of.form}&input=${encodeURIComponent(input)}` + (of.n ? `&n=${encodeURIComponent(of.n)}` : "")
    + (of.shifted && flag ? `&${flag}=1` : "");
}

/** @returns {State} */
function fromAddress() {
  const parts = new URLSearchParams(location.hash.slice(1));
  const form = /** @type {Form} */ (parts.get("form") ?? "matrix");
  const input = parts.get("input");
  if (input === null || !Object.hasOwn(FORMS, form)) {
    return example(0);
  }
  return {form, input, n: form === "window" ? "" : parts.get("n") ?? "", shifted: parts.get(FORMS[form].flag) === "1"};
}

let state = fromAddress();
/** Text that the user typed is kept when the form changes. Any other is translated. */
let typed = false;
/** What is on show. @type {{answer?: Reply, picture?: Reply, repair?: Reply}} */
let shown = {};
let working = false;

/** A step can be undone with the browser's Back; a keystroke only changes the step. @param {State} next @param {boolean} step */
function change(next, step) {
  state = next;
  try {
    history[step ? "pushState" : "replaceState"](null, "", address(state));
  } catch {
    // Browsers limit how often the address may change. Copy link does not depend on it.
  }
  showState();
  void work();
}

/** @param {Forms} forms @param {Form} wanted @returns {State} */
function stateOf(forms, wanted) {
  const form = forms[wanted] === undefined ? "edges" : wanted;
  return {form, input: forms[form] ?? "", n: form === "pairs" ? forms.n : "", shifted: false};
}

function showState() {
  const {hint, flag, label} = FORMS[state.form];
  inputs("#forms input").forEach(radio => radio.checked = radio.value === state.form);
  // Setting a value moves the caret, even if it is the same.
  for (const [id, value] of [["input", state.input], ["n", state.n]]) {
    if (field(id).value !== value && value.length <= MOST_CHARACTERS) {
      field(id).value = value;
    }
  }
  byId("hint").textContent = hint;
  byId("n-option").hidden = state.form === "window"
    || state.form === "matrix" && !state.n && document.activeElement !== byId("n");
  field("n").placeholder = state.form === "pairs" ? "" : "auto";
  byId("shifted-option").hidden = !flag;
  byId("shifted-label").textContent = label;
  field("shifted").checked = state.shifted;
  const here = address(state);
  document.querySelectorAll("#examples a")
    .forEach(link => link.setAttribute("aria-current", `${link.getAttribute("href") === here}`));
}

/** Answers the latest state. A task for an older one gets a moment to end, since a new engine is slow at first. */
async function work() {
  byId("result").setAttribute("aria-busy", "true");
  byId("result").dataset.done = "false";
  if (working) {
    const running = interrupt;
    setTimeout(() => running && running === interrupt && running(), 700);
    return;
  }
  working = true;
  for (let asked = null; asked !== state;) {
    asked = state;
    const answer = await ask("answer", asked);
    if (asked !== state) {
      continue;
    }
    showAnswer(answer);
    if (answer.forms) {
      const picture = await ask("picture", asked);
      showPicture(asked === state ? picture : undefined);
    }
    if (answer.forms && answer.kind === "no" && asked === state) {
      const repair = await ask("repair", asked);
      showRepair(asked === state ? repair : undefined);
    }
  }
  working = false;
  byId("result").dataset.done = "true";
}

// The answer.

/** @param {Reply} answer */
function showAnswer(answer) {
  const {forms, triangle, word, marked = []} = answer;
  const kind = /** @type {keyof HEADLINES} */ (answer.kind);
  shown = {answer};
  byId("result").dataset.kind = kind;
  byId("result").setAttribute("aria-busy", "false");
  byId("headline").textContent = HEADLINES[kind];
  byId("answer").textContent = answer.sentence ?? "";
  byId("note").textContent = answer.note ?? "";
  byId("copied").textContent = "";
  byId("by-hand").hidden = true;
  button("copy-latex").disabled = !answer.latex;
  byId("facts").hidden = kind !== "yes";
  byId("window").textContent = forms?.window ?? "";
  byId("length").textContent = answer.length ?? "";
  byId("word").replaceChildren(...!word ? ["too long for this page"] : word.length === 0 ? ["the empty word"]
    : word.flatMap(letter => [make("i", "s"), make("sub", letter), " "]));
  // A pair is not broken across lines.
  byId("inversions").replaceChildren(...(forms?.pairs ?? "too many for this page").split(/(?<=\),) /)
    .flatMap(pair => [Object.assign(make("span", pair), {className: "whole"}), " "]));
  byId("triangle").hidden = !triangle;
  if (triangle) {
    showTriangle(triangle, marked);
  }
  showGrid(forms, marked);
  showRepair(undefined);
  // The last picture stays, dimmed, until the next is ready, so that the page does not jump.
  byId("figure").classList.add("stale");
  if (!forms) {
    showPicture(undefined);
  }
}

/** @param {Triangle} triangle @param {string[]} path */
function showTriangle({weights, shifted, sum}, [a, b, c]) {
  const edges = [`${a} → ${b}`, `${b} → ${c}`, `${a} → ${c}`];
  byId("sides").replaceChildren(...[2, 0, 1].map(i =>
    make("tr", make("td", edges[i]), make("td", weights[i]), make("td", shifted[i]))));
  byId("sum").textContent = `${shifted[2]} − ${shifted[0]} − ${shifted[1]} = ${sum.replace("-", "−")}`;
}

/** The engine's pictures hold numbers only, and none of the input's text. @param {string} id @param {string | undefined} svg */
function draw(id, svg) {
  byId(id).replaceChildren(...svg ? [new DOMParser().parseFromString(svg, "image/svg+xml").documentElement] : []);
}

/** @param {Reply | undefined} picture */
function showPicture(picture) {
  const {forms, marked} = shown.answer ?? {};
  shown.picture = picture;
  if (!picture && forms) {
    return;
  }
  const subject = state.form === "pairs" && marked ? "The candidate graph of the pairs." : "The graph.";
  const caption = `${subject} Dashed edges have weight 0.`
    + (marked ? ` The fault is at ${marked.join(", ")}, in thick red.` : "");
  draw("picture", picture?.svg);
  draw("alcoves", picture?.alcoves);
  byId("picture").setAttribute("aria-label", caption);
  byId("picture").classList.toggle("large", Number(forms?.n) > LARGEST_GRID);
  byId("picture").hidden = !picture?.svg;
  byId("caption").textContent = picture?.svg ? caption : `No picture: ${picture?.sentence}.`;
  byId("figure").classList.remove("stale");
  byId("figure").hidden = !picture;
  byId("plane").hidden = !picture?.alcoves;
  button("copy-svg").disabled = button("copy-tikz").disabled = !picture?.svg;
}

/** @param {Reply | undefined} repair */
function showRepair(repair) {
  shown.repair = repair;
  byId("repair").hidden = shown.answer?.kind !== "no" || !shown.answer.forms;
  byId("changes").textContent = !repair ? "searching…"
    : (state.form === "pairs" ? "in the candidate graph, " : "") + repair.sentence;
  button("apply").disabled = !repair?.forms;
}

// The grid of weights.

/** @param {string} matrix */
const cellsOf = matrix => matrix.split("\n").map(row => row.split(" "));

/** @param {Forms | undefined} forms @param {string[]} marked */
function showGrid(forms, marked) {
  const editing = byId("grid").contains(document.activeElement);
  const n = Number(forms?.n ?? 0);
  byId("weights").hidden = !editing && (n === 0 || n > LARGEST_GRID);
  if (!forms || n > LARGEST_GRID) {
    return;
  }
  if (inputs("#grid input").length !== n * n) {
    buildGrid(n);
  }
  const weights = cellsOf(forms.matrix).flat();
  inputs("#grid input").forEach((cell, i) => {
    const ends = [`${Math.floor(i / n) + 1}`, `${i % n + 1}`];
    const faulty = ends.every(end => marked.includes(end)) && (ends[0] === ends[1]) === (marked.length === 1)
      && forms.edges.split("\n").some(edge => edge.startsWith(`${ends[0]} -> ${ends[1]}:`));
    // What is being typed, such as an empty cell or a signed weight, is left as it is.
    cell.value = editing && fromGrid === state ? cell.value : weights[i];
    cell.className = faulty ? "marked" : cell.value === "0" ? "zero" : "";
    cell.setAttribute("aria-invalid", `${faulty}`);
    cell.style.width = `${Math.max(...weights.map(weight => weight.length)) + 2}ch`;
  });
  button("grow").disabled = n === LARGEST_GRID;
  button("shrink").disabled = n === 1;
}

/** @param {number} n */
function buildGrid(n) {
  const vertices = Array.from({length: n}, (_, i) => `${i + 1}`);
  byId("grid").replaceChildren(make("tr", make("td"), ...vertices.map(b => make("th", `to ${b}`))),
    ...vertices.map(a => make("tr", make("th", `from ${a}`), ...vertices.map(b =>
      make("td", Object.assign(make("input"),
        {inputMode: "numeric", autocomplete: "off", ariaLabel: `Weight from ${a} to ${b}`}))))));
}

/** The state that the grid made last. @type {State | null} */
let fromGrid = null;

/** @param {string[][]} rows @param {boolean} step */
function changeMatrix(rows, step) {
  typed = false;
  // Without brackets, a word at the start of a row would pass for its label.
  const input = rows.map(row => row[0].startsWith('"') ? `[${row.join(" ")}]` : row.join(" ")).join("\n");
  change({form: "matrix", input, n: "", shifted: false}, step);
}

function readGrid() {
  // In quotes, whatever is no number stays one cell, and the reader says what is wrong with it.
  const cells = inputs("#grid input").map(cell => cell.value.trim() || "0")
    .map(cell => /^-?\d+$/.test(cell) ? cell.replace(/^0+(?=\d)/, "") : `"${cell.replace(/["#%]/g, "?")}"`);
  const n = Math.sqrt(cells.length);
  changeMatrix(Array.from({length: n}, (_, a) => cells.slice(a * n, (a + 1) * n)), fromGrid !== state);
  fromGrid = state;
}

byId("grid").addEventListener("input", readGrid);
byId("grid").addEventListener("focusin", event => /** @type {HTMLInputElement} */ (event.target).select());
byId("grid").addEventListener("keydown", event => {
  const cell = /** @type {HTMLInputElement} */ (event.target);
  if ((event.key === "ArrowUp" || event.key === "ArrowDown" && cell.value !== "0") && /^\d+$/.test(cell.value)) {
    event.preventDefault();
    cell.value = `${BigInt(cell.value) + (event.key === "ArrowUp" ? 1n : -1n)}`;
    readGrid();
  }
});
byId("grow").addEventListener("click", () => {
  const rows = cellsOf(shown.answer?.forms?.matrix ?? "0").map(row => [...row, "0"]);
  changeMatrix([...rows, rows[0].map(() => "0")], true);
});
byId("shrink").addEventListener("click", () =>
  changeMatrix(cellsOf(shown.answer?.forms?.matrix ?? "0").slice(0, -1).map(row => row.slice(0, -1)), true));

// The alcoves.

/** @param {Element | null | undefined} alcove */
function pick(alcove) {
  const input = alcove?.getAttribute("data-window");
  if (input) {
    typed = false;
    change({form: "window", input: `(${input.replaceAll(",", ", ")})`, n: "", shifted: false}, true);
  }
}

byId("alcoves").addEventListener("click", event => pick(/** @type {Element} */ (event.target)));
byId("alcoves").addEventListener("keydown", event => {
  /** @type {Record<string, number[] | undefined>} */
  const directions = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]};
  const direction = directions[event.key];
  const box = document.querySelector("#alcoves .chosen")?.getBoundingClientRect();
  if (direction && box) {
    event.preventDefault();
    // The triangles' boxes overlap by half from side to side, and not at all from row to row.
    const [x, y] = [box.x + direction[0] * box.width / 2, box.y + direction[1] * box.height];
    pick([...document.querySelectorAll("#alcoves [data-window]")].find(alcove => {
      const other = alcove.getBoundingClientRect();
      return Math.hypot(other.x - x, other.y - y) < box.width / 4;
    }));
  }
});

// The other controls.

/** @param {string} id @param {string} what @param {() => string | undefined} text */
function offerCopy(id, what, text) {
  byId(id).addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(text() ?? "");
      byId("copied").textContent = `Copied ${what}.`;
    } catch {
      Object.assign(field("by-hand"), {value: text() ?? "", hidden: false}).select();
      byId("copied").textContent = "The browser did not allow that. Copy the selected text.";
    }
  });
}

offerCopy("copy-latex", "the LaTeX", () => shown.answer?.latex);
offerCopy("copy-svg", "the SVG", () => shown.picture?.svg);
offerCopy("copy-tikz", "the TikZ", () => shown.picture?.tikz);
offerCopy("copy-alcoves", "the alcoves", () => shown.picture?.alcoves);
offerCopy("copy-link", "the link", () => location.href.split("#")[0] + address(state));

byId("apply").addEventListener("click", () => {
  if (shown.repair?.forms) {
    typed = false;
    change(stateOf(shown.repair.forms, state.form), true);
    byId("verdict").focus();
  }
});
byId("input").addEventListener("input", () => {
  change({...state, input: field("input").value}, !typed);
  typed = true;
});
// Laying out a huge text would hold up the page, so it is refused without being shown.
byId("input").addEventListener("paste", event => {
  const text = event.clipboardData?.getData("text") ?? "";
  if (text.length > MOST_CHARACTERS) {
    event.preventDefault();
    change({...state, input: text}, true);
  }
});
byId("n").addEventListener("input", () => change({...state, n: field("n").value}, false));
byId("shifted").addEventListener("change", () => change({...state, shifted: field("shifted").checked}, true));
byId("forms").addEventListener("change", event => {
  const form = /** @type {Form} */ (/** @type {HTMLInputElement} */ (event.target).value);
  const forms = shown.answer?.forms;
  change(typed || !forms ? {...state, form, n: form === "pairs" || form === "edges" ? state.n : "", shifted: false}
    : forms[form] === undefined ? example(EXAMPLES.findIndex(each => each[1] === form)) : stateOf(forms, form), true);
});

byId("examples").append(...EXAMPLES.map(([name], i) => Object.assign(make("a", name), {href: address(example(i))})));
addEventListener("hashchange", () => {
  state = fromAddress();
  typed = false;
  showState();
  void work();
});
showState();
void work();
