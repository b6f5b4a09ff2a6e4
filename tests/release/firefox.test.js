// The main paths of the page in a stock Firefox, which Playwright cannot drive.

import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "puppeteer-core";
import { firefox } from "../../scripts/install.js";
import { root } from "../../scripts/shell.js";
import { dist, serve } from "../../scripts/site.js";

const downloads = mkdtempSync(join(tmpdir(), "octad-"));
const server = await serve(dist, 0);
const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
const browser = await launch({ browser: "firefox", executablePath: firefox(), extraPrefsFirefox });
const page = await browser.newPage();
await page.setViewport({ width: 1440, height: 900 });
page.setDefaultTimeout(90_000);
const faults = [];
page.on("pageerror", (error) => faults.push(error.message));

after(async () => {
  await browser.close();
  server.close();
  rmSync(downloads, { recursive: true });
});

const shows = (words, part = "main") =>
  page.waitForFunction(
    (text, selector) => document.querySelector(selector)?.textContent.includes(text),
    {},
    words,
    part,
  );

async function click(name) {
  const find = (text) =>
    [...document.querySelectorAll("button:enabled")].find((button) =>
      (button.ariaLabel ?? button.textContent).startsWith(text),
    );
  await (await page.waitForFunction(find, {}, name)).click();
}

async function open(fragment) {
  assert.deepEqual(faults, []);
  await page.goto("about:blank");
  // Firefox reports a download that leaving the page has cut off.
  faults.length = 0;
  await page.goto(server.url + fragment);
}

const isInked = () =>
  page.waitForFunction(() => {
    const canvas = document.querySelector(".picture canvas");
    const pixels = new Uint32Array(
      canvas?.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer,
    );
    return pixels.filter((pixel) => pixel === 0xff30221b).length > 300;
  });

test("a newcomer types Klein's quartic, and explores it", async () => {
  await open("");
  await shows("Edge's quartic");
  await page.focus("textarea");
  await page.evaluate(() => document.activeElement.select());
  await page.keyboard.type("x^3y + y^3z + z^3x");
  for (const words of ["Klein's quartic", "PSL(2,7)", "Q(ζ₇)"]) await shows(words);
  await isInked();
  await click("Show it whole");
  await shows("x+y+z = 1");
  await click("genus");
  await shows("number of handles");
  await page.keyboard.press("Escape");
  await (await page.$("#tab-bitangents")).click();
  for (const label of ["12", "34", "56"]) await click(`Bitangent ${label},`);
  await shows("one conic passes through the contacts of 12, 34, 56, 78");
});

test("a figure is saved", async () => {
  await click("Export");
  await click("Curve as SVG");
  // Firefox writes the file under another name, beside an empty one, and then renames it.
  const finished = () => readdirSync(downloads).filter((name) => !name.endsWith(".part"));
  const saved = () => finished().map((name) => [name, readFileSync(join(downloads, name), "utf8").slice(-7)]);
  for (let n = 0; n < 300 && saved()[0]?.[1] !== "</svg>\n"; n++)
    await new Promise((resolve) => setTimeout(resolve, 200));
  assert.deepEqual(saved(), [["klein-quartic.svg", "</svg>\n"]]);
});

test("a slider moves the curve", async () => {
  await open("#v=1&f=trott&panel=deform");
  const { x, y, width } = await (await page.waitForSelector(".coefficients label:last-child input")).boundingBox();
  await page.mouse.move(x + 0.6 * width, y + 12);
  await page.mouse.down();
  await page.mouse.move(x + 0.3 * width, y + 12, { steps: 5 });
  await shows("Following the slider");
  await page.mouse.up();
  await shows("one oval", "[role=status]");
});

test("every released link shows its answer, on a desktop and on a phone", async () => {
  const samples = JSON.parse(readFileSync(join(root, "tests", "samples", "links-1.json")));
  for (const [n, { link, sheet, texts = [] }] of samples.entries()) {
    await page.setViewport(n % 2 ? { width: 390, height: 844 } : { width: 1440, height: 900 });
    await open(link.includes("positivity") || link.includes("optimize") ? `${link}&picture=both` : link);
    for (const words of [sheet ?? "", ...texts]) await shows(words);
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), link);
  }
});

test("the search runs, and the page then works offline", async () => {
  await open("#v=1&panel=search&discriminant=20000");
  await click("Start");
  await shows("Complete");
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  server.close();
  await open("#v=1&f=x^4+y^4=1&panel=automorphisms");
  await shows("of order 96");
  await isInked();
  assert.deepEqual(faults, []);
});
