// The debug build that the tests use: the program, the Rust tests and the Python binding, over one compiled library.

import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.js";

/** Another choice of packages or of targets would get other features, and compile the library again. */
export const PACKAGES = ["--locked", "--package", "octad", "--package", "octad-python"];
export const ONCE = { CARGO_INCREMENTAL: "0" };
export const WITH_OCTAD = { PYTHONPATH: join(root, "python") };

export function native() {
  run(["cargo", "build", ...PACKAGES, "--lib", "--bins", "--tests"], ONCE);
  // A new file, since a running Python may have mapped the old one.
  const module = join(root, "python", "octad", "_core.abi3.so");
  rmSync(module, { force: true });
  cpSync(join(root, "target", "debug", "lib_core.so"), module);
}

/** The list of operations declares their modules in a macro, where rustfmt does not look, so they are named to it. */
export function rustfmt() {
  const folder = join("src", "operations");
  const modules = readdirSync(join(root, folder)).map((name) =>
    join(folder, name, name.endsWith(".rs") ? "" : "mod.rs"),
  );
  return ["cargo", "fmt", "--all", "--", ...modules];
}
