// The headline ratios. Each is taken in turns with the project's own baseline, and with the reference script if it is present.

import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { fail, root } from "../scripts/shell.js";
import { serve } from "../scripts/site.js";
import { dice, duration, GENERAL, median, QUADRIC_AND_CUBIC, SLICE, times } from "./cases.js";
import * as peers from "./peers.js";
import { file, time } from "./process.js";
import { inTurns } from "./turns.js";

const CURVES = 200;
/**
 * A baseline is slower when it loses by this factor in so many of the ten turns. The median would not do: Macaulay2's time
 * for one script varies by a factor of two.
 */
const [NOISE, LOSSES] = [1.1, 9];

/** @typedef {import("./turns.js").Job} Job */

/**
 * @param {[work: string, baseline: string, target: number]} names
 * @param {Record<"octad" | "own" | "reference", Job>} jobs
 */
async function row([work, baseline, target], jobs, written = duration) {
  const { time, ratio, ratios } = await inTurns({ ...jobs, reference: peers.hasReferences ? jobs.reference : null });
  if (ratios("own", "reference").filter((own) => own > NOISE).length >= LOSSES)
    fail(`the baseline for ${work} is slower than the reference script`);
  const reference = peers.hasReferences ? `${written(time("reference"))}, ${times(ratio("reference", "octad"))}` : "";
  const own = `${baseline} ${written(time("own"))}, ${times(ratio("own", "octad"))}`;
  return [work, written(time("octad")), own, reference, String(target)];
}

/** Runs in the page, with the npm package. @param {[string, string]} job */
async function calls([address, quartic]) {
  const { analyze } = await import(address);
  const times = [];
  for (let n = 0; n < 21; n++) {
    const start = performance.now();
    await analyze(quartic);
    times.push(performance.now() - start);
  }
  return times;
}

/** @param {Record<"own" | "reference", Job>} pari */
async function inChromium(pari) {
  const [server, browser] = [await serve(join(root, "pkg"), 0), await chromium.launch(launchOptions())];
  const page = await browser.newPage();
  await page.goto(`${server.url}package.json`);
  const job = /** @type {[string, string]} */ (["/dist/index.js", GENERAL]);
  const octad = async () => median(await page.evaluate(calls, job));
  const cells = await row(["`analyze` in Chromium", "PARI/GP", 6], { octad, ...pari });
  await browser.close();
  server.close();
  return cells;
}

export async function measure() {
  const digit = dice(9);
  const curves = file("curves.txt", CURVES, () => `[${Array.from({ length: 15 }, digit)}]`);
  const pari = { own: () => peers.ownAnalysis(15), reference: () => peers.referenceJob("analyze") };
  const slice = ["enumerate", "--coefficients", "9", "--discriminant", "10^7", "--fix", SLICE, "--threads", "1"];
  return [
    await row(["`analyze`, for each curve of a file", "PARI/GP", 15], {
      octad: () => time(["analyze", "--input", curves], 1).milliseconds / CURVES,
      ...pari,
    }),
    await inChromium(pari),
    await row(["`analyze` at 1,000 digits", "PARI/GP", 4], {
      octad: () => time(["analyze", GENERAL, "--digits", "1000", "--json"], 1).milliseconds,
      own: () => peers.ownAnalysis(1000),
      reference: () => peers.referenceJob("analyze-1000"),
    }),
    await row(
      ["The search at bound 9, for each form", "The paper's loop", 25],
      {
        octad: () => (1e6 * time(slice, 1).milliseconds) / 19 ** 8,
        own: peers.paperLoop("own"),
        reference: peers.hasReferences ? peers.paperLoop("reference") : () => Number.NaN,
      },
      (nanoseconds) => `${nanoseconds.toFixed(2)} ns`,
    ),
    await row(["`chow` of a quadric and a cubic", "Macaulay2", 30], {
      octad: () => time(["chow", QUADRIC_AND_CUBIC, "--json"], 9).milliseconds,
      own: () => peers.ownChowForm(QUADRIC_AND_CUBIC),
      reference: () => peers.referenceChowForm("quadric-and-cubic"),
    }),
  ];
}
