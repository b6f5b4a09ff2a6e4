// Writes the types of the Python functions. With `--check` it only compares them, and takes the core as it was built.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as install from "./install.js";
import { native, WITH_OCTAD } from "./native.js";
import { fail, output, root } from "./shell.js";

const isCheck = process.argv.includes("--check");
const path = join(root, "python", "octad", "_functions.pyi");
const python = install.pythonTools();
if (!isCheck) {
  install.rust();
  native();
}
const input = output([python, "python/stubs.py"], WITH_OCTAD) ?? fail("python/stubs.py failed");
const stubs = execFileSync(python, ["-m", "ruff", "format", "--stdin-filename", path], { input, encoding: "utf8" });
if (!isCheck) writeFileSync(path, stubs);
else if (readFileSync(path, "utf8") !== stubs) fail("the Python stubs are out of date; `npm run stubs` writes them");
