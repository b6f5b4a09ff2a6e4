import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as install from "./install.js";
import { native, ONCE, PACKAGES, rustfmt, WITH_OCTAD } from "./native.js";
import { local, meanwhile, root, run, say } from "./shell.js";

install.nodePackages();
install.rust();
install.linters();
install.pari();
install.chromium();
const wasm = install.wasmToolchain(true);
const python = install.pythonTools();

say("Checking the formatting");
run([...rustfmt(), "--check"]);
run([local("biome"), "ci", "--error-on-warnings", "."]);
run([python, "-m", "ruff", "format", "--check"]);
run([python, "-m", "ruff", "check"]);

// Most steps keep only one core busy, so two always run side by side.
const site = meanwhile(["node", "scripts/build.js"]);
say("Compiling the core, the command line and the Python binding");
native();
// Each takes the profile of the build that it follows, whose macros and build scripts are then ready.
say("Checking the lints");
const strictly = ["--", "-D", "warnings"];
run(["cargo", "clippy", "--locked", "--workspace", "--exclude", "xtask", "--all-targets", ...strictly], ONCE);
await site();
const lints = meanwhile([
  "cargo",
  "clippy",
  "--locked",
  "--profile",
  "tool",
  "--package",
  "xtask",
  "--all-targets",
  ...strictly,
]);
run(["cargo", "clippy", "--profile", "wasm", ...wasm.flags, ...strictly], wasm.environment);
await lints();

say("Checking the types");
for (const project of ["www", "www/workers", "scripts"]) run([local("tsc"), "--project", project]);
run([python, "-m", "mypy", "--strict", "--cache-dir", "target/mypy", "python/octad", "python/stubs.py"]);
run(["node", "scripts/stubs.js", "--check"]);

const page = meanwhile([local("playwright"), "test"]);
say("Testing the core and the command line");
run(["cargo", "test", ...PACKAGES], ONCE);
say("Testing the Python package");
run([python, "-m", "unittest", "discover", "tests/python"], WITH_OCTAD);
say("Testing the npm package, the manual and the order of the folders");
const folder = join("tests", "whole");
const files = readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.js"));
run(["node", "--test", "--test-reporter=spec", ...files.map((name) => join(folder, name))]);
run(["node", "tests/stress/main.js", "--quick", "--program", "target/debug/octad"]);
say("Testing the page in Chromium");
await page();
