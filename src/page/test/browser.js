// Opens a copy of the built page from the disk, outside the checkout, in headless Chromium or Firefox.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {copyFileSync, mkdtempSync, readdirSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {after} from "node:test";
import {fileURLToPath, pathToFileURL} from "node:url";
import puppeteer from "puppeteer-core";

/** @typedef {import("puppeteer-core").Page} Page */

export const TOP = fileURLToPath(new URL("../../..", import.meta.url));
const DIST = join(TOP, "target/dist");

/** Downloads go here too. */
export const FOLDER = mkdtempSync(join(tmpdir(), "affinv-page-"));
copyFileSync(join(DIST, "affinv.html"), join(FOLDER, "affinv.html"));
export const ADDRESS = pathToFileURL(join(FOLDER, "affinv.html")).href;

/** @param {string} names */
const onPath = names => execFileSync("sh", ["-c", `for b in ${names}; do command -v $b && break; done`], {encoding: "utf8"})
    .trim();

const browser = await puppeteer.launch(process.env.BROWSER === "firefox" ? {
  browser: "firefox",
  executablePath: process.env.FIREFOX ?? onPath("firefox-esr firefox"),
  extraPrefsFirefox: {"dom.events.testing.asyncClipboard": true, "browser.download.dir": FOLDER, "browser.download.folderList": 2,
    "browser.download.alwaysOpenPanel": false},
} : {
  executablePath: process.env.CHROMIUM ?? onPath("chromium"),
  args: ["--disable-gpu", "--disable-quic", "--disable-component-update", ...process.getuid?.() === 0 ? ["--no-sandbox"] : []],
  downloadBehavior: {policy: "allow", downloadPath: FOLDER},
});
after(async () => {
  await browser.close();
  rmSync(FOLDER, {recursive: true});
});

/** Runs the job on the page. Any error in the page, or request for anything else, fails it.
 * @param {(page: Page) => Promise<void>} job */
export async function withPage(job, width = 1280) {
  const page = await browser.newPage();
  try {
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", error => faults.push(`${error}`));
    page.on("console", message => message.type() === "error" && faults.push(message.text()));
    page.on("request", request => /^(file|blob|data|about):/.test(request.url()) || faults.push(request.url()));
    await page.setViewport({width, height: 900});
    await page.goto(ADDRESS);
    await settled(page);
    await job(page);
    assert.deepEqual(faults, []);
  } finally {
    await page.close();
  }
}

/** Waits for the answer, the picture and the repair, and returns the answer. @param {Page} page */
export async function settled(page) {
  // A change of the address reaches the script a moment later.
  await page.evaluate(() => new Promise(done => setTimeout(done, 60)));
  await page.waitForSelector("#result[data-done=true]");
  return page.$eval("#answer", answer => answer.textContent ?? "");
}

/** What the command-line jar replies to each request of serve.
 * @param {string[][]} requests @returns {{code: number, out: string, err: string}[]} */
export function onJvm(requests) {
  const jar = join(DIST, readdirSync(DIST).find(name => name.endsWith("-cli.jar")) ?? "");
  return execFileSync("java", ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar", jar, "serve"],
    {input: requests.map(request => JSON.stringify(request)).join("\n"), encoding: "utf8", maxBuffer: 1 << 30})
    .trimEnd().split("\n").map(line => JSON.parse(line));
}

/** The command that answers as the page does. @param {string} command
 * @param {import("../web/question.js").Question} question @param {string[]} more */
export function request(command, {form, input, n, options}, ...more) {
  const flags = options.map(option => `--${option}`);
  return form === "window" ? ["show", "--as", "window", ...flags, input]
      : [command, form, ...n ? ["-n", n] : [], ...flags, ...more, input];
}

/** Whole numbers below a bound, the same for one seed. @param {number} seed */
export const seeded = seed => (/** @type {number} */ below) => (seed = seed * 48271 % 2147483647) % below;
