// The examples of the paper on convexity and on nets, an L-function and the Jacobians of Table 2, in headless Chromium.

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { dist, serve } from "../scripts/site.js";
import { duration, median, TABLE_2 } from "./cases.js";

const NET =
  "[[52x+12y-60z,-26x-6y+30z,48z,48y],[-26x-6y+30z,26x+6y-30z,-6x+6y-30z,-45x-27y-21z],[48z,-6x+6y-30z,-96x,48x],[48y,-45x-27y-21z,48x,-48x]]";
const POSITIVE =
  "13104000x^4+3293568x^3y-5325696x^3z+3065472x^2y^2+3490560x^2yz-2277504x^2z^2+508032xy^3-1399680xy^2z-3411072xyz^2-673920xz^3+82944y^4-82944y^3z+601344y^2z^2-290304yz^3+1016064z^4";
const GAUSSIAN =
  "(i:1+i:0:0)(-i:1-i:0:0)(0:0:i:1+i)(0:0:-i:1-i)(-6+4i:-4+4i:-3+2i:1-i)(-6-4i:-4-4i:-3-2i:1+i)(3+2i:7-i:-86/39-4i/13:4/39-20i/39)";

const CASES = [
  ["`spectrahedron`, Example 4.1", "f=2x^4+y^4+z^4-3x^2y^2-3x^2z^2+y^2z^2&panel=spectrahedron"],
  ["`spectrahedron`, Example 4.6", "f=25(x^4+y^4+z^4)-34(x^2y^2+x^2z^2+y^2z^2)&panel=spectrahedron&class=1256|3478"],
  ["`squares`, Example 5.12", `f=${POSITIVE}&panel=positivity`],
  ["`optimize`, Fermat", "f=x^4+y^4+z^4&panel=optimize"],
  ["`lfunction`, conductor 8233", "f=x^3z+x^2yz+x^2z^2+xy^3-xy^2z+y^4-y^3z-yz^3&panel=lfunction", "2 s"],
  ["`periods`, Δ = −8233", `f=${TABLE_2[8233]}&panel=periods`, ""],
  ["`points`, Example 3.6", "panel=points"],
  ["`points`, Example 5.12", `panel=points&points=${GAUSSIAN}`],
  ["`net`, Edge", "panel=net"],
  ["`net`, Example 5.12", `panel=net&net=${NET}`],
  ["`conics`, Fermat", "panel=conics&conics=x^2,y^2,z^2"],
];

/** Runs in the page: from a change of the address until the sheet is typeset. @param {string} fragment */
function time(fragment) {
  const start = performance.now();
  location.hash = fragment;
  return new Promise((resolve) => {
    const before = document.querySelector(".sheet h2")?.textContent;
    const observer = new MutationObserver(() => {
      const title = document.querySelector(".sheet[aria-busy=false] h2")?.textContent;
      if (!title || title === before) return;
      observer.disconnect();
      resolve(performance.now() - start);
    });
    observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
}

export async function measure() {
  const server = await serve(dist, 0);
  const browser = await chromium.launch(launchOptions());
  /** @param {string | undefined} fragment @param {number} count */
  async function timed(fragment, count) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
    await page.goto(server.url);
    const times = [];
    for (let n = 0; n < count; n++) {
      await page.evaluate("location.hash = 'v=1&f=x^4+y^4=2&panel=bitangents'");
      await page.waitForTimeout(1500);
      times.push(await page.evaluate(time, `v=1&${fragment}`));
    }
    await page.close();
    return [median(times.slice(1)), times[0]];
  }
  /** @param {string | undefined} name @param {number[]} times @param {string} target */
  const row = (name, [later = 0, first = 0], target) => [
    `${name}, on the page`,
    `${duration(later)}; the first time ${duration(first)}`,
    target,
  ];
  const rows = [];
  for (const [name, fragment, target = "500 ms"] of CASES) rows.push(row(name, await timed(fragment, 4), target));
  let slowest = [0, 0];
  for (const curve of Object.values(TABLE_2))
    slowest = (await timed(`f=${curve}&panel=jacobian`, 2)).map((own, n) => Math.max(own, slowest[n] ?? 0));
  rows.push(row("`jacobian`, the slowest of Table 2", slowest, "2 s"));
  await browser.close();
  server.close();
  return rows;
}
