// Holds the engine in the page against the command line on the JVM.
import assert from "node:assert/strict";
import {readFileSync} from "node:fs";
import {join} from "node:path";
import test from "node:test";
import {TOP, onJvm, request, seeded, withPage} from "./browser.js";

/** @typedef {import("../web/question.js").Question} Case */

/** @param {string} task @param {Case[]} cases @returns {Promise<Record<string, any>[]>} */
async function inPage(task, cases) {
  /** @type {string[]} */
  let replies = [];
  await withPage(async page => {
    replies = await page.evaluate(calls => new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([document.getElementById("engine")?.textContent ?? "",
        ";onmessage = event => postMessage(event.data.map(call => reply(...call)));"])));
      worker.onmessage = event => resolve(event.data);
      worker.onerror = event => reject(event.message);
      worker.postMessage(calls);
    }), cases.map(each => [task, each.form, each.input, each.n, each.options.join(" ")]));
  });
  return replies.map(reply => JSON.parse(reply));
}

/** The reader's own examples, as far as the page has their options. @returns {Case[]} */
function notations() {
  return ["notations.tsv", "near-misses.tsv"]
    .flatMap(name => readFileSync(join(TOP, "src/test/resources", name), "utf8").trimEnd().split("\n"))
    .flatMap(line => {
      const [command, text] = line.split("\t");
      const parts = /^(?:check (\w+)|show(?: --as window)?)(?: -n (\d\d?))?((?: --(?!str|part|comp)[a-z-]+)*)$/.exec(command);
      return parts ? [{form: /** @type {Case["form"]} */ (parts[1] ?? "window"), n: parts[2] ?? "",
        options: parts[3].split(" --").slice(1), input: text.replaceAll("<nl>", "\n").replaceAll("<tab>", "\t")}] : [];
    });
}

/** Seeded windows with entries up to 2^57, each as a matrix, edges or pairs, and half of them with one number changed. */
function samples() {
  const lengths = ["1", "3", "7", "20", "1000", "9007199254740993", "144115188075855872"];
  const windows = onJvm([2, 3, 4, 5, 7, 12].flatMap(n => lengths.map(length =>
    ["random", "-n", `${n}`, "--length", length, "--samples", "60", "--seed", "1997", ""])))
    .flatMap((reply, i) => reply.out.trimEnd().split("\n").map(window => ({window, short: i % lengths.length < 4})));
  const forms = windows.map(({short}, i) => ["matrix", "edges", short ? "pairs" : "matrix"][i % 3]);
  const random = seeded(1997);
  return onJvm(windows.map(({window}, i) => ["show", "--as", forms[i], window])).map(({out}, i) => {
    let place = i % 2 ? random(out.split(/\d+/).length - 1) : -1;
    return {form: /** @type {Case["form"]} */ (forms[i]), n: `${windows[i].window.split(",").length}`, options: [],
      input: out.replace(/\d+/g, number => place-- === 0 ? `${BigInt(number) + BigInt(1 + random(2))}` : number)};
  });
}

const random = samples();

test("answers, refusals and LaTeX are the command line's", async t => {
  const odd = ["[1, 1 .. 3]", "9".repeat(90_000), "2\u00a01", "2,\u00a01", `${"A long title, ".repeat(600)}\n2 1`];
  /** @type {Case[]} */
  const cases = [...notations(), ...random,
      ...odd.map(input => ({form: /** @type {"window"} */ ("window"), input, n: "", options: []}))];
  const replies = await inPage("answer", cases);
  const latex = onJvm(cases.map(each => request("check", each, "--latex")));
  /** @type {Record<string, number>} */
  const kinds = {yes: 0, no: 0, refused: 0};
  const differences = onJvm(cases.map(each => request("check", each))).flatMap(({code, out, err}, i) => {
    const {kind, sentence, advice} = replies[i];
    const isWindow = cases[i].form === "window";
    kinds[kind]++;
    const got = kind === "refused" ? [2, `affinv: ${sentence}\n${advice}`.trim()] : [kind === "yes" ? 0 : 1, sentence];
    const wanted = code === 2 ? [2, err.trim().replace("; for one input a line, use --batch", "")]
      : [code, (isWindow ? "yes: " : "") + out.trim()];
    const same = JSON.stringify(got) === JSON.stringify(wanted)
      && (code === 2 || isWindow || replies[i].latex === latex[i].out.trim());
    // Only the command line has --extended to offer.
    const shift = code === 2 && /^(line \d+: )?the sum of the window/.test(sentence) && err.includes("--normalize");
    return same || shift || sentence.includes("on this page") ? [] : [{input: cases[i].input, got, wanted}];
  });
  t.diagnostic(`${cases.length} inputs: ${JSON.stringify(kinds)}`);
  assert.deepEqual(differences, []);
  assert.ok(replies.filter(reply => reply.sentence.includes("on this page")).length < 5);
  assert.ok(Math.min(...Object.values(kinds)) > 400);
});

test("so are pictures, lengths and repairs", async () => {
  const cases = random.filter((each, i) => i % (each.n === "12" ? 49 : 7) === 0);
  const [answers, pictures, repairs] =
    [await inPage("answer", cases), await inPage("picture ", cases), await inPage("repair", cases)];
  const yeses = cases.map((_, i) => i).filter(i => answers[i].kind === "yes");
  for (const [view, replies] of Object.entries({svg: pictures, tikz: pictures, length: answers})) {
    assert.deepEqual(yeses.map(i => replies[i][view].trim()),
      onJvm(yeses.map(i => ["show", "--as", view, answers[i].window])).map(({out}) => out.trim()));
  }
  assert.deepEqual(repairs.map(reply => reply.kind === "repair" ? reply.sentence : ""),
    onJvm(cases.map(each => request("repair", each))).map(({code, out}) => code === 0 ? out.trim() : ""));
  assert.ok(yeses.length > 100 && cases.length - yeses.length > 50);
});
