// The view Atlas, from a change of its link to the answer, and what its data weighs.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { dist, serve } from "../scripts/site.js";
import { duration, median } from "./cases.js";
import { time } from "./process.js";

const CURVE = "(2x+y)^3(y-3z) + (y-3z)^3(x+5z) + (x+5z)^3(2x+y)";
const SMALL = "(x+9y)^3z + (x+9y)^2yz + (x+9y)^2z^2 + (x+9y)y^3 - (x+9y)y^2z + y^4 - y^3z - yz^3";

/** @type {[string, Record<string, string>][]} */
const CASES = [
  ["A filter, on the page", { "real-type": "two-ovals", points: "5..", primes: "2..1000" }],
  ["Sorting all curves", { sort: "-conductor" }],
  ["Finding 8233.a from another model", { find: SMALL }],
  ["Finding Klein's quartic, with its twists", { find: CURVE }],
];

/** It runs in the page. @param {string} hash @returns {Promise<number>} */
function answered(hash) {
  const [start, list] = [performance.now(), /** @type {Element} */ (document.querySelector(".listing"))];
  location.hash = hash;
  return new Promise((resolve) => {
    const watch = new MutationObserver(() => {
      if (list.getAttribute("aria-busy") !== "false") return;
      watch.disconnect();
      resolve(performance.now() - start);
    });
    watch.observe(list, { attributes: true });
  });
}

export async function measure() {
  const [server, browser] = [await serve(dist, 0), await chromium.launch(launchOptions())];
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  const start = performance.now();
  await page.goto(`${server.url}#v=1&panel=atlas`);
  await page.locator(".listing[aria-busy=false]").waitFor();
  const rows = [
    ["Opening the atlas with an empty cache, until all is loaded", duration(performance.now() - start), ""],
  ];
  /** @type {number[][]} */
  const times = CASES.map(() => []);
  for (let round = 0; round < 5; round++)
    for (const [n, [, filters]] of CASES.entries()) {
      const keys = Object.entries(filters).map(([name, text]) => `&atlas-${name}=${encodeURIComponent(text)}`);
      // The thumbnails of the last answer are drawn meanwhile.
      await page.waitForTimeout(400);
      times[n]?.push(await page.evaluate(answered, `#v=1&panel=atlas${keys.join("")}`));
    }
  await browser.close();
  server.close();
  const assets = join(dist, "assets");
  const parts = readdirSync(assets).filter((name) => /^atlas-\d\d.*\.gz$/.test(name));
  const bytes = parts.reduce((sum, name) => sum + statSync(join(assets, name)).size, 0);
  return [
    ["The table, compressed", `${(bytes / 1e6).toFixed(2)} MB in ${parts.length} parts`, "3 MB"],
    ["`atlas` of a disguised curve", duration(time(["atlas", SMALL], 5).milliseconds), "200 ms"],
    ...rows,
    ...CASES.map(([name], n) => [
      name,
      `${duration(median(times[n] ?? []))}; the first time ${duration(times[n]?.[0] ?? 0)}`,
      "200 ms",
    ]),
  ];
}
