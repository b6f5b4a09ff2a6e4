// Building the site, and serving it.

import { rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import * as install from "./install.js";
import { root, run, say } from "./shell.js";

export const dist = join(root, "dist");

export async function build() {
  install.nodePackages();
  install.rust();
  const { flags, environment, module } = install.wasmToolchain(false);
  say("Compiling the core to WebAssembly");
  run(["cargo", "rustc", "--profile", "wasm", "--crate-type", "cdylib", ...flags], environment);
  rmSync(join(root, "www", "wasm"), { recursive: true, force: true });
  run(["cargo", "run", "--quiet", "--locked", "--profile", "tool", "--package", "xtask", "--", module, "www/wasm"]);
  // The page imports the module for its address, which these types would hide.
  rmSync(join(root, "www", "wasm", "octad_bg.wasm.d.ts"));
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
