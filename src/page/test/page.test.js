// Uses the page as a person would.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import test from "node:test";
import {TOP, onJvm, settled, withPage} from "./browser.js";

/** @typedef {import("./browser.js").Page} Page */

/** @param {Page} page @param {Record<string, string>} state */
async function open(page, state) {
  await page.goto(`${page.url().split("#")[0]}#${new URLSearchParams(state)}`);
  return settled(page);
}

/** @param {Page} page @param {string} name */
async function press(page, name) {
  await page.getByText(name, {exact: true}).first().click();
  return settled(page);
}

/** @param {Page} page @param {string} name */
async function copied(page, name) {
  await press(page, name);
  return page.evaluate(() => navigator.clipboard.readText());
}

test("it opens on Figure 1, and each example and form has its answer", () => withPage(async page => {
  assert.equal(await settled(page), "yes: (4, 5, -1, 2)");
  assert.equal(await page.textContent("#length"), "6");
  assert.equal(await page.locator("#word sub").count(), 6);
  assert.equal((await page.innerText("#inversions")).trim(), "{(1, 3), (1, 4), (1, 7), (2, 3), (2, 4), (2, 7)}");
  assert.equal(await press(page, "Its inversion set"), "yes: (4, 5, -1, 2)");
  assert.equal(await press(page, "Figure 2"), "yes: (4, 9, -5, 2)");
  for (const form of ["Matrix", "Pairs", "Window", "Edges"]) {
    assert.equal(await press(page, form), "yes: (4, 9, -5, 2)");
  }
  await page.fill("#input", "My graph\n2 1 1");
  assert.equal(await settled(page), "yes: (2, 1)");
  assert.match(await page.innerText("#note"), /^note: line 1: skipped 'My graph'/);
  await press(page, "Matrix");
  assert.equal(await page.inputValue("#input"), "My graph\n2 1 1");
}));

test("a no shows its triangle, and the repair mends it", () => withPage(async page => {
  assert.match(await press(page, "Figure 2 with a slip"), /^no: The path 3 -> \d -> 2/);
  assert.equal(await page.locator("#picture > svg > path[stroke=red]").count(), 3);
  assert.equal(await page.locator("#grid .marked").count(), 3);
  assert.match(await page.innerText("#sum"), /^5 − \d − 1 = \d$/);
  assert.match(await page.innerText("#changes"), /3 -> 2: 6 becomes 3 -> 2: 4/);
  assert.equal(await press(page, "Apply the repair"), "yes: (4, 9, -5, 2)");
  await page.goBack();
  assert.match(await settled(page), /^no: /);
}));

test("the grid and the alcoves work by keyboard, and an alcove by a click", () => withPage(async page => {
  await page.getByLabel("Weight from 3 to 1").focus();
  await page.keyboard.type("9");
  assert.match(await settled(page), /^no: /);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("x");
  assert.match(await settled(page), /^line 3, column \d: 'x' is not a number/);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("1");
  await page.keyboard.press("ArrowUp");
  assert.equal(await settled(page), "yes: (4, 5, -1, 2)");
  assert.equal(await press(page, "Remove the last"), "yes: (3, 4, -1)");
  await page.click("[data-window='1,2,3']");
  assert.equal(await settled(page), "yes: (1, 2, 3)");
  await page.focus("#alcoves");
  const neighbours = [];
  for (const [there, back] of [["Left", "Right"], ["Right", "Left"], ["Down", "Up"]]) {
    await page.keyboard.press(`Arrow${there}`);
    neighbours.push(await settled(page));
    await page.keyboard.press(`Arrow${back}`);
    assert.equal(await settled(page), "yes: (1, 2, 3)");
  }
  assert.deepEqual(neighbours, ["yes: (2, 1, 3)", "yes: (0, 2, 4)", "yes: (1, 3, 2)"]);
}));

test("what is copied is what the command line prints, and a link brings its state back", () => withPage(async page => {
  const input = "# a & b + c = 100% \u2212\n{(1, 2)}";
  assert.equal(await open(page, {form: "pairs", input, n: "3"}), "yes: (2, 1, 3)");
  const wanted = onJvm([["check", "pairs", "-n", "3", "--latex", input], ["show", "--as", "svg", "2 1 3"],
    ["show", "--as", "tikz", "2 1 3"]]).map(({out}) => out.trim());
  for (const [i, name] of ["Copy answer as LaTeX", "Copy SVG", "Copy TikZ"].entries()) {
    assert.equal((await copied(page, name)).trim(), wanted[i]);
  }
  const link = await copied(page, "Copy link");
  await page.goto("about:blank");
  await page.goto(link);
  assert.equal(await settled(page), "yes: (2, 1, 3)");
  assert.equal(await page.inputValue("#input"), input);
}));

test("pasted text stays text", () => withPage(async page => {
  assert.equal(await open(page, {form: "matrix", input: "<b id=bold>Title</b>\n0 1\n0 0"}), "yes: (0, 3)");
  assert.match(await page.innerText("#note"), /<b id=bold>/);
  assert.match(await open(page, {form: "matrix", input: "0 \"<b id=bold>\""}), /<b id=bold>/);
  assert.equal(await page.locator("#bold").count(), 0);
}));

test("input beyond a limit is refused, and a slow one holds up neither the page nor the next", () => withPage(async page => {
  for (const state of [{form: "edges", input: "1 10000 1"}, {form: "pairs", input: "{\"n\": 10000, \"pairs\": []}"},
    {form: "window", input: "[1 .. 101]"}, {form: "matrix", input: "0 ".repeat(50_001)},
    {form: "matrix", input: "%%MatrixMarket matrix coordinate integer general\n10000 10000 0"}]) {
    assert.match(await open(page, state), /over the limit of 100(,000 characters)? on this page/);
  }
  assert.match(await open(page, {form: "window", input: "[100, 99 .. 1]"}), /^yes: \(100, 99, /);
  const group = `{${Array.from({length: 2000}, (_, i) => i + 1).join(" ")}}`;
  await page.goto(`${page.url().split("#")[0]}#form=edges&input=digraph{${group}->${group}}`);
  await page.waitForSelector("#result[data-done=false]");
  await page.fill("#input", "2 1 1");
  assert.equal(await settled(page), "yes: (2, 1)");
}));

test("nothing is wider than a phone", () => withPage(async page => {
  for (const input of ["(0, 1, 5)", "[12, 11 .. 1]", "(288230376151711745, -288230376151711742)"]) {
    assert.match(await open(page, {form: "window", input}), /^yes/);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  }
}, {viewport: {width: 360, height: 740}, hasTouch: true}));

test("the page and --version have the digest that cat and sha256sum give", () => withPage(async page => {
  const digest = execFileSync("sh", ["-c", "cat src/core/java/org/affineinv/core/*.java specs/*.java proofs/lemmas/*.java"
    + " | sha256sum"], {cwd: TOP, env: {...process.env, LC_ALL: "C"}, encoding: "utf8"}).slice(0, 64);
  assert.equal(await page.textContent("#digest"), digest);
  assert.equal(onJvm([["--version", ""]])[0].out.split("\n")[1], `proved sources: sha256 ${digest}`);
}));
