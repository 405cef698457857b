// Opens a copy of the built page from the disk, outside the checkout, in headless Chromium.
import assert from "node:assert/strict";
import {execFileSync} from "node:child_process";
import {copyFileSync, mkdtempSync, readdirSync, rmSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {fileURLToPath, pathToFileURL} from "node:url";
import {chromium} from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

export const TOP = fileURLToPath(new URL("../../..", import.meta.url));
const DIST = join(TOP, "target/dist");

/** Runs the job on the page. Any error in the page, or request for anything else, fails it.
 * @param {(page: Page) => Promise<void>} job @param {import("playwright-core").BrowserContextOptions} options */
export async function withPage(job, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), "affinv-page-"));
  copyFileSync(join(DIST, "affinv.html"), join(folder, "affinv.html"));
  const address = pathToFileURL(join(folder, "affinv.html")).href;
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], {encoding: "utf8"}).trim(),
    args: ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
      "--disable-sync"],
  });
  try {
    const page = await browser.newPage({offline: true, permissions: ["clipboard-read", "clipboard-write"], ...options});
    /** @type {string[]} */
    const faults = [];
    page.on("pageerror", error => faults.push(error.message));
    page.on("console", message => message.type() === "error" && faults.push(message.text()));
    page.on("request", request => request.url().startsWith(address) || request.url().startsWith("blob:")
      || faults.push(request.url()));
    await page.goto(address);
    await settled(page);
    await job(page);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
    rmSync(folder, {recursive: true});
  }
}

/** Waits for the answer, the picture and the repair, and returns the answer. @param {Page} page */
export async function settled(page) {
  // A change of the address reaches the script a moment later.
  await page.evaluate(() => new Promise(done => setTimeout(done, 50)));
  await page.waitForSelector("#result[data-done=true]");
  return await page.textContent("#answer") ?? "";
}

/** What the command-line jar replies to each request of serve.
 * @param {string[][]} requests @returns {{code: number, out: string, err: string}[]} */
export function onJvm(requests) {
  const jar = join(DIST, readdirSync(DIST).find(name => name.endsWith("-cli.jar")) ?? "");
  return execFileSync("java", ["-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar", jar, "serve"],
    {input: requests.map(request => JSON.stringify(request)).join("\n"), encoding: "utf8", maxBuffer: 1 << 30})
    .trimEnd().split("\n").map(line => JSON.parse(line));
}
