// The built site under a sub-path of a static host, and ways to look at the page.

import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { dist, serve } from "../../scripts/site.js";

export const TROTT = "144(x^4+y^4) - 225(x^2+y^2) + 350x^2y^2 + 81";
export const KLEIN = "x^3y + y^3z + z^3x";
export const VINNIKOV = "2x^4 + y^4 + z^4 - 3x^2y^2 - 3x^2z^2 + y^2z^2";
export const octad = (...words) => execFileSync("target/debug/octad", words, { encoding: "utf8", maxBuffer: 1 << 24 });
export const link = (f, rest = "") => `#v=1&f=${encodeURIComponent(f)}${rest}`;
export const isControlled = (page) => page.evaluate(() => navigator.serviceWorker.controller !== null);

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  site: async ({}, use) => {
    const host = mkdtempSync(join(tmpdir(), "octad-"));
    const folder = join(host, "some", "path");
    cpSync(dist, folder, { recursive: true });
    const server = await serve(host, 0);
    await use({ url: `${server.url}some/path/`, folder, close: server.close });
    server.close();
    rmSync(host, { recursive: true });
  },

  /** Every test also fails on an uncaught error, a breach of the content policy, or a request to another origin. */
  bench: async ({ page, site, context }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => /Content Security/i.test(message.text()) && faults.push(message.text()));
    context.on("request", (request) => request.url().includes(new URL(site.url).origin) || faults.push(request.url()));
    await page.addInitScript(() => {
      window.workers = [];
      window.Worker = class extends Worker {
        constructor(...parts) {
          super(...parts);
          window.workers.push(this);
          this.addEventListener("message", ({ data }) => {
            if (data.result?.scenes) window.scenes = data.result.scenes;
          });
        }
      };
    });
    const status = page.getByRole("status");
    const canvases = page.locator(".picture canvas");
    /** The curve's, or the dual's. */
    const canvas = (side) => (side === 0 ? canvases.first() : canvases.last());
    await use({
      status,
      canvas,
      panel: page.getByRole("tabpanel"),
      click: (name) => page.getByRole("button", { name, exact: true }).first().click(),
      section: (name) => page.getByRole("tab", { name, exact: true }).click(),
      field: page.getByRole("textbox", { name: "Quartic" }),
      sheet: page.getByRole("region", { name: "The chosen object" }),
      cell: (label) => page.getByRole("button", { name: `Bitangent ${label},` }).first(),
      scene: (side = 0) => page.evaluate((n) => window.scenes?.[n], side),
      async open(fragment = "") {
        await page.goto(`${site.url}index.html${fragment}`);
        await expect(status).not.toContainText("…");
        // The rows about the curve over Q take seconds, so only the tests that read them wait for them.
        await expect(page.locator("[aria-busy=true]:not(.over-q *)")).toHaveCount(0);
      },
      /** What a button saves, with the name of the file as its property `name`. */
      async download(name) {
        const [download] = await Promise.all([
          page.waitForEvent("download"),
          page.getByRole("button", { name }).click(),
        ]);
        return Object.assign(readFileSync(await download.path()), { name: download.suggestedFilename() });
      },
      /** Where a point of a scene is on the screen. */
      async place(side, [x, y]) {
        const box = await canvas(side).boundingBox();
        const scale = Math.min(box.width, box.height) / 2;
        return [box.x + box.width / 2 + x * scale, box.y + box.height / 2 - y * scale];
      },
      /** The pixels of a canvas that have a colour of the theme, in the coordinates of its scene. */
      pixels: (side, colour) =>
        canvas(side).evaluate((canvas, name) => {
          const { width, height } = canvas;
          const wanted = Number.parseInt(getComputedStyle(canvas).getPropertyValue(`--${name}`).slice(1), 16);
          const data = new DataView(canvas.getContext("2d").getImageData(0, 0, width, height).data.buffer);
          const scale = Math.min(width, height) / 2;
          return Array.from({ length: width * height }, (_, n) => n)
            .filter((n) => data.getUint32(4 * n) === wanted * 256 + 255)
            .map((n) => [((n % width) - width / 2) / scale, (height / 2 - Math.floor(n / width)) / scale]);
        }, colour),
    });
    expect(faults).toEqual([]);
  },
});

export { expect };
