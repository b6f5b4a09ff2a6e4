// Building the site, and serving it.

import { createServer } from "node:http";
import { join } from "node:path";
import { core } from "./core.js";
import { root, say } from "./shell.js";

export const dist = join(root, "dist");

export async function build() {
  await core();
  say("Bundling the page into dist/");
  // It needs packages that may only just have been installed.
  const { bundle } = await import("./bundle.js");
  await bundle(dist);
}

/**
 * Serves a folder on loopback. Port 0 takes any that is free.
 * @param {string} folder @param {number} port
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, port) {
  const { default: sirv } = await import("sirv");
  const server = createServer(sirv(folder, { dev: true, gzip: true }));
  await new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)));
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${address.port}/`, close: () => server.close().closeAllConnections() };
}
