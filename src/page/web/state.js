// The one state, from which all that the page shows is derived, and the only ways to change it.
import {addressOf, isWritten, questionAt, remember} from "./address.js";
import {abandon, ask} from "./engine.js";
import {plain} from "./question.js";

/**
 * @typedef {object} State
 * @property {import("./question.js").Question} question
 * @property {import("./engine.js").Reply} [answer] the engine's replies to this very question
 * @property {import("./engine.js").Reply} [picture]
 * @property {import("./engine.js").Reply} [repair]
 * @property {string[]} steps what the user has asked for and the engine has yet to do, as Engine.java names it
 * @property {string} run changes of one run, such as keystrokes, share an entry of the history
 * @property {{index: number, text: string, fault?: string}} [cell] what is being typed in the grid
 * @property {import("./engine.js").Reply} [plane] the last picture of alcoves, during a walk among them
 * @property {string} [notice] why the last step was not taken
 */

/** @type {State} */
export let state = {question: questionAt(location.hash), steps: [], run: ""};

/** @type {(() => void)[]} */
export const views = [];
/** @type {((file: string) => void)[]} */
export const savers = [];
let working = false;

/** The answer, unless it is about to be outdated, or the grid has a cell that it does not know. */
export const shownAnswer = () => state.cell?.fault || state.steps.some(step => step !== "lean") ? undefined : state.answer;

/** @param {State} next */
export function update(next) {
  state = next;
  views.forEach(view => view());
  void work();
}

/** @param {import("./question.js").Question} question @param {string} run */
function record(question, run) {
  if (addressOf(question) !== addressOf(state.question) || state.question.badLink) {
    remember(addressOf(question), !run || run !== state.run, () => update(state));
    return run;
  }
  return state.run;
}

/** A new question. Steps that were meant for the old one are dropped.
 * @param {import("./question.js").Question} question @param {string} run @param {Partial<State>} more */
export function put(question, run = "", more = {}) {
  abandon();
  update({question, steps: [], run: record(question, run), ...more});
}

/** A change that the engine works out. Steps are taken in order. @param {string} name @param {Partial<State>} more */
export function step(name, more = {}) {
  if (state.answer && state.steps.length === 0) {
    abandon();
  }
  // A key that is held in a cell makes steps faster than they are taken.
  const cellOf = (/** @type {string | undefined} */ each) => each?.match(/^weight \d+ \d+ /)?.[0];
  const merged = state.steps.length > 1 && cellOf(name) && cellOf(name) === cellOf(state.steps.at(-1));
  update({...state, notice: undefined, cell: undefined, steps: [...state.steps.slice(0, merged ? -1 : undefined), name],
      ...more});
}

function nextTask() {
  const {answer, picture, repair, steps, plane} = state;
  return !answer ? "answer" : steps[0] ?? (answer.kind === "refused" ? "" : !picture ? `picture ${plane?.centre ?? ""}`
    : answer.kind === "no" && !repair ? "repair" : "");
}

export const isDone = () => !nextTask() && isWritten();

async function work() {
  if (working) {
    return;
  }
  working = true;
  for (let task = nextTask(); task; task = nextTask()) {
    const {question, answer} = state;
    const [name, form] = task.split(" ");
    // Text that is not the page's own stays as it is, and is read in the new form.
    const kept = name === "form" && !answer?.ours;
    const reply = kept ? null : await ask(task, question);
    if (kept) {
      put(plain(/** @type {import("./question.js").Form} */ (form), question.input));
    } else if (reply && state.question === question && state.answer === answer) {
      update(name === "answer" || name === "repair" ? {...state, [name]: reply}
        : name === "picture" ? {...state, picture: reply, plane: reply.alcoves ? reply : undefined} : taken(name, reply));
    }
  }
  working = false;
}

/** The state after the first of its steps. @param {string} name @param {import("./engine.js").Reply} reply @returns {State} */
function taken(name, reply) {
  const steps = state.steps.slice(1);
  if (reply.file) {
    savers.forEach(save => save(reply.file ?? ""));
    return {...state, steps};
  }
  if (!reply.question) {
    const fault = reply.sentence?.replace(/^line [^:]*: /, "");
    return name !== "weight" ? {...state, steps, notice: fault}
      : {...state, steps, cell: state.cell && steps.length === 0 ? {...state.cell, fault} : state.cell};
  }
  const run = record(reply.question, name === "weight" ? state.steps[0].split(" ", 3).join(" ") : name === "walk" ? name : "");
  return {question: reply.question, answer: reply, steps, run, cell: state.cell, plane: name === "walk" ? state.plane
      : undefined};
}
