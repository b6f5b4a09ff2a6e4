// Compiling the core to WebAssembly, for the page and for the npm package.

import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { declarations, forPage } from "./declarations.js";
import * as install from "./install.js";
import { root, run, say } from "./shell.js";

/** It gets the binding, its types, those of the requests, and the three cores. */
export const compiled = join(root, "www", "wasm");

export async function core() {
  install.nodePackages();
  install.rust();
  const { flags, environment, module } = install.wasmToolchain(false);
  say("Compiling the core to WebAssembly");
  // The relocations tell which code and data each of the three cores can do without.
  const linking = ["--", "-C", "link-arg=--emit-relocs"];
  run(["cargo", "rustc", "--profile", "wasm", "--crate-type", "cdylib", ...flags, ...linking], environment);
  rmSync(compiled, { recursive: true, force: true });
  const bind = ["cargo", "run", "--quiet", "--locked", "--profile", "tool", "--package", "xtask", "--example", "bind"];
  run([...bind, "--", module, compiled]);
  // The page imports the module for its address, which these types would hide.
  rmSync(join(compiled, "octad_bg.wasm.d.ts"));
  writeFileSync(join(compiled, "operations.ts"), forPage(await declarations(compiled)));
}
