import * as install from "./install.js";
import { local, run, say } from "./shell.js";
import { build } from "./site.js";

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

say("Testing the core and the command line");
run(["cargo", "test", "--locked"], { CARGO_INCREMENTAL: "0" });

await build();
say("Checking the types");
for (const project of ["www", "www/workers", "scripts"]) run([local("tsc"), "--project", project]);

say("Testing the page in Chromium");
run([local("playwright"), "test"]);
