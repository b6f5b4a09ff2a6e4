import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as install from "./install.js";
import { local, meanwhile, root, run, say } from "./shell.js";

install.nodePackages();
install.rust();
install.linters();
install.pari();
install.chromium();
const wasm = install.wasmToolchain(true);

say("Checking the formatting and the lints");
run(["cargo", "fmt", "--all", "--check"]);
run([local("biome"), "ci", "--error-on-warnings", "."]);
run(["cargo", "clippy", "--locked", "--profile", "tool", "--workspace", "--all-targets", "--", "-D", "warnings"]);
run(["cargo", "clippy", "--profile", "tool", ...wasm.flags, "--", "-D", "warnings"], wasm.environment);

// Linking the WebAssembly keeps only one core busy, and so do the tests of the page.
const site = meanwhile(["node", "scripts/build.js"]);
say("Testing the core and the command line");
run(["cargo", "test", "--locked"], { CARGO_INCREMENTAL: "0" });
await site();

say("Checking the types");
for (const project of ["www", "www/workers", "scripts"]) run([local("tsc"), "--project", project]);

const folder = join("tests", "whole");
const files = readdirSync(join(root, folder)).filter((name) => name.endsWith(".test.js"));
const whole = meanwhile(["node", "--test", "--test-reporter=spec", ...files.map((name) => join(folder, name))]);
say("Testing the page in Chromium");
run([local("playwright"), "test"]);
say("Testing the packages, the manual and the order of the folders");
await whole();

run(["node", "tests/stress/main.js", "--quick", "--program", "target/debug/octad"]);
