// `analyze` beside an uncertified PARI/GP script, JSON included: as a whole process, and in Chromium.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { root } from "../scripts/shell.js";
import { serve } from "../scripts/site.js";
import { beside, cost, duration, GENERAL, median } from "./cases.js";
import { time } from "./process.js";

/** Runs in the page, with the npm package. @param {[string, string]} job */
async function calls([address, quartic]) {
  const { analyze, load } = await import(address);
  await load();
  const times = [];
  for (let n = 0; n < 41; n++) {
    const start = performance.now();
    await analyze(quartic);
    times.push(performance.now() - start);
  }
  return times;
}

async function inChromium() {
  const [server, browser] = [await serve(join(root, "pkg"), 0), await chromium.launch(launchOptions())];
  const page = await browser.newPage();
  await page.goto(`${server.url}package.json`);
  const times = await page.evaluate(calls, /** @type {[string, string]} */ (["/dist/index.js", GENERAL]));
  await browser.close();
  server.close();
  return times;
}

/** @param {Map<string, number>} baseline */
export async function measure(baseline) {
  /** @param {string} name @param {string[]} command @param {number} runs */
  const row = (name, command, runs, key = "") => {
    const figures = time([...command, "--json"], runs);
    return [name, cost(figures), beside("PARI/GP", baseline.get(key), figures.milliseconds)];
  };
  const compared = [
    row("`analyze`, 15 digits", ["analyze", GENERAL], 101, "analyze"),
    row("`analyze`, 1,000 digits", ["analyze", GENERAL, "--digits", "1000"], 3, "analyze-1000"),
  ];
  const times = await inChromium();
  return [
    ...compared,
    [
      "`analyze` in Chromium, 15 digits",
      `${duration(median(times))}; the first time ${duration(times[0] ?? Number.NaN)}`,
      beside("PARI/GP", baseline.get("analyze"), median(times)),
    ],
    row("`analyze --exact`", ["analyze", GENERAL, "--exact"], 3),
    row("`analyze --exact`, y³z = x⁴ + xz³, whose field has degree 54", ["analyze", "y^3z=x^4+xz^3", "--exact"], 1),
    row("`dual`", ["dual", GENERAL], 21),
    row("`plot`", ["plot", GENERAL], 21),
  ];
}
