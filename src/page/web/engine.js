// All reading and all mathematics happen in the engine, which is our Java. It runs in a worker, so that it can be stopped.
import {byId} from "./dom.js";

/**
 * @typedef {import("./question.js").Question} Question
 * @typedef {{weights: string[], shifted: string[], sum: string}} Triangle
 * @typedef {{kind: "yes" | "no" | "refused" | "picture" | "repair" | "lean", sentence?: string, advice?: string,
 *   latex?: string, ours?: string, weights?: string[], window?: string, length?: string, word?: string[],
 *   inversions?: string[], marked?: string[], faulty?: string[], fault?: string, triangle?: Triangle, svg?: string,
 *   tikz?: string, alcoves?: string, centre?: string, tie?: "none" | "all" | "more",
 *   offers?: {latex: string, question: Question}[], file?: string, question?: Question}} Reply
 */

const MOST_CHARACTERS = 100_000;
const MOST_SECONDS = 10;
/** A new engine is slow at first, so a task that is no longer wanted gets a moment to end. */
const PATIENCE_MILLIS = 700;

const engineAddress = URL.createObjectURL(new Blob([
  byId("engine").textContent ?? "", ";\nonmessage = event => postMessage(reply(...event.data));"], {type: "text/javascript"}));
let worker = new Worker(engineAddress);
/** Stops the current task, if there is one. @type {(() => void) | null} */
let interrupt = null;

/** @param {string} sentence @returns {Reply} */
export const refusal = sentence => ({kind: "refused", sentence});

/** One task at a time. It gives null if it was abandoned.
 * @param {string} task @param {Question} question @returns {Promise<Reply | null>} */
export async function ask(task, {form, input, n, options, badLink}) {
  if (badLink || input.length > MOST_CHARACTERS) {
    return refusal(badLink ?? "the text is over the limit of 100,000 characters on this page; the command line takes more");
  }
  return new Promise(resolve => {
    /** @param {Reply | null} reply */
    const finish = reply => {
      clearTimeout(timer);
      interrupt = null;
      resolve(reply);
    };
    /** @param {Reply | null} reply */
    const stop = reply => {
      worker.onmessage = null;
      worker.terminate();
      worker = new Worker(engineAddress);
      finish(reply);
    };
    const timer = setTimeout(() => stop(refusal(`this takes over the limit of ${MOST_SECONDS} seconds on this page`)),
      1000 * MOST_SECONDS);
    interrupt = () => stop(null);
    worker.onmessage = event => finish(JSON.parse(event.data));
    worker.onerror = event => {
      event.preventDefault();
      stop(refusal(`the page failed on this input (${event.message}); use the command line`));
    };
    worker.postMessage([task, form, input, n.trim(), options.join(" ")]);
  });
}

export function abandon() {
  const running = interrupt;
  setTimeout(() => running && running === interrupt && running(), PATIENCE_MILLIS);
}
