// The crate and the Python package, each installed outside the checkout in both ways. Only the packaging is on trial, so
// nothing is optimised, and the dependencies that are already built are used.

import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/shell.js";
import { inside, octad, scratch } from "../whole/outside.js";

const JOB = ["analyze", "x^4+y^4+z^4", "--json"];
const PYTHON = process.env.TOOLS_PYTHON;
Object.assign(process.env, { CARGO_TARGET_DIR: join(root, "target"), MATURIN_PEP517_ARGS: "--profile tool" });

/** The address of a repository of the files as they are now, committed or not. */
function repository(folder) {
  const copy = join(folder, "repository");
  const files = inside(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((file) => file && existsSync(join(root, file))))
    cpSync(join(root, file), join(copy, file));
  const settings = ["user.name=test", "user.email=test@example.org", "commit.gpgsign=false"];
  inside(copy, "git", "init");
  inside(copy, "git", "add", ".");
  inside(copy, "git", ...settings.flatMap((setting) => ["-c", setting]), "commit", "-m", "Copy");
  return pathToFileURL(copy).href;
}

function cargoInstalls(folder, ...source) {
  inside(folder, "cargo", "install", ...source, "--root", folder, "--locked", "--profile", "tool");
  assert.equal(inside(folder, join(folder, "bin", "octad"), ...JOB), octad(...JOB));
}

function pipInstalls(folder, source) {
  const python = join(folder, "venv", "bin", "python");
  inside(folder, "python3", "-m", "venv", "venv");
  inside(folder, python, "-m", "pip", "install", source);
  assert.equal(
    inside(folder, python, "-c", `import octad; print(octad.analyze("${JOB[1]}").json(), end="")`),
    octad(...JOB),
  );
  const check = (code) => inside(folder, PYTHON, "-m", "mypy", "--strict", "--python-executable", python, "-c", code);
  assert.match(check('import octad; reveal_type(octad.dual("x^2+y^2", format="gp"))'), /"(builtins\.)?str"/);
  assert.throws(
    () => check('import octad; octad.count("klein", bond=9)'),
    ({ stdout }) => stdout.includes("bond"),
  );
}

test("cargo install --git", (t) => {
  const folder = scratch(t);
  cargoInstalls(folder, "--git", repository(folder));
});

test("cargo package", (t) => {
  const [folder, name] = [scratch(t), octad("--version").trim().replace(" ", "-")];
  inside(root, "cargo", "package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", folder);
  inside(folder, "tar", "xzf", join("package", `${name}.crate`));
  cargoInstalls(folder, "--path", name);
});

test("pip install of a wheel", (t) => {
  const folder = scratch(t);
  inside(folder, PYTHON, "-m", "pip", "wheel", join(root, "python"));
  const [wheel] = readdirSync(folder);
  assert.match(wheel, /^octad-.*-abi3-.*\.whl$/);
  pipInstalls(folder, wheel);
});

test("pip install from git", (t) => {
  const folder = scratch(t);
  pipInstalls(folder, `git+${repository(folder)}#subdirectory=python`);
});
