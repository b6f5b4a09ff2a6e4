import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

export default defineConfig({
  testDir: "tests/page",
  reporter: "list",
  workers: 2,
  // These only end a test that is stuck. Speed is for the benchmarks.
  timeout: 400_000,
  expect: { timeout: 90_000 },
  // A service worker stores the whole site, which only the tests of working offline need.
  use: {
    launchOptions: launchOptions(),
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    actionTimeout: 90_000,
  },
});
