// The page in headless Chromium, served on loopback.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/browser.js";
import { dist, serve } from "../scripts/site.js";
import { duration, EXACT, GENERAL, median } from "./cases.js";

/** @typedef {import("@playwright/test").Page} Page */

/** Runs in the page. It notes when scenes and answers arrive, when a picture is painted, and the long tasks of the main thread. */
function instrument() {
  const log = {
    scenes: /** @type {number[]} */ ([]),
    answers: /** @type {number[]} */ ([]),
    tasks: /** @type {number[]} */ ([]),
    exact: /** @type {number[]} */ ([]),
    frames: /** @type {number[]} */ ([]),
  };
  const { clearRect } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.clearRect = function (...corners) {
    if (this.canvas === document.querySelector("canvas")) log.frames.push(performance.now());
    clearRect.apply(this, corners);
  };
  Object.assign(window, { log });
  window.Worker = class extends Worker {
    /** @param {string | URL} address @param {WorkerOptions} [options] */
    constructor(address, options) {
      super(address, options);
      this.addEventListener("message", ({ data }) => data.result?.scenes && log.scenes.push(performance.now()));
      this.addEventListener("message", ({ data }) => data.result?.galois && log.exact.push(performance.now()));
    }
  };
  new MutationObserver(() => {
    if (document.querySelector("[role=status]")?.textContent?.includes("certified"))
      log.answers.push(performance.now());
  }).observe(document, { subtree: true, childList: true, characterData: true });
  new PerformanceObserver((list) => log.tasks.push(...list.getEntries().map((task) => task.duration))).observe({
    type: "longtask",
  });
}

/** @param {Page} page @returns {Promise<Record<"scenes" | "answers" | "tasks" | "exact" | "frames", number[]>>} */
const takeLog = (page) =>
  page.evaluate("Object.fromEntries(Object.entries(log).map(([name, values]) => [name, values.splice(0)]))");

/** @param {import("@playwright/test").Browser} browser @param {string} url */
async function visit(browser, url) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
  /** @type {import("@playwright/test").Request[]} */
  const requests = [];
  page.context().on("requestfinished", (request) => requests.push(request));
  await page.addInitScript(instrument);
  await page.goto(url);
  // Asking the page anything would slow it down.
  await page.waitForTimeout(2500);
  const { scenes, answers, tasks } = await takeLog(page);
  const ready = Math.max(scenes[0] ?? Number.NaN, answers[0] ?? Number.NaN);
  const then = ready + (await page.evaluate(() => performance.timeOrigin));
  const sizes = await Promise.all(requests.filter((own) => own.timing().startTime < then).map((own) => own.sizes()));
  return {
    page,
    bytes: sizes.reduce((sum, size) => sum + size.responseBodySize, 0),
    ready,
    task: Math.max(0, ...tasks),
  };
}

/**
 * Drags to and fro for three seconds, with sixty events a second, and counts the frames and the scenes that arrive.
 * @param {Page} page @param {import("@playwright/test").Locator} control
 */
async function drag(page, control) {
  const { x, y, width, height } = (await control.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await takeLog(page);
  const start = performance.now();
  const sent = [];
  for (let move = 1; move <= 180; move++) {
    const phase = (move / 90) % 2;
    sent.push(page.mouse.move(x + width * (0.15 + 0.7 * Math.min(phase, 2 - phase)), y + height / 2));
    await new Promise((resolve) => setTimeout(resolve, start + (move * 1000) / 60 - performance.now()));
  }
  await Promise.all(sent);
  const seconds = (performance.now() - start) / 1000;
  const { frames, scenes, tasks } = await takeLog(page);
  await page.mouse.up();
  await page.waitForTimeout(500);
  const [painted, traced] = [frames, scenes].map(({ length }) => (length / seconds).toFixed(0));
  return `${painted} frames and ${traced} scenes a second, ${longest(Math.max(0, ...tasks))}`;
}

/** The browser tells only of tasks over 50 ms. @param {number} task */
const longest = (task) => (task > 0 ? `longest task ${duration(task)}` : "no task over 50 ms");

/** Opens each section in turn, and waits for its answer. @param {Page} page */
async function browse(page) {
  let worst = { task: 0, name: "" };
  const names = await page.evaluate(() => [...document.querySelectorAll("[role=tab]")].map((tab) => tab.id));
  for (const name of names) {
    await page.evaluate((id) => document.getElementById(id)?.click(), name);
    do await page.waitForTimeout(700);
    while (await page.evaluate(() => document.querySelector("[aria-busy=true]") !== null));
    const task = Math.max(0, ...(await takeLog(page)).tasks);
    if (task > worst.task) worst = { task, name: `, in ${await page.locator(`#${name}`).textContent()}` };
  }
  return longest(worst.task) + worst.name;
}

/** @param {number} bytes */
const kilobytes = (bytes) => `${Math.round(bytes / 1000).toLocaleString("en")} kB`;

/** The visits above block the service worker. It fetches every file of the site, each as its compressed twin if it has one. */
function offlineBytes() {
  const paths = readdirSync(dist, { recursive: true, encoding: "utf8" }).map((name) => join(dist, name));
  const isStored = (/** @type {string} */ path) => !paths.includes(`${path}.gz`) && !/atlas-(?!00)\d/.test(path);
  const sizes = paths.filter(isStored).map((path) => statSync(path));
  return sizes.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
}

export async function measure() {
  const server = await serve(dist, 0);
  const browser = await chromium.launch(launchOptions());
  const visits = [];
  for (let n = 0; n < 5; n++) {
    const { page, ...figures } = await visit(browser, server.url);
    visits.push(figures);
    await page.close();
  }
  const rows = [
    ["First picture and answer, empty cache", duration(median(visits.map((v) => v.ready))), "1 s"],
    ["The main thread until then", longest(median(visits.map((v) => v.task))), "no task over 50 ms"],
    ["Bytes for the first picture and answer, compressed", kilobytes(median(visits.map((v) => v.bytes))), "1,000 kB"],
    ["Bytes that the service worker then stores, compressed", kilobytes(offlineBytes()), ""],
  ];
  const target = "60 a second, no task over 50 ms";
  for (const [name, fragment] of [
    ["the Edge quartic", "#v=1&f=25(x^4+y^4+z^4)-34(x^2y^2+x^2z^2+y^2z^2)&panel=deform"],
    ["a general quartic", `#v=1&f=${GENERAL}&panel=deform`],
  ]) {
    const { page } = await visit(browser, server.url + fragment);
    rows.push([`Panning ${name}`, await drag(page, page.locator("canvas").first()), target]);
    rows.push([`A slider on ${name}`, await drag(page, page.getByRole("slider", { name: "x²yz" })), target]);
    await page.close();
    const fresh = (await visit(browser, server.url + fragment)).page;
    rows.push([`Opening every section of ${name}`, await browse(fresh), "no task over 50 ms"]);
    await fresh.close();
  }
  const { page } = await visit(browser, `${server.url}#v=1&f=x^4+y^4=2`);
  for (const [name, quartic, limit] of EXACT) {
    const times = [];
    for (let n = 0; n < 3; n++) {
      await takeLog(page);
      const start = await page.evaluate(() => performance.now());
      await page.getByRole("textbox", { name: "Quartic" }).fill(quartic + " ".repeat(n));
      let arrival;
      while (arrival === undefined) {
        await page.waitForTimeout(500);
        [arrival] = (await takeLog(page)).exact;
      }
      times.push(arrival - start);
    }
    rows.push([`From typing ${name} to its exact answer`, duration(median(times)), limit]);
  }
  await browser.close();
  server.close();
  return rows;
}
