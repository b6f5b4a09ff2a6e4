// Takes the picture of the page that the README shows.

import { join } from "node:path";
import { launchOptions } from "./browser.js";
import { root, say } from "./shell.js";
import { build, dist, serve } from "./site.js";

await build();
// It may only just have been installed.
const { chromium, expect } = await import("@playwright/test");
const [server, browser] = [await serve(dist, 0), await chromium.launch(launchOptions())];
const page = await browser.newPage({ viewport: { width: 1360, height: 780 }, deviceScaleFactor: 1.5 });
await page.goto(server.url);
await expect(page.getByRole("heading", { name: "Edge's quartic" })).toBeVisible({ timeout: 60_000 });
await expect(page.locator("[aria-busy=true]")).toHaveCount(0, { timeout: 60_000 });
await page.screenshot({ path: join(root, "docs", "workbench.png") });
await browser.close();
server.close();
say("Wrote docs/workbench.png");
