// How tests and benchmarks start Chromium.

import { chromium } from "./install.js";

export const launchOptions = () => ({
  executablePath: chromium(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"],
});
