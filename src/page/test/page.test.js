// Uses the page as a person would.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {existsSync, readFileSync, writeFileSync} from "node:fs";
import {join} from "node:path";
import test from "node:test";
import {setTimeout as pause} from "node:timers/promises";
import {FOLDER, TOP, onJvm, settled, withPage} from "./browser.js";
import {back, cell, copied, countOf, open, paste, press, textOf, valueOf} from "./user.js";

test("it opens on Figure 1, and each example has its answer in each form", () => withPage(async page => {
  assert.equal(await settled(page), "yes: (4, 5, -1, 2)");
  assert.deepEqual([await textOf(page, "#length"), await countOf(page, "#word msub")], ["6", 6]);
  assert.equal(await textOf(page, "#inversions"), "(1,3), (1,4), (1,7), (2,3), (2,4), (2,7)");
  for (const [example, window] of [["Its inversion set", "4, 5, -1, 2"], ["Figure 2", "4, 9, -5, 2"], ["Alcoves", "0, 1, 5"]]) {
    for (const control of [example, "Matrix", "Pairs", "Window", "Edges"]) {
      assert.equal(await press(page, control), `yes: (${window})`);
    }
  }
  assert.equal(await paste(page, "My graph\n2 1 1"), "yes: (2, 1)");
  await press(page, "Matrix");
  assert.equal(await valueOf(page, "#input"), "My graph\n2 1 1");
}));

test("a no is typeset, shows its triangle by itself, and has a repair", () => withPage(async page => {
  assert.match(await press(page, "Figure 2 with a slip"), /^no: The path 3 -> \d -> 2/);
  assert.match(await textOf(page, "#sentence"), /The path 3→\d→2 breaks .* t˜\(3,2\)−t˜/);
  assert.deepEqual([await countOf(page, "#fault svg > path"), await countOf(page, "#grid .marked")], [3, 3]);
  assert.match(await textOf(page, "#offers"), /^Change the weight of 3→2 from 6 to 4\./);
  assert.equal(await press(page, "Apply the repair"), "yes: (4, 9, -5, 2)");
  assert.match(await back(page), /^no: /);
  await paste(page, "1 2 1\n2 3 1\n3 1 1");
  assert.match(await textOf(page, "#sides"), /^no edge /);
}));

test("tied repairs are all offered", () => withPage(async page => {
  await open(page, {form: "edges", input: "3 4 1; 4 1 1; 1 2 1; 3 1 4; 4 2 2; 3 2 4"});
  assert.match(await textOf(page, "#repair"), /equally small/);
  assert.match(await textOf(page, "#offers"), /\(3,9,−4,2\)/);
  assert.match(await textOf(page, "#offers"), /\(4,9,−5,2\)/);
  await open(page, {form: "pairs", input: "(1, 3)", n: "3"});
  assert.match(await press(page, "Apply this repair"), /^yes/);
}));

test("a refusal speaks of the page's controls, and an empty box is not refused", () => withPage(async page => {
  await open(page, {form: "edges", input: "2 1"});
  assert.match(await textOf(page, "#sentence"), /tick “Rows without a weight count 1 each”/);
  assert.equal(await press(page, "Rows without a weight count 1 each"), "yes: (2, 1)");
  await open(page, {form: "pairs", input: "1 2"});
  assert.doesNotMatch(await textOf(page, "#sentence"), /-n/);
  await paste(page, "");
  assert.doesNotMatch(await textOf(page, "#headline"), /refused/);
}));

test("the grid is one stop for Tab, and works by keyboard", () => withPage(async page => {
  assert.equal(await countOf(page, "#grid input:not([tabindex='-1'])"), 1);
  await page.focus(cell(1, 1));
  for (const key of /** @type {const} */ (["Enter", "Enter", "ArrowRight", "ArrowUp"])) {
    await page.keyboard.press(key);
  }
  assert.match(await settled(page), /^no: /);
  assert.equal(await valueOf(page, "#input"), "0 0 0 0\n0 0 0 0\n2 3 0 0\n1 1 0 0");
}));

test("each key crosses one wall, none is lost, and the plane holds still", () => withPage(async page => {
  const corners = () => page.$eval("[data-window='13,2,-9']", alcove => alcove.getAttribute("points"));
  await open(page, {form: "window", input: "(13, 2, -9)"});
  const before = await corners();
  await page.focus("#alcoves");
  for (const key of /** @type {const} */ (["ArrowUp", "ArrowUp", "ArrowDown", "ArrowDown", "ArrowLeft", "ArrowRight"])) {
    const length = Number(await textOf(page, "#length"));
    await page.keyboard.press(key);
    await settled(page);
    assert.equal(Math.abs(Number(await textOf(page, "#length")) - length), 1);
    assert.equal(await corners(), before);
  }
  await page.$eval("#alcoves", plane => Array.from({length: 20},
    () => plane.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowRight"}))));
  assert.equal(await settled(page), "yes: (-7, 12, 1)");
  assert.ok(await page.$eval("#alcoves",
    plane => plane.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowLeft", altKey: true, cancelable: true}))));
  await press(page, "Alcoves");
  await page.click("[data-window='1,2,3']");
  assert.equal(await settled(page), "yes: (1, 2, 3)");
}));

test("what is copied or saved is what the command line prints, and a link brings its state back", () => withPage(async page => {
  const input = "# a & b + c = 100% \u2212\n{(1, 2)}";
  assert.equal(await open(page, {form: "pairs", input, n: "3"}), "yes: (2, 1, 3)");
  const wanted = onJvm([["check", "pairs", "-n", "3", "--latex", input], ["show", "--as", "svg", "2 1 3"],
    ["show", "--as", "tikz", "2 1 3"], ["check", "pairs", "-n", "3", "--lean", input]]).map(({out}) => out.trim());
  for (const [i, name] of ["Copy answer as LaTeX", "Copy SVG", "Copy TikZ"].entries()) {
    assert.equal((await copied(page, name)).trim(), wanted[i]);
  }
  await press(page, "Download a proof in Lean");
  const saved = () => existsSync(join(FOLDER, "Answer.lean")) ? readFileSync(join(FOLDER, "Answer.lean"), "utf8").trim() : "";
  for (let tries = 0; tries < 300 && !saved(); tries++) {
    await pause(100);
  }
  assert.equal(saved(), wanted[3]);
  const link = await copied(page, "Copy link");
  await page.goto("about:blank");
  await page.goto(link);
  assert.equal(await settled(page), "yes: (2, 1, 3)");
  assert.equal(await valueOf(page, "#input"), input);
}));

test("the copied LaTeX and TikZ compile, and fit the line of an article up to n = 8", () => withPage(async page => {
  let body = "";
  for (const [form, input] of [["window", "4 5 -1 2"], ["window", "9 -14 27 -4 13 -10 23 -8"], ["window", "[8, 7 .. 1]"],
    ["edges", "1 2 1; 2 3 1; 3 1 1; 8 1 10"], ["edges", "1 2 1; 2 1 3; 3 3 1"]]) {
    assert.match(await open(page, {form, input}), /^(yes|no)/);
    body += `${await copied(page, "Copy answer as LaTeX")}\n\n${await copied(page, "Copy TikZ")}\n\n`;
  }
  assert.match(body, /\\draw\[->\] \(v3\) .* \(v1\);/);
  writeFileSync(join(FOLDER, "paper.tex"),
    `\\documentclass{article}\\usepackage{tikz}\\begin{document}\\sloppy\n${body}\\end{document}\n`);
  const log = execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "paper"], {cwd: FOLDER, encoding: "utf8"});
  assert.doesNotMatch(log, /Overfull \\hbox/);
}));

test("pasted text stays text", () => withPage(async page => {
  await open(page, {form: "matrix", input: "0 \"<b id=bold>\""});
  assert.match(await textOf(page, "#sentence"), /<b id=bold>/);
  await open(page, "form=<b id=bold>&input=0");
  assert.equal(await countOf(page, "#bold"), 0);
}));

test("input beyond a limit is refused", () => withPage(async page => {
  for (const link of [{form: "edges", input: "1 10000 1"}, {form: "pairs", input: "{\"n\": 10000, \"pairs\": []}"},
    {form: "window", input: "[1 .. 101]"},
    {form: "matrix", input: "%%MatrixMarket matrix coordinate integer general\n10000 10000 0"}]) {
    assert.match(await open(page, link), /over the limit of 100 on this page/);
  }
  assert.match(await open(page, {form: "window", input: "[100, 99 .. 1]"}), /^yes: \(100, 99, /);
}));

test("on a phone nothing is too wide, no number is under 11 px, and a message is in sight", () => withPage(async page => {
  for (const [form, input] of [["window", "(0, 1, 5)"], ["window", "(-101, 2, 105)"], ["window", "[12, 11 .. 1]"],
    ["edges", "12 1 1"], ["window", "(288230376151711745, -288230376151711742)"], ["edges", "1 3 384307168202282318"]]) {
    assert.match(await open(page, {form, input}), /^(yes|no)/);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), input);
    const sizes = await page.$$eval("svg text", all => all.filter(text => text.checkVisibility()).map(text =>
      parseFloat(getComputedStyle(text).fontSize) * (text.getScreenCTM()?.a ?? 0)));
    assert.ok(sizes.length > 0 && Math.min(...sizes) >= 11, `${input}: ${Math.min(...sizes)}`);
  }
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error());
  });
  await press(page, "Copy TikZ");
  assert.match(await valueOf(page, "#by-hand"), /tikzpicture/);
  assert.ok(await page.$eval("#by-hand", box => box.getBoundingClientRect().top > 0 && box.getBoundingClientRect()
      .bottom < innerHeight));
}, 360));

test("the page and --version have the digest that cat and sha256sum give", () => withPage(async page => {
  const digest = execFileSync("sh", ["-c", "cat src/core/java/org/affineinv/core/*.java specs/*.java proofs/lemmas/*.java"
    + " | sha256sum"], {cwd: TOP, env: {...process.env, LC_ALL: "C"}, encoding: "utf8"}).slice(0, 64);
  assert.equal(await textOf(page, "#digest"), digest);
  assert.equal(onJvm([["--version", ""]])[0].out.split("\n")[1], `proved sources: sha256 ${digest}`);
}));
