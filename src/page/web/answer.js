// The verdict, the facts of a yes, the arithmetic of a no, and the repairs.
import {byId, fill, make, setStale} from "./dom.js";
import {refusal} from "./engine.js";
import {OPTIONS} from "./question.js";
import {isDone, put, shownAnswer, state} from "./state.js";
import {formula, typeset} from "./typeset.js";

/** @type {Record<string, string>} */
const HEADLINES = {yes: "✓ It belongs to an affine permutation", no: "✗ No affine permutation has it",
  refused: "! This input is refused", empty: "Paste or type something to check", working: "Working…"};

const TIES = {none: "The smallest repair", all: "These repairs are equally small",
  more: "These repairs are equally small, and there are more"};

/** A refusal of the command line, with the page's controls for its options. @param {string} sentence */
function inPageWords(sentence) {
  return sentence.replace(/add --([a-z-]+)/g, (all, option) => option in OPTIONS ? `tick “${OPTIONS[option]}”` : all)
    .replace(/--([a-z-]+)/g, (all, option) => option in OPTIONS ? `“${OPTIONS[option]}”` : all)
    .replace("give it with -n", "enter it under the text").replace(/give -n (\d+)/g, "enter $1 as n").replaceAll(" -> ", " → ");
}

export function showAnswer() {
  const {question, cell} = state;
  const answer = cell?.fault ? refusal(`in the grid, ${cell.fault}`) : shownAnswer();
  const empty = answer?.kind === "refused" && !question.badLink && !question.input.trim();
  const kind = empty ? "empty" : answer?.kind ?? "working";
  byId("result").dataset.kind = kind;
  byId("result").dataset.done = `${isDone()}`;
  byId("result").ariaBusy = `${!answer}`;
  byId("headline").textContent = HEADLINES[kind];
  byId("answer").textContent = answer?.sentence ?? "";
  byId("counting").hidden = !answer?.latex || !question.options.includes("zero-based");
  setStale("sentence", !answer);
  setStale("details", !answer);
  if (answer) {
    fill("sentence", answer, () => answer.latex ? typeset(answer.latex) : empty ? []
      : [inPageWords(answer.sentence ?? ""), make("p", {id: "advice"}, answer.advice ?? "")]);
    showFacts(answer);
    showTriangle(answer);
    showRepairs(answer);
  }
}

/** @param {import("./engine.js").Reply} answer */
function showFacts(answer) {
  const {word, inversions} = answer;
  byId("facts").hidden = answer.kind !== "yes";
  fill("window", answer.window, () => [formula(answer.window ?? "")]);
  byId("length").textContent = answer.length ?? "";
  fill("word", answer, () => !word ? ["too long for this page"] : word.length === 0 ? ["the empty word"]
    : word.flatMap(letter => [formula(`s_{${letter}}`), " "]));
  fill("inversions", answer, () => !inversions ? ["too many for this page"] : inversions.length === 0 ? ["none"]
    : typeset(inversions.map(pair => `$${pair}$`).join(", ")));
}

/** @param {import("./engine.js").Reply} answer */
function showTriangle({triangle, marked: [a, b, c] = [], faulty = []}) {
  byId("triangle").hidden = !triangle;
  fill("sides", triangle, () => [[a, c, 2], [a, b, 0], [b, c, 1]].map(([from, to, side]) => make("tr", {},
    make("td", {}, ...faulty.includes(`${from} ${to}`) ? [] : ["no edge "], formula(`${from} \\to ${to}`)),
    make("td", {}, formula(triangle?.weights[Number(side)] ?? "")),
    make("td", {}, formula(triangle?.shifted[Number(side)] ?? "")))));
}

/** @param {import("./engine.js").Reply} answer */
function showRepairs(answer) {
  const {repair} = state;
  byId("repair").hidden = answer.kind !== "no";
  byId("repair-heading").textContent = !repair ? "Searching for a repair…"
    : repair.tie ? TIES[repair.tie] : `No repair is offered: ${repair.sentence}`;
  fill("offers", repair?.offers, () => (repair?.offers ?? []).map(({latex, question}) => make("li", {},
    make("span", {}, ...typeset(latex)), make("button", {type: "button", onclick: () => {
      put(question);
      byId("verdict").focus();
    }}, repair?.tie === "none" ? "Apply the repair" : "Apply this repair"))));
}
