// Long work in headless Chromium, as a user starts it.

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { dist, serve } from "../scripts/site.js";
import { duration } from "./cases.js";
import { paperLoop, rate, SLICE } from "./search.js";

export async function measure() {
  const [server, browser] = [await serve(dist, 0), await chromium.launch(launchOptions())];
  /** From Start to the whole list. @param {string} fragment @param {number} workers */
  const search = async (fragment, workers) => {
    const page = await browser.newPage({ serviceWorkers: "block" });
    await page.goto(`${server.url}#v=1&panel=search&${fragment}`);
    await page.getByLabel("Workers").fill(String(workers));
    await page.getByRole("status").getByText("on this device").waitFor();
    await page.getByRole("button", { name: "Start" }).click();
    const start = performance.now();
    await page.getByText("Complete:").waitFor({ timeout: 600_000 });
    const milliseconds = performance.now() - start;
    await page.close();
    return milliseconds;
  };
  const rows = [
    [
      "The slice of 19⁸ forms on the page, one worker",
      ...rate(await search(`coefficients=9&fix=${SLICE}`, 1), 19 ** 8, paperLoop()),
    ],
    ["All of bound 1 on the page, two workers", duration(await search("", 2)), "seconds"],
  ];
  await browser.close();
  server.close();
  return rows;
}
