// No work is lost, and the answer on screen is about the input on screen.
import assert from "node:assert/strict";
import test from "node:test";
import {onJvm, request, seeded, settled, withPage} from "./browser.js";
import {SLIP, back, cell, countOf, onScreen, open, paste, press, reload, retype, startPaste, textOf, valueOf} from "./user.js";

/** Picking the edges out of these nodes takes seconds. */
const SLOW = `digraph{${Array(2).fill(`{${Array.from({length: 2000}, (_, i) => i + 1).join(" ")}}`).join("->")}}`;

test("another form never brings an example", () => withPage(async page => {
  for (const between of [settled, reload, async () => {
    await paste(page, "2 1 1");
    await back(page);
  }]) {
    for (const input of [SLIP, "3 -> 1: 2\n3 -> 2: 4\n4 -> 1: 1\n4 -> 2: 1"]) {
      await open(page, {form: "edges", input});
      assert.match(await retype(page, cell(3, 2), "3"), /^no: /);
      await between(page);
      for (const form of ["Pairs", "Window"]) {
        assert.doesNotMatch(await press(page, form), /^yes/);
        assert.equal(await valueOf(page, "#input"), input.replace(/(2[:,]) 4/, "$1 3"));
      }
    }
  }
  assert.match(await textOf(page, "#notice"), /has no window/);
}));

test("a bad cell leaves the other weights", () => withPage(async page => {
  assert.match(await retype(page, cell(1, 2), "-"), /^in the grid, /);
  assert.match(await press(page, "Add a vertex"), /^no: /);
  assert.match(await retype(page, cell(1, 2), "-"), /^in the grid, /);
  assert.equal(await press(page, "Remove the last"), "yes: (4, 5, -1, 2)");
  assert.equal(await retype(page, cell(3, 1), "2.0"), "yes: (4, 5, -1, 2)");
}));

test("an edit in the grid keeps the form, the text and the other edges", () => withPage(async page => {
  const input = "# mine\n2 1 0\n3 1 1\n3 2 1";
  const answer = await open(page, {form: "edges", input});
  assert.equal(await retype(page, cell(3, 1), "1"), answer);
  assert.equal(await valueOf(page, "#input"), input);
  assert.match(await retype(page, cell(3, 1), "12"), /^no: /);
  assert.deepEqual(await onScreen(page), {form: "edges", input: "# mine\n2 1 0\n3 1 12\n3 2 1", n: "", options: []});
  await retype(page, cell(1, 3), "5");
  assert.equal(await valueOf(page, "#input"), "1 -> 3: 5\n2 -> 1: 0\n3 -> 1: 12\n3 -> 2: 1");
}));

test("an option applies only where it was set", () => withPage(async page => {
  assert.equal(await press(page, "Pairs"), "yes: (4, 5, -1, 2)");
  assert.equal(await press(page, "Edges"), "yes: (4, 5, -1, 2)");
  assert.equal(await paste(page, "[(2,1,2),(3,1,1)]"), "yes: (4, 0, 2)");
  await paste(page, "1 0 1");
  assert.equal(await press(page, "Vertices count from 0"), "yes: (2, 1)");
  assert.equal(await countOf(page, "#counting:not([hidden])"), 1);
  assert.equal(await paste(page, "[(2,1,2),(3,1,1)]"), "yes: (4, 0, 2)");
}));

test("a link that cannot be read is refused, with the cause", () => withPage(async page => {
  for (const [link, cause] of [["form=edge&input=2%201%201", "'edge'"], ["form=edges", "no input"],
    ["form=edges&input=2%201%2", "cut short"], ["form=edges&input=2+1+1&zero_based=1", "zero_based"]]) {
    assert.match(await open(page, link), new RegExp(`^this link cannot be read: .*${cause}`));
  }
  assert.equal(await press(page, "Edges"), "yes: (2, 1)");
}));

test("the links of release 0.2.0 open", () => withPage(async page => {
  for (const [link, window] of [["form=pairs&input=%7B(1%2C%202)%7D&n=3", "2, 1, 3"], ["input=0%201%0A0%200", "0, 3"],
    ["form=edges&input=1%200%201&n=3&zero-based=1", "2, 1, 3"], ["form=window&input=2%2C3%2C5%2C8&normalize=1", "0, 1, 3, 6"]]) {
    assert.equal(await open(page, link), `yes: (${window})`);
  }
}));

test("Back brings the paste before", () => withPage(async page => {
  await paste(page, "0 1\n0 0");
  await paste(page, "0 0\n1 0");
  assert.equal(await back(page), "yes: (0, 3)");
  assert.equal(await valueOf(page, "#input"), "0 1\n0 0");
}));

test("the box holds a text that is refused as too long", () => withPage(async page => {
  assert.match(await paste(page, "0 ".repeat(60_000)), /over the limit of 100,000 characters/);
  assert.equal((await valueOf(page, "#input")).length, 120_000);
}));

test("while it works it says so, and nothing old can be pressed or copied", () => withPage(async page => {
  await press(page, "Figure 2 with a slip");
  const apply = await page.$("#offers button");
  await startPaste(page, SLOW);
  await apply?.evaluate(button => button.click());
  assert.deepEqual([await textOf(page, "#headline"), await textOf(page, "#answer"), await valueOf(page, "#input")],
    ["Working…", "", SLOW]);
  assert.deepEqual(await page.$$eval("#result button:enabled", all => all.map(button => button.id)), ["copy-link"]);
  assert.equal(await paste(page, "2 1 1"), "yes: (2, 1)");
}));

test("a picture cannot be copied before it is drawn", () => withPage(async page => {
  const seen = page.evaluate(() => new Promise(done => new MutationObserver(() => {
    if (document.getElementById("answer")?.textContent) {
      done([...document.querySelectorAll("#copies button:disabled")].map(button => button.id));
    }
  }).observe(/** @type {Node} */ (document.getElementById("answer")), {childList: true})));
  await paste(page, "0 1\n0 0");
  assert.deepEqual(await seen, ["copy-svg", "copy-tikz"]);
}));

test("a reload after a flood of keys has the last value", () => withPage(async page => {
  await page.focus(cell(3, 1));
  await page.$eval(cell(3, 1), async input => {
    for (let i = 0; i < 300; i++) {
      input.dispatchEvent(new KeyboardEvent("keydown", {key: "ArrowUp", bubbles: true}));
      await new Promise(done => setTimeout(done, 10));
    }
  });
  await settled(page);
  await reload(page);
  assert.equal(await valueOf(page, cell(3, 1)), "302");
  assert.equal(await back(page), "yes: (4, 5, -1, 2)");
}));

test("Back with the caret in the grid brings the other grid", () => withPage(async page => {
  await open(page, {form: "matrix", input: "0 1\n0 0"});
  await retype(page, cell(1, 2), "7");
  await back(page);
  assert.equal(await valueOf(page, cell(1, 2)), "1");
  await back(page);
  assert.equal(await countOf(page, "#grid input"), 16);
}));

test("so it is after any sequence of actions", () => withPage(async page => {
  const random = seeded(1997);
  /** @type {<T>(choices: T[]) => T} */
  const any = choices => choices[random(choices.length)];
  const texts = [SLIP, "0 7\n0 0", "# mine\n2 1 0\n3 1 1\n3 2 1", "{(1, 2)}\nn = 3", "(-1, 3, 4)", "1 0 9", "oops", "1 -> 2: 8"];
  const examples = await page.$$eval("#examples a", all => all.map(a => new URLSearchParams(a.hash.slice(1)).get("input")));
  /** Clicks one of these, if there is one that a person could. @param {string} selector */
  const click = selector => page.$$eval(selector, (all, pick) => {
    const usable = all.filter(each => each.checkVisibility() && !each.closest("[inert], :disabled"));
    /** @type {HTMLElement | undefined} */ (usable[pick % usable.length])?.click();
  }, random(99));
  const type = async () => {
    await page.$$eval("#weights:not(.stale) input", (all, pick) => all[pick % all.length]?.focus(), random(99));
    if (await countOf(page, "#grid :focus")) {
      await page.keyboard.type(any(["3", "5", "-", "10"]));
    }
  };
  const changes = [() => startPaste(page, any(texts)), () => click("#forms input"), () => click("#options [type=checkbox]"),
    () => click("#weights button"), () => click("#offers button"), type, type];
  /** @type {{question: import("../web/question.js").Question, answer: string}[]} */
  const seen = [];
  await paste(page, SLIP);
  for (let round = 0; round < 80; round++) {
    const before = await onScreen(page);
    const isExample = random(12) === 0;
    // Most follow one another with no wait for the answer.
    for (let left = random(3); left >= 0; left--) {
      await (isExample ? click("#examples a") : any(changes)());
    }
    const answer = await settled(page);
    const question = await onScreen(page);
    if (!answer.startsWith("in the grid")) {
      seen.push({question, answer});
    }
    if (random(8) === 0) {
      await reload(page);
      assert.deepEqual(await onScreen(page), question);
    }
    if (isExample || examples.includes(question.input)) {
      assert.ok(isExample || [before.input, ...texts].includes(question.input) || before.form !== question.form
        || seen.some(old => old.question.input === question.input), `an example came by itself in round ${round}`);
    }
    await page.evaluate(() => dispatchEvent(new Event("blur")));
    let steps = 0;
    while (JSON.stringify(await onScreen(page)) !== JSON.stringify(before)) {
      assert.ok(++steps <= 6, `round ${round} left no way back to ${JSON.stringify(before)}`);
      await back(page);
    }
    if (steps > 0) {
      await back(page, steps);
    }
    await page.evaluate(() => /** @type {HTMLElement} */ (document.activeElement).blur());
  }
  onJvm(seen.map(({question}) => request("check", question))).forEach(({code, out}, i) => {
    const {question, answer} = seen[i];
    assert.equal(/^(yes|no): /.test(answer) ? answer : "", code === 2 ? "" : (question.form === "window" ? "yes: " : "")
        + out.trim(),
      JSON.stringify(question));
  });
  assert.ok(["yes", "no"].every(kind => seen.filter(({answer}) => answer.startsWith(kind)).length > 6));
}));
