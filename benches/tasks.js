// Long work in headless Chromium, as a user starts it.

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { dist, serve } from "../scripts/site.js";
import { cost, duration, SLICE, times } from "./cases.js";
import { normalCurve } from "./chow.js";
import { paperLoop } from "./peers.js";
import { rate } from "./search.js";

/**
 * @template T
 * @param {string} fragment @param {(page: import("@playwright/test").Page) => Promise<T>} use
 */
async function visiting(fragment, use) {
  const [server, browser] = [await serve(dist, 0), await chromium.launch(launchOptions())];
  const page = await browser.newPage({ serviceWorkers: "block" });
  page.setDefaultTimeout(600_000);
  await page.goto(`${server.url}#v=1&${fragment}`);
  const result = await use(page);
  await browser.close();
  server.close();
  return result;
}

/** From Start to the whole list. @param {string} fragment @param {number} workers */
const searching = (fragment, workers) =>
  visiting(`panel=search&${fragment}`, async (page) => {
    await page.getByLabel("Workers").fill(String(workers));
    await page.getByRole("status").getByText("on this device").waitFor();
    await page.getByRole("button", { name: "Start" }).click();
    const start = performance.now();
    await page.getByText("Complete:").waitFor();
    return performance.now() - start;
  });

export async function search() {
  const slice = await searching(`coefficients=9&fix=${SLICE}`, 1);
  const baseline = times((paperLoop("own")() * 19 ** 8) / (1e6 * slice));
  return [
    [
      "The slice of 19⁸ forms on the page, one worker",
      rate(slice),
      `The paper's loop, compiled for the machine, ${baseline}`,
    ],
    ["All of bound 1 on the page, two workers", duration(await searching("", 2)), "seconds"],
  ];
}

/** The peak memory of the largest process that shows a page, with its workers. @param {import("@playwright/test").Page} page */
async function megabytes(page) {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const processes = (await session?.send("SystemInfo.getProcessInfo"))?.processInfo ?? [];
  const peak = (/** @type {number} */ id) =>
    Number(readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)?.[1]);
  return Math.max(...processes.filter(({ type }) => type === "renderer").map(({ id }) => peak(id))) / 1000;
}

export async function chow() {
  const figures = await visiting(`panel=chow&ideal=${encodeURIComponent(normalCurve(6))}`, async (page) => {
    await page.locator(".sheet[aria-busy=false] h2").waitFor();
    return { milliseconds: await page.evaluate(() => performance.now()), megabytes: await megabytes(page) };
  });
  return [["The sextic on the page, from opening its link", cost(figures), "30 s, 1 GB"]];
}
